// The forms in which objects hold values, and how each becomes the value of a widget and back.
import { asDay, isUtcMidnight } from '../core/dates.js';
import { isObject, same } from '../core/equal.js';
import { isInstance } from '../core/instance.js';
import { describe, type Holder } from './property.js';

/** A property holds another kind of value than its widget shows. */
export class WrongKind extends Error {
  readonly #held: unknown;

  constructor(held: unknown, expected: string) {
    super(`${isObject(held) ? 'It' : describe(held)} is not ${expected}.`);
    this.#held = held;
  }

  /** Whether another error was about the same value. */
  isLike(other: unknown): boolean {
    return other instanceof WrongKind && Object.is(other.#held, this.#held);
  }
}

/** Gives what the property is to hold, as `Form.write` does. Undefined if that no longer fits `held`. */
export type Restorer = (held: unknown) => unknown;

export interface Form {
  /** The widget's value for what the property holds. Throws `WrongKind` if there is none. */
  read(held: unknown): unknown;
  /**
   * What the property is to hold for a widget's value: `held` itself if that was changed in place.
   * `before` is the widget's value until now. Parts that are as in that are left alone.
   */
  write(value: unknown, held: unknown, before: unknown): unknown;
  /** The keys of `held` that `write` sets, if it works in place. */
  parts?(held: unknown): readonly string[] | undefined;
  /** For a form in which `read` loses something: how to bring back what is held now. */
  remember?(held: unknown): Restorer;
}

export const ANY: Form = { read: (held) => held, write: (value) => value };

const checked = (expected: string, fits: (held: unknown) => boolean): Form => ({
  ...ANY,
  read(held) {
    if (fits(held)) return held;
    throw new WrongKind(held, expected);
  },
});

export const NUMBER = checked('a number', (held) => typeof held === 'number');
export const FINITE = checked('a finite number', Number.isFinite);
export const BOOLEAN = checked('true or false', (held) => typeof held === 'boolean');
export const TEXT = checked('text', (held) => typeof held === 'string');
export const FUNCTION = checked('a function', (held) => typeof held === 'function');

/** For widgets that only show text. */
export const AS_TEXT: Form = {
  ...ANY,
  read: (held) => (isObject(held) ? describe(held) : `${held}`),
};

export const isList = (held: unknown): held is Holder & ArrayLike<unknown> =>
  Array.isArray(held) || (ArrayBuffer.isView(held) && 'length' in held);

const AXES: readonly string[] = ['x', 'y', 'z', 'w'];
const INDICES: readonly string[] = ['0', '1', '2', '3'];

/** The keys of a list of two to four numbers, or of an object's `x`, `y` and perhaps `z` and `w`. */
export function vectorKeys(held: unknown): readonly string[] | undefined {
  if (!isObject(held)) return undefined;
  const keys = isList(held) ? INDICES : AXES;
  const end = keys.findIndex((key) => typeof held[key] !== 'number');
  const count = end < 0 ? keys.length : end;
  return count < 2 || (isList(held) && held.length !== count) ? undefined : keys.slice(0, count);
}

/** Private fields, and marks such as `isVector3`, are no part of a value. */
export const publicKeys = (held: Holder): string[] =>
  Object.keys(held).filter((key) => !key.startsWith('_') && !/^is[A-Z]/.test(key));

/** Whether it is a vector and nothing more, as a sprite with an `x` and a `y` is not. */
export const isVector = (held: unknown): boolean => {
  const keys = vectorKeys(held);
  return !!keys && publicKeys(held as Holder).every((key) => keys.includes(key));
};

export const VECTOR: Form = {
  parts: vectorKeys,
  read(held) {
    const keys = vectorKeys(held);
    if (keys) return keys.map((key) => (held as Holder)[key]);
    throw new WrongKind(held, 'two to four numbers');
  },
  write(value, held, before) {
    const [numbers, old] = [value, before] as [number[], number[]];
    vectorKeys(held)!.forEach((key, index) => {
      const isNew = index < numbers.length && !same(numbers[index], old[index]);
      if (isNew) (held as Holder)[key] = numbers[index];
    });
    return held;
  },
};

const pairOf = (point: unknown): unknown[] => [(point as Holder).x, (point as Holder).y];

export const POINT: Form = {
  parts: vectorKeys,
  read(held) {
    const [x, y] = VECTOR.read(held) as number[];
    return { x, y };
  },
  write: (value, held, before) => VECTOR.write(pairOf(value), held, pairOf(before)),
};

/** Several choices. The list stays the same list. */
export const LIST: Form = {
  read(held) {
    if (Array.isArray(held)) return [...held];
    throw new WrongKind(held, 'a list');
  },
  write(value, held) {
    (held as unknown[]).splice(0, Infinity, ...(value as unknown[]));
    return held;
  },
};

const isDate = (held: unknown): held is Date => isInstance(held, Date) && !Number.isNaN(+held);

/** A Date keeps its time of day. It is replaced, since programs share Dates as they do numbers. */
export const DATE: Form = {
  // Only a property that has been cleared has no time of day to keep.
  remember: (original) => (held) =>
    held === null && original ? new Date(original as Date) : undefined,
  read(held) {
    if (held === null) return null;
    if (isDate(held)) return asDay(held);
    throw new WrongKind(held, 'a date');
  },
  write(value, held) {
    if (!isInstance(value, Date)) return null;
    if (!isInstance(held, Date) || isUtcMidnight(held)) return new Date(value);
    const date = new Date(held);
    date.setFullYear(value.getUTCFullYear(), value.getUTCMonth(), value.getUTCDate());
    return date;
  },
};

/** Two Dates, either of which may be null. The list stays the same list. */
export const DAYS: Form = {
  parts: () => INDICES.slice(0, 2),
  read(held) {
    if (Array.isArray(held) && held.length === 2) return held.map((end) => DATE.read(end));
    throw new WrongKind(held, 'two dates');
  },
  write(value, held, before) {
    const [days, ends, old] = [value, held, before] as [unknown[], unknown[], unknown[]];
    days.forEach((day, end) => {
      if (!same(day, old[end])) ends[end] = DATE.write(day, ends[end], old[end]);
    });
    return held;
  },
};

/** The widget and the property each have a Date of their own, so that a change in place is seen. */
export const MOMENT: Form = {
  read(held) {
    if (held === null || isDate(held)) return held && new Date(held);
    throw new WrongKind(held, 'a date');
  },
  write: (value) => value && new Date(value as Date),
};

export const TIME = checked('a time as text', (held) => held === null || typeof held === 'string');
