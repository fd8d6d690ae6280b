// What can be asked of a column of numbers.
import { remembered } from './remembered.js';

export type Range = [min: number, max: number];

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

export const wholeExtent = remembered((values: Float64Array): Range => extent(values));

/** The least distance between rising values that differ. */
export const leastStep = remembered((values: Float64Array): number => {
  let least = Infinity;
  for (let i = 1; i < values.length; i++) {
    const step = values[i]! - values[i - 1]!;
    // A step that overflows counts too.
    if (step > 0 && step <= least) least = Math.min(step, Number.MAX_VALUE);
  }
  return least;
});
