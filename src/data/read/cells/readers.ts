import { quote } from '../../../core/errors.js';
import type { Job } from '../job.js';
import { readDate, SHORT_YEARS, utcAsLocal } from './dates.js';
import { readNumber } from './numbers.js';
import { MISSING_MARKS, MISSING_WORDS, type Survey } from './survey.js';

export type CellReader = (cell: string) => unknown;

// A column with so many values for each cell of text was probably meant to have a type.
const FITS_PER_MISFIT = 2;
// Postcodes, ids and cells with an apostrophe before them are text on purpose.
const CODE = /^\+?\d+$|^'/;

const isTyped = ({ kind, misfit, hasOnlyAddresses, onlyFirst, onlySecond }: Survey): boolean =>
  Boolean(kind && !misfit && !hasOnlyAddresses && !(onlyFirst && onlySecond));

/** Whether the file's decimal mark is a point, if its columns of numbers agree on that. */
function provedPoint(surveys: Survey[]): boolean | undefined {
  const numbers = surveys.filter((survey) => survey.kind === 'number' && isTyped(survey));
  const hasPoint = numbers.some((survey) => survey.onlyFirst);
  const hasComma = numbers.some((survey) => survey.onlySecond);
  return hasPoint === hasComma ? undefined : hasPoint;
}

/** Why a column that nearly has a type stays text. */
function obstacleOf(survey: Survey): string | undefined {
  const { kind, misfit, onlyFirst, onlySecond } = survey;
  if (misfit) {
    const isNearly =
      !survey.isSurelyText && survey.fitCount >= FITS_PER_MISFIT * survey.misfitCount;
    return isNearly && !CODE.test(misfit.text)
      ? `${quote(misfit.text)} in row ${misfit.row} is not a ${kind}.`
      : undefined;
  }
  if (!onlyFirst || !onlySecond) return undefined;
  const what = kind === 'date' ? 'the order of day and month' : 'their decimal mark';
  return `${quote(onlyFirst)} and ${quote(onlySecond)} differ in ${what}.`;
}

function valueReader({ kind, hasLocalTimes }: Survey, isFirstWay: boolean): CellReader {
  if (kind === 'boolean') return (text) => text.toLowerCase() === 'true';
  if (kind === 'number') return (text) => readNumber(text, isFirstWay);
  return (text) => {
    const { time, isLocal } = readDate(text, isFirstWay)!;
    // A column whose times are all midnight holds days.
    return isLocal && hasLocalTimes ? utcAsLocal(time) : new Date(time);
  };
}

/** Decides the type of each column from the surveys of all. */
export class Typing {
  readonly #job: Job;
  readonly #favoursPoint: boolean;
  readonly #hasPoint: boolean | undefined;
  /** The words that stand for a missing value in the file's typed columns. */
  readonly #missingWords: Set<string>;

  /** `favoursPoint` says that the format makes `1.234` a fraction, as commas between cells do. */
  constructor(surveys: Survey[], favoursPoint: boolean, job: Job) {
    const { decimal } = job.options;
    this.#job = job;
    this.#favoursPoint = favoursPoint;
    this.#hasPoint = decimal ? decimal === '.' : provedPoint(surveys);
    const marks = surveys.filter(isTyped).flatMap((survey) => [...survey.marks]);
    this.#missingWords = new Set(marks.filter((mark) => MISSING_WORDS.has(mark)));
  }

  /** How to read the cells of a column. `readText` reads those that stay text. */
  readerFor(name: string, survey: Survey, readText: CellReader): CellReader {
    const isFirstWay = isTyped(survey) ? this.#isFirstWay(survey) : undefined;
    if (isFirstWay === undefined) {
      const reason = isTyped(survey) ? this.#openQuestion(survey) : obstacleOf(survey);
      if (reason) this.#job.warn(`Column ${quote(name)} stays text: ${reason}`);
      if (!this.#missingWords.size || (survey.misfit && survey.hasOnlyCodes)) return readText;
      return (cell) => (this.#missingWords.has(cell) ? null : readText(cell));
    }
    if (survey.hasShortYears) {
      this.#job.warn(`Column ${quote(name)} has years of two digits, read as ${SHORT_YEARS}.`);
    }
    const read = valueReader(survey, isFirstWay);
    const hasMarks = survey.marks.size > 0;
    return (cell) => {
      const text = cell.trim();
      return !text || (hasMarks && MISSING_MARKS.has(text)) ? null : read(text);
    };
  }

  /** Undefined if nothing settles it. */
  #isFirstWay({ kind, onlyFirst, onlySecond, ambiguous }: Survey): boolean | undefined {
    if (onlyFirst || onlySecond || !ambiguous) return !onlySecond;
    if (kind === 'date') return this.#job.options.dayFirst;
    return this.#hasPoint ?? (this.#favoursPoint && ambiguous.includes('.') ? true : undefined);
  }

  #openQuestion({ kind, ambiguous }: Survey): string {
    return kind === 'date'
      ? `${quote(ambiguous)} may have the day or the month first. Set dayFirst to true or false.`
      : `${quote(ambiguous)} may be a fraction or thousands. Set decimal to "." or ",".`;
  }
}
