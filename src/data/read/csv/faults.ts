import { quote } from '../../../core/errors.js';
import { RowTally, type Job } from '../job.js';
import type { Row } from './rows.js';

/** Notes the rows that were left out or repaired, and warns once of each kind. */
export class Faults {
  readonly #titles = new RowTally();
  readonly #empty = new RowTally();
  readonly #short = new RowTally();
  readonly #long = new RowTally();
  readonly #stray = new RowTally();
  readonly #joined = new RowTally();
  #firstTitle?: string;

  constructor(readonly delimiter: string) {}

  noteSkipped({ cells, number, isEmpty }: Row): void {
    if (!isEmpty) {
      this.#titles.add(number);
      this.#firstTitle ??= cells.find(Boolean);
    } else if (cells.length > 1) {
      this.#empty.add(number);
    }
  }

  /** `named` counts the header's cells up to its last name, and `width` all of them. */
  noteKept({ cells, number, hasStrayQuote }: Row, named: number, width: number): void {
    if (hasStrayQuote) this.#stray.add(number);
    if (cells.length < named) this.#short.add(number);
    if (cells.length > width && cells.slice(width).some((cell) => cell.trim())) {
      this.#long.add(number);
    }
    if (width > 1 && cells.some((cell) => this.#holdsRows(cell, width))) this.#joined.add(number);
  }

  /** Two stray quotes, such as ditto marks, make one valid cell of the rows between them. */
  #holdsRows(cell: string, width: number): boolean {
    if (!cell.includes('\n')) return false;
    const counts = cell.split('\n').map((line) => line.split(this.delimiter).length - 1);
    const atEnds = counts.shift()! + counts.pop()!;
    return atEnds === width - 1 && counts.every((count) => count === width - 1);
  }

  warn(job: Job): void {
    const warnOf = (rows: RowTally, message: string): void => {
      if (rows.count) job.warn(message);
    };
    // The caller who names the header's row knows what is above it.
    if (job.options.header === undefined) {
      warnOf(
        this.#titles,
        `Skipped ${this.#titles} as a title: ${quote(this.#firstTitle)}. If that is wrong, set header.`,
      );
    }
    warnOf(this.#empty, `Skipped ${this.#empty}, where every cell is empty.`);
    warnOf(this.#short, `Too few cells in ${this.#short}. The missing ones are null.`);
    warnOf(this.#long, `Too many cells in ${this.#long}. The extra ones are in added columns.`);
    warnOf(this.#stray, `A stray or unclosed quote in ${this.#stray} was kept as text.`);
    warnOf(
      this.#joined,
      `A quoted cell in ${this.#joined} may hold several rows. Check its quotes.`,
    );
  }
}
