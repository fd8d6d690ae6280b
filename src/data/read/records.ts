import { quote } from '../../core/errors.js';
import type { Job } from './job.js';

export type Fields = Record<string, unknown>;

export interface Records {
  records: Fields[];
  columns: string[];
}

/** A name of its own for each column: `column 3` for an empty one, and `price 2` for a repeat. */
export function columnNames(header: string[], width: number, job: Job): string[] {
  const given = new Set(header);
  const taken = new Set<string>();
  const nextNumbers = new Map<string, number>();
  const repeats: string[] = [];
  const names = Array.from({ length: width }, (_, index) => {
    const wanted = header[index] || `column ${index + 1}`;
    let name = wanted;
    let number = nextNumbers.get(wanted) ?? 2;
    while (taken.has(name) || (name !== header[index] && given.has(name))) {
      name = `${wanted} ${number++}`;
    }
    nextNumbers.set(wanted, number);
    taken.add(name);
    if (header[index] && name !== wanted) repeats.push(name);
    return name;
  });
  if (repeats.length) job.warn(`Columns with a repeated name were numbered: ${quote(repeats)}.`);
  return names;
}

/**
 * Gives a function that makes a record with `null` in every column. Each is its own property from
 * the start, so assigning to a column named `__proto__` does not change the record's prototype.
 */
export function recordMaker(columns: string[]): () => Fields {
  const json = JSON.stringify(Object.fromEntries(columns.map((name) => [name, null])));
  // When V8 copies an object with the key "1000", it makes room for all the keys below that.
  if (columns.some((name) => /^\d{1,3}$|^10\d\d$/.test(name))) return () => JSON.parse(json);
  const blank = JSON.parse(json) as Fields;
  return () => ({ ...blank });
}
