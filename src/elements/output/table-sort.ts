import { isInstance } from '../../core/instance.js';
import { runInSlices } from '../../core/slices.js';
import type { Column } from './table-data.js';
import { isNumber, preview } from './table-text.js';

type Key = number | bigint | string;

// Reading the clock is slow, so it is read only once in this many steps.
const STEPS_PER_CHECK = 1024;

const collator = new Intl.Collator(undefined, { numeric: true });

const NUMERIC_TEXT = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

// Beside one of these, 1.10 is a version and comes after 1.9.
const VERSION = /^\d+(\.\d+){2,}$/;

/** Text that is a number, as a CSV file gives it, counts as that number, and blank text as missing. */
function keyOfText(text: string): Key | undefined {
  const trimmed = text.trim();
  if (!NUMERIC_TEXT.test(trimmed)) return trimmed ? text : undefined;
  // Long ids would be equal as floats.
  return /^[-+]?\d{16,}$/.test(trimmed) ? BigInt(trimmed) : Number(trimmed);
}

/** What a cell is sorted by, or undefined if its value is missing. */
function keyOf(value: unknown, readsNumbers: boolean): Key | undefined {
  if (typeof value === 'string' && readsNumbers) return keyOfText(value);
  const key = isInstance(value, Date) || typeof value === 'boolean' ? +value : value;
  if (key === null || key === undefined || Number.isNaN(key)) return undefined;
  return isNumber(key) ? key : preview(key);
}

/** Numbers come before text. */
function compare(a: Key, b: Key): number {
  if (a === b) return 0;
  if (typeof a === 'string') return typeof b === 'string' ? collator.compare(a, b) : 1;
  if (typeof b === 'string' || a < b) return -1;
  return a > b ? 1 : 0;
}

/** A merge sort that can pause, as the built-in sort cannot. */
function* sortSteps(
  { at }: Column,
  count: number,
  direction: number,
): Generator<void, Uint32Array> {
  const keys: (Key | undefined)[] = [];
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  let hasVersions = false;
  for (let row = 0; row < count && !hasVersions; row++) {
    const value = at(row);
    hasVersions = typeof value === 'string' && VERSION.test(value);
    if (row % STEPS_PER_CHECK === STEPS_PER_CHECK - 1) yield;
  }
  for (let row = 0; row < count; row++) {
    keys.push(keyOf(at(row), !hasVersions));
    from[row] = row;
    if (row % STEPS_PER_CHECK === STEPS_PER_CHECK - 1) yield;
  }
  const inOrder = (a?: Key, b?: Key): boolean =>
    b === undefined || (a !== undefined && compare(a, b) * direction <= 0);
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let i = start, left = start, right = middle; i < end; i++) {
        const takeLeft =
          right === end || (left < middle && inOrder(keys[from[left]!], keys[from[right]!]));
        to[i] = from[takeLeft ? left++ : right++]!;
        if (i % STEPS_PER_CHECK === STEPS_PER_CHECK - 1) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/**
 * The numbers of the rows, in rising (1) or falling (-1) order of a column. Equal rows keep their
 * order, and missing values come last. It pauses often, so that the page keeps responding.
 */
export function sortRows(column: Column, count: number, direction: number): Promise<Uint32Array> {
  return runInSlices(sortSteps(column, count, direction));
}
