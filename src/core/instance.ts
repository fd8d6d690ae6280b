type Class<T> = abstract new (...args: never[]) => T;

/**
 * `instanceof` for a built-in class, which also holds for an object of another window. An iframe
 * or a pop-up has a `Date`, a `File` and a `Node` of its own.
 */
export function isInstance<T>(value: unknown, type: Class<T>): value is T {
  if (value instanceof Object) return value instanceof type;
  let prototype = typeof value === 'object' ? value : null;
  while (prototype && (prototype = Object.getPrototypeOf(prototype) as object | null)) {
    if (prototype.constructor?.name === type.name) return true;
  }
  return false;
}
