import { fieldOf } from '../../core/fields.js';
import { isInstance } from '../../core/instance.js';

/** A result read as a table. Cells are fetched when they are shown or sorted. */
export interface TableData {
  /** Pairs have a key and a value in each row, and no column headings. */
  isPairs: boolean;
  count: number;
  columns: Column[];
}

export interface Column {
  name: string;
  at(row: number): unknown;
}

type Fields = Record<string, unknown>;

export const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

const isRecord = (value: unknown): value is Fields =>
  isList(value) || Object.prototype.toString.call(value) === '[object Object]';

/** The entries of an object. Inherited fields count, or a `File` and its like would show none. */
export function entriesOf(object: object): [key: unknown, value: unknown][] {
  if (isInstance(object, Map)) return [...object];
  const entries: [string, unknown][] = [];
  for (const key in object) {
    const value = (object as Fields)[key];
    if (typeof value !== 'function' || Object.hasOwn(object, key)) entries.push([key, value]);
  }
  return entries;
}

/** The keys of all the rows, or undefined if one is no record. A null row has no keys. */
function keysOf(rows: unknown[]): string[] | undefined {
  const keys = new Set<string>();
  for (const row of rows) {
    if (isRecord(row)) for (const key in row) keys.add(key);
    else if (row !== null && row !== undefined) return undefined;
  }
  return keys.size ? [...keys] : undefined;
}

const fieldColumn = (rows: unknown[], name: string): Column => ({
  name,
  at: (row) => fieldOf(Object(rows[row]), name),
});

/** The number that a 32-bit float stands for: 0.1 for 0.10000000149. */
function fromSingle(value: number): number {
  const short = +value.toPrecision(7);
  return !Number.isInteger(value) && Math.fround(short) === value ? short : value;
}

function readList(list: Iterable<unknown> & { columns?: unknown }): TableData {
  // A copy, since the caller may add or remove rows while the table shows them.
  const rows = isList(list) ? list.slice() : [...list];
  const isSingle = isInstance(list, Float32Array);
  const keys = Array.isArray(list.columns) ? list.columns.map(String) : keysOf(rows);
  if (!keys && !rows.length) return { isPairs: false, count: 0, columns: [] };
  const columns = keys?.map((key) => fieldColumn(rows, key)) ?? [
    { name: 'index', at: (row: number) => row },
    {
      name: 'value',
      at: (row: number) => (isSingle ? fromSingle(rows[row] as number) : rows[row]),
    },
  ];
  return { isPairs: false, count: rows.length, columns };
}

export function tableDataOf(data: object): TableData {
  if (isList(data) || isInstance(data, Set)) return readList(data);
  const entries = entriesOf(data);
  const columns = ['key', 'value'].map((name, i) => ({
    name,
    at: (row: number) => entries[row]![i],
  }));
  return { isPairs: true, count: entries.length, columns };
}
