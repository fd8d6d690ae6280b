// Its source and not its minified file, so that the build can leave out what we do not use.
import Papa from 'papaparse/papaparse.js';
import { LONGEST_ROW, refusePast } from '../limits.js';
import { STEP_LENGTH, type Text } from '../text/pieces.js';
import { Tidier, type Block } from './tidy.js';

export interface Row {
  cells: string[];
  /** From 1, as a spreadsheet counts: empty rows count, and line breaks within a cell do not. */
  number: number;
  /** Whether it has only delimiters and spaces. A pair of quotes makes a row of empty cells. */
  isEmpty: boolean;
  hasStrayQuote: boolean;
}

export interface Batch {
  rows: Row[];
  /** How much of the text has been read, from 0 to 1. */
  share: number;
}

function wholeLines(text: string): string {
  let end = text.length;
  // A \r at the very end may be the first part of a line end.
  for (let cut = 0; cut < 2 && text[end - 1] === '\r'; cut++) end--;
  while (end > 0 && text[end - 1] !== '\n' && text[end - 1] !== '\r') end--;
  return text.slice(0, end);
}

/** The rows from `start` on. It looks ever further ahead until it has a whole one. */
function blockAt(text: Text, start: number, tidier: Tidier): Block {
  for (let length = STEP_LENGTH; ; length = Math.min(4 * length, LONGEST_ROW)) {
    const ahead = text.slice(start, start + length);
    const isLast = start + length >= text.length;
    const lines = isLast ? ahead.replace(/[^\r\n]$/, '$&\n') : wholeLines(ahead);
    const block = tidier.tidy(lines, isLast || length === LONGEST_ROW);
    if (block.length) return block;
    if (length === LONGEST_ROW) refusePast(LONGEST_ROW, 'characters in a row');
  }
}

/** Every row of the text from `start` on, some at a time. */
export function* batchesOf(text: Text, start: number, delimiter: string): Generator<Batch, void> {
  const tidier = new Tidier(delimiter);
  let number = 1;
  for (let at = start; at < text.length;) {
    const { csv, length, quotedRows, strayRows } = blockAt(text, at, tidier);
    const { data } = Papa.parse<string[]>(csv, { delimiter, newline: '\n', fastMode: false });
    // Papa Parse gives one more row for the nothing after the last line end.
    data.pop();
    const rows = data.map((cells, index) => ({
      cells,
      number: number++,
      isEmpty: !cells.some((cell) => cell.trim()) && !quotedRows.has(index),
      hasStrayQuote: strayRows.has(index),
    }));
    at += length;
    yield { rows, share: at / text.length };
  }
}
