import { DAY } from '../../core/dates.js';
import { quote } from '../../core/errors.js';
import { clamp } from '../../core/numbers.js';
import { isTimeAxis, positionOf, positionsOf, valueOf, type Axis } from '../axis.js';
import { lowerBound, union, wholeExtent, type Range } from '../columns.js';
import { LAST_TIME } from '../ranges.js';
import { placesIn, span, valueAt, widen } from '../scale.js';
import type { Points } from '../series.js';
import { spacings } from '../ticks.js';
import { readColumn } from './lists.js';

const MOST_BINS = 100_000;
const DEFAULT_BINS: Range = [6, 100];

function givenEdges(bins: unknown, axis: Axis): Float64Array {
  const { values } = readColumn(bins, 'bins', true);
  if (values.length < 2 || !values.every((edge, i) => edge > (values[i - 1] ?? -Infinity))) {
    throw new Error(`bins must be a count or at least two rising edges, not ${quote(bins)}`);
  }
  return positionsOf(axis, values).filter((edge) => !Number.isNaN(edge));
}

function equalEdges(range: Range, count: number): Float64Array {
  if (!Number.isInteger(count) || count < 1 || count > MOST_BINS) {
    throw new Error(`bins is ${quote(count)}, not a whole number from 1 to ${MOST_BINS}`);
  }
  const inner = Array.from({ length: count - 1 }, (_, i) => valueAt(range, (i + 1) / count));
  return Float64Array.from([range[0], ...inner, range[1]]);
}

/** The ticks that an axis would have, from the last not above the range to the first above it. */
function roundEdges(range: Range, most: number, axis: Axis): Float64Array {
  const [inner] = spacings(range, most, axis);
  const wider = widen(range, 1.1 * (inner?.step ?? 0));
  const [outer] = inner ? spacings(wider, 1.001 * (span(wider) / inner.step), axis) : [];
  const ticks = Float64Array.from(outer?.values ?? []);
  const first = ticks.findLastIndex((tick) => tick <= range[0]);
  const last = ticks.findIndex((tick) => tick > range[1]);
  // At the limits of numbers and of dates, there may be no round one beyond the range.
  return first < 0 || last < 0 ? equalEdges(range, most) : ticks.slice(first, last + 1);
}

/** The one bin of values that are all the same. */
function around(position: number, axis: Axis): Range {
  const lone: Range = [position, position];
  if (!isTimeAxis(axis)) return widen(lone, Math.abs(position) / 20 || 0.5);
  return widen(lone, DAY / 2).map((end) => clamp(end, -LAST_TIME, LAST_TIME)) as Range;
}

/** The positions between the bins, which all the histograms of a plot share. */
export function binEdges(samples: Float64Array[], bins: unknown, axis: Axis): Float64Array {
  const isDefault = bins === undefined || bins === null;
  if (!isDefault && typeof bins !== 'number') return givenEdges(bins, axis);
  let range = union(samples.map((values) => wholeExtent(positionsOf(axis, values))));
  if (range[0] > range[1]) return new Float64Array();
  const isLone = !span(range);
  if (isLone) range = around(range[0], axis);
  if (!isDefault || isLone) return equalEdges(range, bins ?? 1);
  // Rice's rule, with half as many again, since rounding the step makes the bins fewer.
  const count = Math.max(...samples.map(({ length }) => length));
  let most = Math.round(clamp(3 * Math.cbrt(count), ...DEFAULT_BINS));
  // Bins narrower than 1 would leave gaps between whole numbers.
  const isWhole = (value: number): boolean => Number.isInteger(value) || Number.isNaN(value);
  if (axis === 'number' && samples.every((values) => values.every(isWhole))) {
    most = Math.min(most, span(range));
    // With a step of 2.5, every other bin would take in one more whole number.
    if (span(range) / most > 2 && span(range) / most <= 2.5) most = Math.ceil(span(range) / 5);
  }
  return roundEdges(range, most, axis === 'log' ? 'number' : axis);
}

/** A point for each bin. A bin has its lower edge, and the last has both. */
export function counted({ x, marks }: Points, edges: Float64Array, axis: Axis): Points {
  const length = Math.max(0, edges.length - 1);
  const counts = new Float64Array(length);
  const marked = marks && new Float64Array(length);
  const toBin = placesIn([edges[0]!, edges[length]!], 0, length);
  for (let i = 0; i < x.length; i++) {
    const position = positionOf(axis, x[i]!);
    if (!(position >= edges[0]! && position <= edges[length]!)) continue;
    // Most bins are even, and a guess then saves the search.
    let bin = Math.floor(toBin(position));
    if (!(position >= edges[bin]! && position < edges[bin + 1]!)) {
      const next = lowerBound(edges, position);
      bin = Math.min(length - 1, edges[next] === position ? next : next - 1);
    }
    counts[bin]!++;
    if (marked) marked[bin]! += marks[i]!;
  }
  const middles = counts.map((_, i) => valueOf(axis, edges[i]! / 2 + edges[i + 1]! / 2));
  return { x: middles, y: counts, marks: marked };
}
