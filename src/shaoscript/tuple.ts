// A registered symbol, so that a tuple made by one copy of the library is known to another.
const TUPLE = Symbol.for('shaolin.tuple');

export const markAsTuple = <T extends unknown[]>(items: T): T =>
  Object.defineProperty(items, TUPLE, { value: true });

/** Tells types that an array is a tuple. */
export interface Tupled {
  readonly [TUPLE]?: true;
}

/** An array that object notation reads as a Python tuple: `tuple(0, 10)` is `(0,10)`. */
export const tuple = <T extends unknown[]>(...items: T): T & Tupled => markAsTuple(items);

export const isTuple = (value: unknown): boolean => Array.isArray(value) && TUPLE in value;
