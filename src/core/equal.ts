import { isInstance } from './instance.js';

/** Whether it is no primitive. Arrays and functions count. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object(value) === value;

/** Whether it is an object literal, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!value || typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not a comparison with `Object.prototype`, since each window has its own.
  return !prototype || !Object.getPrototypeOf(prototype);
}

// Past this depth objects count as different, which also ends the walk of a cyclic one.
const MAX_DEPTH = 8;

/** Arrays, dates and plain objects compare by content, the rest by identity. */
export function same(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!depth || typeof a !== 'object') return false;
  if (isInstance(a, Date)) return isInstance(b, Date) && +a === +b;
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, i) => same(item, b[i], depth - 1))
    );
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && same(a[key], b[key], depth - 1))
  );
}
