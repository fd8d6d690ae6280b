import { DAY } from '../../../core/dates.js';
import { hasYearLast, readDate } from './dates.js';
import { readNumber } from './numbers.js';

/** Words that programs write for a missing value. */
export const MISSING_WORDS = new Set('NA N/A n/a #N/A <NA> NaN nan NaT NULL null \\N'.split(' '));

/** What stands for a missing value among numbers, dates or booleans, but may be meant in text. */
export const MISSING_MARKS = new Set([
  ...MISSING_WORDS,
  ...'na n.a. N.A. NAN None none Null - -- – — . .. ? #DIV/0! #VALUE! #REF! #NUM!'.split(' '),
]);

export type Kind = 'number' | 'date' | 'boolean';

// Longer text is no number or date, and is kept from the regular expressions.
const LONGEST_VALUE = 100;
// After this many cells of no type, the column is text and the rest need no look.
const MOST_MISFITS = 100;

const BOOLEAN = /^(true|false)$/i;
const HAS_MARK = /[.,]/;
const IP_ADDRESS = /^((25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(25[0-5]|2[0-4]\d|1?\d?\d)$/;
const SHORT_CODE = /^[A-Z]{2,3}$/;

function kindOf(text: string): Kind | undefined {
  if (BOOLEAN.test(text)) return 'boolean';
  if (readDate(text, true) ?? readDate(text, false)) return 'date';
  return (readNumber(text, true) ?? readNumber(text, false)) === undefined ? undefined : 'number';
}

/** Whether a cell is a number, a date or a boolean in any reading. */
export const hasType = (text: string): boolean =>
  text.length <= LONGEST_VALUE && kindOf(text) !== undefined;

/**
 * What the cells of one column show of its type. Numbers and dates can each be read in two ways.
 * The first is with a decimal point, or with the day first.
 */
export class Survey {
  kind?: Kind;
  fitCount = 0;
  misfitCount = 0;
  misfit?: { text: string; row: number };
  /** A cell that can be read only in the first way, and one only in the second. */
  onlyFirst?: string;
  onlySecond?: string;
  /** A cell that the two ways give different values for. */
  ambiguous?: string;
  hasShortYears = false;
  hasLocalTimes = false;
  /** Whether all its text is like country codes, among which NA is Namibia. */
  hasOnlyCodes = true;
  /** Whether all its numbers are like 192.168.100.200, which is an address and has no groups. */
  hasOnlyAddresses = true;
  readonly marks = new Set<string>();

  get isEmpty(): boolean {
    return !this.kind && !this.misfit && !this.marks.size;
  }

  get isSurelyText(): boolean {
    return this.misfitCount > MOST_MISFITS;
  }

  add(cell: string, row: number): void {
    if (this.isSurelyText) return;
    const text = cell.trim();
    if (!text) return;
    if (text.length <= LONGEST_VALUE && this.#fits(text)) {
      this.fitCount++;
      this.hasOnlyAddresses &&= IP_ADDRESS.test(text);
    } else if (MISSING_MARKS.has(text)) {
      this.marks.add(text);
    } else {
      this.misfitCount++;
      this.misfit ??= { text, row };
      this.hasOnlyCodes &&= SHORT_CODE.test(text);
    }
  }

  #fits(text: string): boolean {
    this.kind ??= kindOf(text);
    if (this.kind === 'number') return this.#fitsNumber(text);
    if (this.kind === 'date') return this.#fitsDate(text);
    return this.kind === 'boolean' && BOOLEAN.test(text);
  }

  #fitsNumber(text: string): boolean {
    const first = readNumber(text, true);
    // Once the first way is proved, the second matters only for a cell that the first cannot read.
    if (first !== undefined && (this.onlyFirst || !HAS_MARK.test(text))) return true;
    return this.#compare(text, first, readNumber(text, false));
  }

  #fitsDate(text: string): boolean {
    const first = readDate(text, true);
    const second = hasYearLast(text) ? readDate(text, false) : first;
    const cell = first ?? second;
    if (!cell) return false;
    this.hasShortYears ||= cell.hasShortYear;
    this.hasLocalTimes ||= cell.isLocal && cell.time % DAY !== 0;
    return this.#compare(text, first?.time, second?.time);
  }

  #compare(text: string, first: number | undefined, second: number | undefined): boolean {
    if (first === undefined && second === undefined) return false;
    if (second === undefined) this.onlyFirst ??= text;
    else if (first === undefined) this.onlySecond ??= text;
    else if (first !== second) this.ambiguous ??= text;
    return true;
  }
}
