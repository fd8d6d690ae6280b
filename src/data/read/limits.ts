// A page that runs out of memory crashes with no error, so a table past these is refused.
const MAX_BYTES = 200_000_000;
const MAX_ROWS = 10_000_000;
const MAX_COLUMNS = 100_000;
const MAX_CELLS = 50_000_000;

/** In characters. A row is parsed in one step, which blocks the page. */
export const LONGEST_ROW = 16_000_000;

export function refusePast(limit: number, what: string): never {
  throw new Error(`it is past the limit of ${limit.toLocaleString('en')} ${what}.`);
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) refusePast(MAX_BYTES / 1e6, 'MB');
}

/** Empty cells count too: every record has every column, however short its row. */
export function checkShape(rows: number, columns: number): void {
  if (rows > MAX_ROWS) refusePast(MAX_ROWS, 'rows');
  if (columns > MAX_COLUMNS) refusePast(MAX_COLUMNS, 'columns');
  if (rows * columns > MAX_CELLS) refusePast(MAX_CELLS, 'cells');
}
