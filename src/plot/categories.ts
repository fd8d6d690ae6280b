import { isUtcMidnight } from '../core/dates.js';
import { isInstance } from '../core/instance.js';
import { timeText } from './labels.js';

export type Category = string | number | boolean | Date;

const isDate = (cell: unknown): cell is Date => typeof cell === 'object' && isInstance(cell, Date);

export const isMissing = (cell: unknown): boolean =>
  cell === null || cell === undefined || Number.isNaN(isDate(cell) ? +cell : cell);

/** A cell as one line of text. */
export function cellText(cell: unknown): string {
  if (isMissing(cell)) return '';
  if (isDate(cell)) return timeText(+cell, isUtcMidnight(cell) ? 'utc-days' : 'time');
  return String(cell).replace(/\s+/g, ' ').trim();
}

/** The different cells of some columns: text in the order of its first use, and anything else rising. */
export class Categories {
  readonly values: Category[] = [];
  readonly #indices = new Map<unknown, number>();
  /** Dates are equal by their time, and must not be taken for numbers. */
  readonly #dateIndices = new Map<unknown, number>();

  constructor(lists: Iterable<ArrayLike<unknown>>, isReversed = false) {
    const { values } = this;
    for (const cells of lists) {
      for (let i = 0; i < cells.length; i++) {
        const cell = cells[i] as Category;
        if (this.indexOf(cell) >= 0 || isMissing(cell)) continue;
        this.#setIndex(cell, values.push(cell) - 1);
      }
    }
    if (!values.some((value) => typeof value === 'string')) {
      values.sort((a, b) => Number(a) - Number(b));
    }
    if (isReversed) values.reverse();
    values.forEach((value, index) => this.#setIndex(value, index));
  }

  /** NaN for a cell that is not among them. */
  indexOf(cell: unknown): number {
    return (isDate(cell) ? this.#dateIndices.get(+cell) : this.#indices.get(cell)) ?? NaN;
  }

  indicesOf(cells: ArrayLike<unknown>): Float64Array {
    const indices = new Float64Array(cells.length);
    for (let i = 0; i < cells.length; i++) indices[i] = this.indexOf(cells[i]);
    return indices;
  }

  textAt(index: number): string {
    return cellText(this.values[index]) || '(blank)';
  }

  #setIndex(value: Category, index: number): void {
    if (isDate(value)) this.#dateIndices.set(+value, index);
    else this.#indices.set(value, index);
  }
}
