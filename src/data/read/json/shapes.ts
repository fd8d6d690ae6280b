// Finds the records in the shapes that programs give a table in JSON.
import { isObject, isPlainObject } from '../../../core/equal.js';
import { quote } from '../../../core/errors.js';
import type { Job } from '../job.js';
import { checkShape } from '../limits.js';
import { columnNames, type Fields } from '../records.js';

/** Records that are made when they are asked for, and may differ in their keys. */
export interface Items {
  count: number;
  at(index: number): Fields;
  /** Columns that the file names apart from its records. */
  columns?: string[];
}

const DEEPEST_WRAPPER = 3;

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

function fromRows(rows: unknown[], header: string[], job: Job): Items {
  const cellsOf = (row: unknown): unknown[] => (Array.isArray(row) ? row : [row]);
  const width = rows.reduce<number>((most, row) => Math.max(most, cellsOf(row).length), 0);
  checkShape(rows.length, Math.max(width, header.length));
  const columns = columnNames(header, Math.max(width, header.length), job);
  return {
    columns,
    count: rows.length,
    at: (index) => Object.fromEntries(cellsOf(rows[index]).map((cell, i) => [columns[i], cell])),
  };
}

function fromList(list: unknown[], job: Job): Items {
  const [first] = list;
  if (Array.isArray(first)) {
    const hasHeader = job.options.header !== false && isNames(first);
    return hasHeader ? fromRows(list.slice(1), first, job) : fromRows(list, [], job);
  }
  const at = (index: number): Fields => {
    const value = list[index] ?? {};
    return isPlainObject(value) ? value : { value };
  };
  return { count: list.length, at };
}

/** An object with a list for each column, or with an object by row number, as pandas writes. */
function fromColumns(object: Fields): Items | undefined {
  const columns = Object.keys(object);
  const lists = Object.values(object);
  const [first] = lists;
  if (!lists.every(isObject) || !isObject(first)) return undefined;
  const keys = Array.isArray(first) ? undefined : Object.keys(first);
  const isColumn = (list: Fields): boolean =>
    keys
      ? /^\d+$/.test(keys[0] ?? '') && keys[0]! in list && Object.keys(list).length === keys.length
      : Array.isArray(list) && list.length === first.length && !isObject(list[0]);
  if (!lists.every(isColumn)) return undefined;
  return {
    columns,
    count: (keys ?? first).length as number,
    at: (index) =>
      Object.fromEntries(columns.map((name, i) => [name, lists[i]![keys?.[index] ?? index]])),
  };
}

/** The lists of records or rows within an object, each with its path. */
function listsIn(object: Fields, depth: number): [path: string, list: unknown[]][] {
  return Object.entries(object).flatMap(([key, value]): [string, unknown[]][] => {
    if (Array.isArray(value)) return !value.length || isObject(value[0]) ? [[key, value]] : [];
    if (!isObject(value) || depth === DEEPEST_WRAPPER) return [];
    return listsIn(value, depth + 1).map(([path, list]) => [`${key}.${path}`, list]);
  });
}

function fromObject(object: Fields, job: Job): Items {
  const { columns, data } = object;
  if (isNames(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return fromRows(data, columns, job);
  }
  const [longest, ...others] = listsIn(object, 1).sort((a, b) => b[1].length - a[1].length);
  if (longest && others[0]?.[1].length) {
    const paths = others.map(([path]) => path);
    job.warn(`Read the longest list, ${quote(longest[0])}, and left out ${quote(paths)}.`);
  }
  if (longest) return fromList(longest[1], job);
  const items = fromColumns(object);
  if (items) return items;
  // JSON Lines with one line looks the same.
  job.warn('The JSON holds no list of records, and was read as one record.');
  return fromList([object], job);
}

/** `values` are those at the top of the file. */
export function itemsOf(values: unknown[], job: Job): Items {
  if (values.length > 1) return fromList(values, job);
  const [value] = values;
  return Array.isArray(value) ? fromList(value, job) : fromObject(value as Fields, job);
}
