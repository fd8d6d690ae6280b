// Works out from the start of a file what separates its cells, and which row names its columns.
import { hasType } from '../cells/survey.js';
import type { Steps } from '../job.js';
import type { ReadTableOptions } from '../options.js';
import type { Text } from '../text/pieces.js';
import { batchesOf, type Row } from './rows.js';

export interface Layout {
  /** Where the rows start, after any `sep=` line. */
  start: number;
  delimiter: string;
  /** The number of the row with the names, or 0 if there is none. */
  headerRow: number;
}

// Of two that fit equally, the first wins: a comma is the likelier to be part of a cell.
const DELIMITERS = ['\t', ';', ',', '|'];
/** The unit separator, which leaves the rows of a file with one column whole. */
export const NO_DELIMITER = '\x1f';

const SEP_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(\r\n?|\n|$)/i;
const SAMPLE_ROWS = 200;
const SAMPLE_BATCHES = 6;

/** Whether a cell is data. Years are not, since they often name columns. */
export const isValue = (cell: string): boolean =>
  hasType(cell.trim()) && !/^(1[6-9]|20)\d\d$/.test(cell.trim());

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell.trim()).length;

/** The number of cells, without the empty ones at the end. */
const extentOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell.trim()) + 1;

/** The length of row that most of the cells are in. */
function usualLength(rows: Row[]): number {
  const cellCounts = new Map<number, number>();
  for (const { cells } of rows) {
    cellCounts.set(cells.length, (cellCounts.get(cells.length) ?? 0) + cells.length);
  }
  return [...cellCounts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** The index of the header among rows that are not empty. Comments and titles come before it. */
function headerIndex(rows: Row[]): number {
  const commentCount = rows.findIndex(({ cells }) => !cells[0]!.startsWith('#'));
  const length = usualLength(rows.slice(Math.max(0, commentCount)));
  const leading = rows.slice(0, Math.max(0, commentCount));
  // A header may start with # too, but then has as many cells as the rows.
  const first = leading.findLastIndex(({ cells }) => cells.length !== length) + 1;

  const width = Math.min(length, Math.max(...rows.map(extentOf)));
  const firstFull = rows.findIndex((row, i) => i >= first && extentOf(row) >= width);
  // Shorter rows are titles if an empty row follows them, or if they are half empty.
  const lastGap = rows.findLastIndex(
    (row, i) => i < firstFull && rows[i + 1]!.number > row.number + 1,
  );
  const index = rows.findIndex(
    (row, i) => i >= first && i > lastGap && (i === firstFull || filledCount(row) > width / 2),
  );
  if (index <= first) return first;

  const { cells } = rows[index]!;
  const table = rows.slice(index);
  const fullCount = table.filter((row) => row.cells.length >= width).length;
  const hasLoneTitles = rows.slice(first, index).every((row) => row.cells.length === 1);
  const hasNames = !cells.some(isValue) || (hasLoneTitles && width > 2 && !isValue(cells[0]!));
  return hasNames && fullCount >= Math.max(2, table.length / 2) ? index : first;
}

function* sampleOf(text: Text, start: number, delimiter: string, from: number): Steps<Row[]> {
  const sample: Row[] = [];
  let batchCount = 0;
  for (const { rows } of batchesOf(text, start, delimiter)) {
    for (const row of rows) if (!row.isEmpty && row.number >= from) sample.push(row);
    yield 0;
    if (sample.length >= SAMPLE_ROWS || (sample.length && ++batchCount === SAMPLE_BATCHES)) break;
  }
  return sample.slice(0, SAMPLE_ROWS);
}

interface Fit {
  delimiter: string;
  header?: Row;
  /** How many quotes are left within cells. A wrong delimiter leaves those around the right cells. */
  quoteCount: number;
  /** The share of the rows that are as long as the header. */
  evenShare: number;
}

function fitOf(delimiter: string, sample: Row[], findsHeader: boolean): Fit {
  const index = findsHeader ? headerIndex(sample) : 0;
  const header = sample[index];
  const even = sample.filter(({ cells }) => cells.length === header?.cells.length);
  const quoteCount =
    sample
      .flatMap(({ cells }) => cells)
      .join('')
      .split('"').length - 1;
  return {
    delimiter,
    header,
    quoteCount: quoteCount / sample.length,
    evenShare: even.length / sample.length,
  };
}

export function* layoutOf(text: Text, options: ReadTableOptions): Steps<Layout> {
  const [sepLine = '', stated] = SEP_LINE.exec(text.slice(0, 200)) ?? [];
  const start = sepLine.length;
  const given = options.delimiter ?? stated;
  const fits: Fit[] = [];
  for (const delimiter of given ? [given] : DELIMITERS) {
    const sample = yield* sampleOf(text, start, delimiter, options.header || 1);
    fits.push(fitOf(delimiter, sample, options.header === undefined));
  }
  const [best] = fits
    .filter(({ header }) => given || (header && header.cells.length > 1))
    .sort((a, b) => a.quoteCount - b.quoteCount || b.evenShare - a.evenShare);
  const headerRow = options.header ?? (best ?? fits[0]!).header?.number;
  return { start, delimiter: best?.delimiter ?? NO_DELIMITER, headerRow: headerRow || 0 };
}
