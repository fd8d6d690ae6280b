import { quote } from '../core/errors.js';

export const DAY = 86_400_000;

export type Range = [min: number, max: number];

/** A copy of the x or y of a series. Gaps are NaN, and dates are milliseconds. */
export interface Column {
  values: Float64Array;
  isTime: boolean;
  /** The first index that is a gap or below the one before it, or -1. */
  unsortedAt: number;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d($|[T ])/;

const isDate = (item: unknown): item is Date | string =>
  item instanceof Date || (typeof item === 'string' && ISO_DATE.test(item));

export function readColumn(input: unknown, name: string, allowTime: boolean): Column {
  if (!Array.isArray(input) && !(ArrayBuffer.isView(input) && 'length' in input)) {
    throw new Error(`${name} must be an array or a typed array, not ${quote(input)}`);
  }
  const list = input as unknown[];
  const values = new Float64Array(list.length);
  let isTime: boolean | undefined;
  let unsortedAt = -1;
  let last = -Infinity;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    let value = NaN;
    if (typeof item === 'number' || typeof item === 'bigint') {
      value = Number(item);
      if (!Number.isFinite(value)) value = NaN;
      else if ((isTime ??= false)) throw new Error(`${name}[${i}] is a number among dates`);
    } else if (allowTime && isDate(item)) {
      value = item instanceof Date ? item.getTime() : Date.parse(item);
      if (Number.isNaN(value)) throw new Error(`${name}[${i}] is an invalid date`);
      if (!(isTime ??= true)) throw new Error(`${name}[${i}] is a date among numbers`);
    } else if (item !== null && item !== undefined) {
      const expected = allowTime ? 'a number or a date' : 'a number';
      throw new Error(`${name}[${i}] is ${quote(item)}, not ${expected}`);
    }
    if (unsortedAt < 0 && !(value >= last)) unsortedAt = i;
    values[i] = last = value;
  }
  return { values, isTime: !!isTime, unsortedAt };
}

export function indexColumn(length: number): Column {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return { values, isTime: false, unsortedAt: -1 };
}

/** The first index of rising values that is not below `value`, or their length. */
export function lowerBound(values: Float64Array, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The least and the greatest value. With none, the least is above the greatest. */
export function extent(values: Float64Array): Range {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

/** The least distance between rising values that differ. */
export function leastStep(values: Float64Array): number {
  let least = Infinity;
  for (let i = 1; i < values.length; i++) {
    const step = values[i]! - values[i - 1]!;
    if (step > 0 && step < least) least = step;
  }
  return least;
}
