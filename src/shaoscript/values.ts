import { isInstance } from '../core/instance.js';
import type { ScalarValue } from '../core/literal/scalars.js';
import type { Place } from './errors.js';
import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import type { Json } from './spec.js';

/*
 * A literal is held in the same shape whether it came as text or from JavaScript: lists and tuples
 * are arrays. From text, dicts are Maps, which keep their order, and the rest are Scalars.
 */

/** A number, string, boolean or None in a script, with its offset and whether it is `1.` or `1`. */
export class Scalar {
  constructor(
    readonly value: ScalarValue,
    readonly offset: number,
    readonly writtenAsFloat = false,
  ) {}
}

export const unwrap = (literal: unknown): unknown =>
  literal instanceof Scalar ? literal.value : literal;

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => typeof value === 'number';

export const isElement = (value: unknown): value is { localName: string } =>
  (value as { nodeType?: unknown } | null | undefined)?.nodeType === 1 &&
  isText((value as { localName?: unknown }).localName);

/** The entries of a dict, or undefined for anything else. */
export function dictEntries(literal: unknown): [string, unknown][] | undefined {
  if (isInstance(literal, Map))
    return [...literal.keys()].every(isText) ? ([...literal] as [string, unknown][]) : undefined;
  if (!literal || typeof literal !== 'object') return undefined;
  // A plain object is known by its short prototype chain, since one from another frame has
  // another `Object.prototype`.
  const prototype: unknown = Object.getPrototypeOf(literal);
  return prototype && Object.getPrototypeOf(prototype) ? undefined : Object.entries(literal);
}

/** A literal as plain JSON. Fails at `place` for anything that JSON cannot hold. */
export function toJson(literal: unknown, place: Place, depth = 1): Json {
  const value = unwrap(literal);
  if (isNumber(value)) {
    // Adding zero turns -0, which JSON cannot hold, into 0.
    return Number.isFinite(value)
      ? value + 0
      : place.fail(`A number must be finite, not ${value}.`);
  }
  if (value === null || isText(value) || typeof value === 'boolean') return value;
  if (depth > MAX_DEPTH) place.fail(TOO_DEEP);
  const convert = (item: unknown): Json => toJson(item, place, depth + 1);
  if (Array.isArray(value)) return Array.from(value, convert);
  const entries =
    dictEntries(value) ??
    place.fail(
      `${Object.prototype.toString.call(value).slice(8, -1)} is not a shaoscript value. ` +
        'Use text, numbers, booleans, arrays or plain objects.',
    );
  return Object.fromEntries(entries.map(([key, item]) => [key, convert(item)]));
}
