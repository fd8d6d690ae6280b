export type Row = Readonly<Record<string, unknown>>;
export type Rows = readonly Row[] & { columns?: readonly string[] };

/** A column of numbers or dates has a range. One of text or booleans has categories. */
export type Column = { name: string } & (
  | { kind: 'number' | 'date'; min: number; max: number; isWhole: boolean }
  | { kind: 'category'; values: unknown[] }
  | { kind: 'other' }
);

const DAY = 86_400_000;

// By its tag, since a Date of another window is no instance of this one's.
const isDate = (cell: unknown): cell is Date =>
  typeof cell === 'object' && Object.prototype.toString.call(cell) === '[object Date]';

const isGap = (cell: unknown): boolean => cell === null || Number.isNaN(cell);

/** A row without a field called "constructor" must not give the one that all objects inherit. */
const cellOf = (row: Row, name: string): unknown =>
  name in Object.prototype && !Object.hasOwn(row, name) ? null : (row[name] ?? null);

function kindOf(cell: unknown): Column['kind'] {
  if (typeof cell === 'number' || typeof cell === 'bigint') return 'number';
  return isDate(cell) ? 'date' : 'category';
}

/** Undefined unless the cells are all numbers or all dates. For dates, whole means days. */
function rangeOf(rows: Rows, name: string): Column | undefined {
  let kind: Column['kind'] | undefined;
  let [min, max, isWhole] = [Infinity, -Infinity, true];
  for (const row of rows) {
    const cell = cellOf(row, name);
    if (isGap(cell)) continue;
    kind ??= kindOf(cell);
    if (kind === 'category' || kind !== kindOf(cell)) return undefined;
    const number = Number(cell);
    if (Number.isNaN(number)) return undefined;
    if (!Number.isFinite(number)) continue;
    min = Math.min(min, number);
    max = Math.max(max, number);
    isWhole &&= number % (kind === 'date' ? DAY : 1) === 0;
  }
  return min <= max ? { name, kind: kind as 'number' | 'date', min, max, isWhole } : undefined;
}

function categoriesOf(rows: Rows, name: string): Column {
  const values = new Set<unknown>();
  for (const row of rows) values.add(cellOf(row, name));
  const cells = [...values];
  const isText = (cell: unknown): boolean => typeof cell === 'string' || typeof cell === 'boolean';
  const isNested = (cell: unknown): boolean => Object(cell) === cell && !isDate(cell);
  const canBeDrawn = cells.some(isText) && !cells.some(isNested);
  return canBeDrawn ? { name, kind: 'category', values: cells } : { name, kind: 'other' };
}

function namesOf(rows: Rows): readonly string[] {
  if (rows.columns) return rows.columns;
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  return [...names];
}

export const columnsOf = (rows: Rows): Column[] =>
  namesOf(rows).map((name) => rangeOf(rows, name) ?? categoriesOf(rows, name));

export const withColumns = (rows: Row[], columns: Rows['columns']): Rows =>
  Object.defineProperty(rows, 'columns', { value: columns });

/** The rows that pass every test. They keep the columns, even if none is left. */
export function keep(rows: Rows, tests: ((row: Row) => boolean)[]): Rows {
  const kept = rows.filter((row) => tests.every((test) => test(row)));
  return withColumns(kept, rows.columns);
}

/** A test for cells from `min` to `max`, both included. A gap is in no range. */
export const isBetween =
  (name: string, min: number, max: number) =>
  (row: Row): boolean => {
    const cell = cellOf(row, name);
    return cell !== null && Number(cell) >= min && Number(cell) <= max;
  };

export function isAmong(name: string, values: readonly unknown[]): (row: Row) => boolean {
  const chosen = new Set(values);
  return (row) => chosen.has(cellOf(row, name));
}
