// Reorders and merges points, with all their columns.
import { extent } from '../columns.js';
import { remembered } from '../remembered.js';
import { placesIn, span } from '../scale.js';
import type { Points } from '../series.js';

type Key = 'x' | 'y';

function mapColumns(
  points: Points,
  map: (values: Float64Array, key: keyof Points) => Float64Array,
): Points {
  const entries = Object.entries(points) as [keyof Points, Float64Array | undefined][];
  const mapped = entries.map(([key, values]) => [key, values && map(values, key)]);
  return Object.fromEntries(mapped) as Points;
}

const takerOf = remembered((indices: Int32Array) =>
  remembered((values: Float64Array): Float64Array => {
    const taken = new Float64Array(indices.length);
    for (let i = 0; i < taken.length; i++) taken[i] = indices[i]! < 0 ? NaN : values[indices[i]!]!;
    return taken;
  }),
);

/** The points at these indices. An index of -1 makes a gap. */
export const take = (points: Points, indices: Int32Array): Points =>
  mapColumns(points, (values) => takerOf(indices)(values));

/**
 * Sorts indices by their values. Dealing them into even buckets first leaves little to compare,
 * which for 100,000 of them saves several frames.
 */
function inRisingOrder(indices: Int32Array, values: Float64Array): Int32Array {
  const count = indices.length;
  const range = extent(values);
  const toBucket = span(range) ? placesIn(range, 0, count - 1) : () => 0;
  const buckets = new Int32Array(count);
  const starts = new Int32Array(count + 1);
  for (let i = 0; i < count; i++) starts[(buckets[i] = toBucket(values[indices[i]!]!) | 0)]!++;
  for (let i = 1; i <= count; i++) starts[i]! += starts[i - 1]!;
  const order = new Int32Array(count);
  for (let i = count - 1; i >= 0; i--) order[--starts[buckets[i]!]!] = indices[i]!;
  const compare = (a: number, b: number): number => values[a]! - values[b]! || a - b;
  for (let bucket = 0; bucket < count; bucket++) {
    const end = starts[bucket + 1]!;
    let next = starts[bucket]! + 1;
    while (next < end && values[order[next - 1]!]! <= values[order[next]!]!) next++;
    if (next < end) order.subarray(starts[bucket], end).sort(compare);
  }
  return order;
}

/** The indices of the values above `floor`, in their rising order. Undefined if that changes nothing. */
const orderOf = remembered((values: Float64Array, floor: number): Int32Array | undefined => {
  const indices = new Int32Array(values.length);
  let count = 0;
  let isSorted = true;
  let last = floor;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (!(value > floor)) continue;
    indices[count++] = i;
    isSorted &&= value >= last;
    last = value;
  }
  if (isSorted && count === values.length) return undefined;
  const kept = indices.subarray(0, count);
  return isSorted ? kept : inRisingOrder(kept, values);
});

/** The points whose x or y is above `floor`, in its rising order. Equal ones keep their order. */
export function sortedBy(points: Points, key: Key, floor: number): Points {
  const order = orderOf(points[key], floor);
  return order ? take(points, order) : points;
}

/** Makes one bar of the sorted points that have the same x or y. It has their sum and their mean shade. */
export function summed(points: Points, key: Key): Points {
  const positions = points[key];
  const starts: number[] = [];
  for (let i = 0; i < positions.length; i++) if (positions[i] !== positions[i - 1]) starts.push(i);
  if (starts.length === positions.length) return points;
  return mapColumns(points, (values, column) =>
    Float64Array.from(starts, (start, bar) => {
      const end = starts[bar + 1] ?? values.length;
      if (column === key || end === start + 1) return values[start]!;
      if (column === 'rows') return NaN;
      let [sum, count] = [0, 0];
      for (let i = start; i < end; i++) {
        if (Number.isNaN(values[i])) continue;
        sum += values[i]!;
        count++;
      }
      if (!count || !Number.isFinite(sum)) return NaN;
      return column === 'shades' ? sum / count : sum;
    }),
  );
}
