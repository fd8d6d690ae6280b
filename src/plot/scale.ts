// Arithmetic on ranges that holds for all finite numbers. Plain `max - min` can overflow, and
// `pixels / (max - min)` too, so places on an axis are worked out as shares of its range.
import { clamp } from '../core/numbers.js';
import type { Range } from './columns.js';

export const finite = (value: number): number => clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);

/** The length of a range, or the greatest number if it is longer than that. */
export const span = ([min, max]: Range): number => finite(max - min);

export const magnitude = ([min, max]: Range): number => Math.max(Math.abs(min), Math.abs(max));

export const holds = ([min, max]: Range, value: number): boolean => value >= min && value <= max;

export const widen = ([min, max]: Range, by: number): Range => [finite(min - by), finite(max + by)];

/** No two neighbouring numbers in the range are further apart than this. */
export const resolution = (range: Range): number =>
  Math.max(Number.MIN_VALUE, magnitude(range) * Number.EPSILON);

/** The difference of two halves cannot overflow. Small numbers stay whole, or they would lose a bit. */
const safeFactor = (range: Range): number => (magnitude(range) > 1 ? 0.5 : 1);

/** Where a value is in a range: 0 at its min, and 1 at its max. */
export function shareOf(range: Range, value: number): number {
  const factor = safeFactor(range);
  const min = range[0] * factor;
  return (value * factor - min) / (range[1] * factor - min);
}

/** Gives the function from a value to its place: `start` at the range's min, `length` more at its max. */
export function placesIn(range: Range, start = 0, length = 1): (value: number) => number {
  const [min] = range;
  const perUnit = length / span(range);
  // It is called for every point, so all but the most extreme ranges take the quick way.
  return Number.isFinite(perUnit) && magnitude(range) < 1e290
    ? (value) => start + (value - min) * perUnit
    : (value) => start + shareOf(range, value) * length;
}

/** The share of a range that a length takes. */
export function lengthShare(range: Range, length: number): number {
  const factor = safeFactor(range);
  return (length * factor) / (range[1] * factor - range[0] * factor);
}

/** The value at a share of a range. It counts from the nearer end, so that both ends are exact. */
export function valueAt(range: Range, share: number): number {
  const factor = safeFactor(range);
  const [min, max] = [range[0] * factor, range[1] * factor];
  const value = share < 0.5 ? min + share * (max - min) : max - (1 - share) * (max - min);
  return finite(value / factor);
}

/** The part of a range between two shares of it, which may lie beyond 0 and 1. */
export const partOf = (range: Range, from: number, to: number): Range => [
  valueAt(range, from),
  valueAt(range, to),
];

/** The power of ten of a number's first digit. */
export const exponentOf = (value: number): number => Number(value.toExponential().split('e')[1]);

/** `value * 10 ** places`, by way of text, since most powers of ten are not exact as numbers. */
export function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** The least power of ten whose multiples in the range are all different numbers. */
export const finestExponent = (range: Range): number => exponentOf(resolution(range)) + 1;
