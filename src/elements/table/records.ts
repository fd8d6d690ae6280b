// Which records of a table a selection stands for.
import { isObject } from '../../core/equal.js';
import { refuse } from '../../core/errors.js';
import { withColumns } from '../../core/fields.js';
import { asList } from '../../core/literal.js';
import type { Loose } from '../../core/loose.js';

/** It has the user's own fields. */
export type DataRecord = Loose;

/** A copy of a list of records, with the `columns` that choose and order their fields. */
export function asRecords(input: unknown): DataRecord[] {
  const records = asList(input);
  if (!records.every(isObject)) refuse(input, 'a list of records');
  const { columns } = input as { columns?: unknown };
  return columns ? withColumns(records, columns) : records;
}

/** A cell as JSON. What is nested in it does not count, since it may be large or cyclic. */
function savedCell(cell: unknown): unknown {
  if (isObject(cell)) return typeof cell.toJSON === 'function' ? cell.toJSON() : null;
  return typeof cell === 'bigint' ? String(cell) : (cell ?? null);
}

/** What a record is known by in a state and in new data: its cell in the column `key`, or all its cells. */
export function savedRecord(record: unknown, key: string): unknown {
  if (key) return savedCell(isObject(record) && key in record ? record[key] : record);
  const cells = Object.entries(Object(record));
  return Object.fromEntries(cells.map(([name, cell]) => [name, savedCell(cell)]));
}

/** The same text for records that count as the same, whatever the order of their keys. */
function signatureOf(record: unknown, key: string): string {
  const saved = savedRecord(record, key);
  return JSON.stringify(saved, isObject(saved) ? Object.keys(saved).sort() : undefined);
}

/** The records that may be among the items, by their signatures. */
function candidatesFor(
  items: unknown[],
  records: Iterable<DataRecord>,
  key: string,
): Map<string, DataRecord[]> {
  // A signature is slow to make, so one cell first rules most records out.
  const [column = ''] = Object.keys(Object(items[0]));
  const cellOf = (record: unknown): string =>
    String(key ? savedRecord(record, key) : savedCell(Object(record)[column]));
  const cells = new Set(items.map(cellOf));
  const candidates = new Map<string, DataRecord[]>();
  // Backwards, so that `pop` gives the first of equal records.
  for (const record of [...records].filter((record) => cells.has(cellOf(record))).reverse()) {
    const signature = signatureOf(record, key);
    if (!candidates.has(signature)) candidates.set(signature, []);
    candidates.get(signature)!.push(record);
  }
  return candidates;
}

/**
 * The record of `data` for each item, or undefined. An item is a record or its saved form, or
 * without `key` the index of a row. Each record is given out once.
 */
export function findRecords(
  data: readonly DataRecord[],
  items: unknown[],
  key: string,
): DataRecord[] {
  const unclaimed = new Set(items.length ? data : []);
  const identical = items.map((item) => {
    const record: unknown = !key && typeof item === 'number' ? data[item] : item;
    return unclaimed.delete(record) ? record : undefined;
  });
  if (!identical.includes(undefined)) return identical;
  const candidates = candidatesFor(items, unclaimed, key);
  return identical.map((record, i) => record ?? candidates.get(signatureOf(items[i], key))?.pop());
}
