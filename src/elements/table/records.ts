// Which records of a table a selection stands for.
import { isObject } from '../../core/equal.js';
import { refuse } from '../../core/errors.js';
import { asList } from '../../core/literal.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a record has the user's own fields
export type DataRecord = any;

/** A copy of a list of records, with the `columns` that choose and order their fields. */
export function asRecords(input: unknown): DataRecord[] {
  const records = asList(input);
  if (!records.every(isObject)) refuse(input, 'a list of records');
  const { columns } = input as { columns?: unknown };
  return columns ? Object.defineProperty(records, 'columns', { value: columns }) : records;
}

/** A cell as JSON. What is nested in it does not count, since it may be large or cyclic. */
function savedCell(cell: unknown): unknown {
  if (isObject(cell)) return typeof cell.toJSON === 'function' ? cell.toJSON() : null;
  return typeof cell === 'bigint' ? String(cell) : (cell ?? null);
}

/** What a record is known by in a state and in new data: its cell in the column `key`, or all its cells. */
export function savedRecord(record: unknown, key: string): unknown {
  if (key) return savedCell(isObject(record) && key in record ? record[key] : record);
  const names = Object.keys(Object(record)).sort();
  return Object.fromEntries(names.map((name) => [name, savedCell((record as DataRecord)[name])]));
}

/**
 * The record of `data` for each item, or undefined. An item is a record or its saved form, or
 * without `key` the index of a row. Equal records are each given out once.
 */
export function findRecords(
  data: readonly DataRecord[],
  items: unknown[],
  key: string,
): DataRecord[] {
  const free = new Set(items.length ? data : []);
  const found = items.map((item) => {
    const record: unknown = !key && typeof item === 'number' ? data[item] : item;
    return free.delete(record) ? record : undefined;
  });
  if (!found.includes(undefined)) return found;

  // Writing a whole record is slow, so one cell first rules most of them out.
  const [column = ''] = key ? [key] : Object.keys(Object(items[0]));
  const hintOf = (record: unknown): string =>
    String(key ? savedRecord(record, key) : savedCell(Object(record)[column]));
  const hints = new Set(items.map(hintOf));
  const textOf = (record: unknown): string => JSON.stringify(savedRecord(record, key));
  const wanted = new Map<string, number[]>();
  items.forEach((item, index) => {
    if (found[index]) return;
    const text = textOf(item);
    if (!wanted.get(text)?.push(index)) wanted.set(text, [index]);
  });
  for (const record of free) {
    const index = hints.has(hintOf(record)) ? wanted.get(textOf(record))?.pop() : undefined;
    if (index !== undefined) found[index] = record;
  }
  return found;
}
