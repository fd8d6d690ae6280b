import { quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';

export type Range = [min: number, max: number];

/** A copy of the x or y of a series. Gaps are NaN, and dates are milliseconds. */
export interface Column {
  values: Float64Array;
  isTime: boolean;
  /** The first index that is a gap or below the one before it, or -1. */
  unsortedAt: number;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d($|[T ])/;

export const isDate = (item: unknown): item is Date | string =>
  isInstance(item, Date) || (typeof item === 'string' && ISO_DATE.test(item));

/** Fills `values` from a list that may hold anything. Tells whether it holds dates. */
function copyItems(
  list: unknown[],
  values: Float64Array,
  name: string,
  allowTime: boolean,
): boolean {
  // The first item that is no gap decides.
  let isTime: boolean | undefined;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (typeof item === 'number' || typeof item === 'bigint') {
      values[i] = Number(item);
      // NaN and the infinities are gaps, which may stand among dates.
      if (!Number.isFinite(values[i])) continue;
      isTime ??= false;
      if (isTime) throw new Error(`${name}[${i}] is a number among dates`);
    } else if (allowTime && isDate(item)) {
      values[i] = typeof item === 'string' ? Date.parse(item) : item.getTime();
      if (Number.isNaN(values[i])) throw new Error(`${name}[${i}] is an invalid date`);
      isTime ??= true;
      if (!isTime) throw new Error(`${name}[${i}] is a date among numbers`);
    } else if (item === null || item === undefined) {
      values[i] = NaN;
    } else {
      const expected = allowTime ? 'a number or a date' : 'a number';
      throw new Error(`${name}[${i}] is ${quote(item)}, not ${expected}`);
    }
  }
  return isTime ?? false;
}

function infinitiesToGaps(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]!) === Infinity) values[i] = NaN;
}

function firstUnsorted(values: Float64Array): number {
  let previous = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (Number.isNaN(value) || value < previous) return i;
    previous = value;
  }
  return -1;
}

export function asList(input: unknown, name: string): ArrayLike<unknown> {
  const isTyped = ArrayBuffer.isView(input) && 'length' in input;
  if (isTyped && Reflect.get(input.buffer, 'detached')) {
    throw new Error(`${name} is detached, since its buffer has been transferred`);
  }
  if (isTyped || Array.isArray(input)) return input as ArrayLike<unknown>;
  throw new Error(`${name} must be an array or a typed array, not ${quote(input)}`);
}

export const numberColumn = (values: Float64Array): Column => ({
  values,
  isTime: false,
  unsortedAt: firstUnsorted(values),
});

export function readColumn(input: unknown, name: string, allowTime: boolean): Column {
  const list = asList(input, name) as unknown[];
  const values = new Float64Array(list.length);
  let isTime = false;
  if (!Array.isArray(input) && typeof list[0] === 'number') values.set(list as number[]);
  else isTime = copyItems(list, values, name, allowTime);
  infinitiesToGaps(values);
  return { ...numberColumn(values), isTime };
}

/** As `readColumn`, for numbers that are a copy already. */
export function adoptColumn(values: Float64Array): Column {
  infinitiesToGaps(values);
  return numberColumn(values);
}

// During a drag each plot needs the same one, and new memory is slow to fill.
let lastIndices: WeakRef<Float64Array> | undefined;

export function indexColumn(length: number): Column {
  let values = lastIndices?.deref();
  if (values?.length !== length) {
    values = new Float64Array(length);
    for (let i = 0; i < length; i++) values[i] = i;
    lastIndices = new WeakRef(values);
  }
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
export function extent(values: Float64Array, from = 0, to = values.length): Range {
  let min = Infinity;
  let max = -Infinity;
  for (let i = from; i < to; i++) {
    const value = values[i]!;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

export const union = (ranges: Range[]): Range => [
  Math.min(...ranges.map(([min]) => min)),
  Math.max(...ranges.map(([, max]) => max)),
];

const extents = new WeakMap<Float64Array, Range>();

/** The extent of a whole column, which is worked out once. */
export function wholeExtent(values: Float64Array): Range {
  if (!extents.has(values)) extents.set(values, extent(values));
  return extents.get(values)!;
}

/** The least distance between rising values that differ. */
export function leastStep(values: Float64Array): number {
  let least = Infinity;
  for (let i = 1; i < values.length; i++) {
    const step = values[i]! - values[i - 1]!;
    // A step that overflows counts too.
    if (step > 0 && step <= least) least = Math.min(step, Number.MAX_VALUE);
  }
  return least;
}
