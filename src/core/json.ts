import { isInstance } from './instance.js';

/** For `JSON.stringify`: stands in for the values that JSON would refuse or leave empty. */
export function jsonValue(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (isInstance(value, Map)) return Object.fromEntries(value);
  const isList = isInstance(value, Set) || ArrayBuffer.isView(value);
  return isList ? Array.from(value as Iterable<unknown>) : value;
}
