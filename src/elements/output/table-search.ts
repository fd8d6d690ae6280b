import { searchable } from '../../core/search.js';
import type { Column, TableData } from './table-data.js';
import type { ColumnStyle } from './table-text.js';

type Searched = TableData & { styles: ColumnStyle[]; order?: Uint32Array };

// Reading the clock is slow, so a search offers to pause only once in this many cells.
const CELLS_PER_STEP = 2048;

/** The text of each row that has been searched, kept for the next key. A sheet's sorts share its columns. */
const rowTexts = new WeakMap<Column[], string[]>();

/** The rows of a sheet, in its order, whose cells as they are shown have all the words. */
export function* searchSteps(sheet: Searched, words: string[]): Generator<void, Uint32Array> {
  const { columns, styles, count, order } = sheet;
  const texts = rowTexts.get(columns) ?? new Array<string>(count);
  rowTexts.set(columns, texts);
  const textOf = (row: number): string =>
    searchable(columns.map(({ at }, i) => styles[i]!.text(at(row))).join(' '));
  const rowsPerStep = Math.ceil(CELLS_PER_STEP / (columns.length || 1));
  const found: number[] = [];
  for (let place = 0; place < count; place++) {
    const row = order?.[place] ?? place;
    const text = (texts[row] ??= textOf(row));
    if (words.every((word) => text.includes(word))) found.push(row);
    if (place % rowsPerStep === rowsPerStep - 1) yield;
  }
  return Uint32Array.from(found);
}
