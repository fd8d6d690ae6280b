import { DAY } from '../core/dates.js';
import { clamp } from '../core/numbers.js';
import { extent, leastStep, lowerBound, wholeExtent, type Range } from './columns.js';
import type { Axis, Figure, Series } from './figure.js';
import {
  exponentOf,
  finestExponent,
  finite,
  holds,
  lengthShare,
  partOf,
  resolution,
  shareOf,
  shifted,
  span,
  widen,
} from './scale.js';

/** What the user has zoomed to. Without `y`, that axis fits what is in view. */
export interface Zoom {
  x: Range;
  y?: Range;
}

export type Ranges = Required<Zoom>;

/** A place in the area between the axes: 0 to 1 from the left, and from the bottom. */
export type Place = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

// The last time that a Date can hold. The first is as far before 1970.
const LAST_TIME = 8.64e15;
// An axis spans at least this many neighbouring numbers, which leaves room for round ticks.
const LEAST_NUMBERS = 32;

const union = (ranges: Range[]): Range => [
  Math.min(...ranges.map(([min]) => min)),
  Math.max(...ranges.map(([, max]) => max)),
];

const isEmpty = ([min, max]: Range): boolean => min > max;

const padded = (range: Range, share: number): Range =>
  isEmpty(range) ? range : widen(range, span(range) * share);

/** The room on each side of a lone value. */
function marginFor(value: number, axis: Axis): number {
  if (axis !== 'number') return DAY;
  const size = Math.abs(value);
  return size < 1e6 ? Math.min(size, 1) || 1 : size / 10;
}

/** A range that an axis can show: 0 to 1 for no values, and wider for values too close for ticks. */
function opened(range: Range, axis: Axis): Range {
  if (isEmpty(range)) return [0, 1];
  const isTime = axis !== 'number';
  const limit = isTime ? LAST_TIME : Number.MAX_VALUE;
  const limited = (ends: Range): Range => ends.map((end) => clamp(end, -limit, limit)) as Range;
  const held = limited(range);
  if (!span(held)) return limited(widen(held, marginFor(held[0], axis)));
  const least = Math.max(isTime ? 1 : 0, LEAST_NUMBERS * resolution(held));
  return span(held) < least ? limited(widen(held, least / 2)) : held;
}

/** Widens a range to round numbers, so that it seldom changes with the data, but not across zero. */
function rounded(range: Range): Range {
  const [min, max] = padded(range, 0.05);
  const exponent = Math.max(exponentOf(span(range)) - 1, finestExponent(range));
  const round = (end: number, outwards: (count: number) => number): number =>
    finite(shifted(outwards(shifted(end, -exponent)), exponent));
  return [
    clamp(round(min, Math.floor), range[0] >= 0 ? 0 : -Infinity, range[0]),
    clamp(round(max, Math.ceil), range[1], range[1] <= 0 ? 0 : Infinity),
  ];
}

/** Replaces the ends of a fitted range by those that `xRange` or `yRange` gives, which are not NaN. */
function withFixed(fitted: Range, [min, max]: Range): Range {
  const low = Number.isNaN(min) ? fitted[0] : min;
  const high = Number.isNaN(max) ? fitted[1] : max;
  if (low < high) return [low, high];
  return Number.isNaN(min)
    ? [finite(high - span(fitted)), high]
    : [low, finite(low + span(fitted))];
}

const barSteps = new WeakMap<Figure, number>();

/** The room that the bars at one x share. */
export function barStep(figure: Figure): number {
  if (!barSteps.has(figure)) {
    const bars = figure.series.filter(({ type }) => type === 'bars');
    const step = Math.min(...bars.map(({ x }) => leastStep(x)));
    barSteps.set(figure, step < Infinity ? step : marginFor(bars[0]?.x[0] ?? 0, figure.axis));
  }
  return barSteps.get(figure)!;
}

/** The start and end index of a series' points in a range of x, with `margin` more on each side. */
export function indicesIn({ x, sorted }: Series, [min, max]: Range, margin = 0): Range {
  if (!sorted) return [0, x.length];
  let end = lowerBound(x, max);
  while (x[end] === max) end++;
  return [Math.max(0, lowerBound(x, min) - margin), Math.min(x.length, end + margin)];
}

/** The range of x when nothing is zoomed. */
export function wholeX(figure: Figure): Range {
  const halfBar = barStep(figure) / 2;
  const extents = figure.series.map(({ x, type, sorted }) => {
    const range: Range = sorted && x.length ? [x[0]!, x.at(-1)!] : wholeExtent(x);
    if (type === 'points' || figure.planar) return padded(range, 0.02);
    return type === 'bars' && x.length ? widen(range, halfBar) : range;
  });
  const { axis, xRange } = figure;
  return opened(withFixed(opened(union(extents), axis), xRange), axis);
}

/** The range of y that fits the points shown in a range of x. */
export function fittedY(figure: Figure, shown: Series[], x: Range): Range {
  const extents = shown.map((series) => {
    const within = (range: Range, margin?: number): Range => {
      const values = series.y.subarray(...indicesIn(series, range, margin));
      return values.length === series.y.length ? wholeExtent(series.y) : extent(values);
    };
    // A bar that is partly in view counts, and so do the ends of a line that crosses the view.
    if (series.type === 'bars') return union([within(widen(x, barStep(figure) / 2)), [0, 0]]);
    return within(x, series.type === 'line' ? 1 : 0);
  });
  const range = opened(union(extents), 'number');
  const fitted = figure.planar ? padded(range, 0.04) : rounded(range);
  return opened(withFixed(fitted, figure.yRange), 'number');
}

/** Widens one range, so that a unit is as long on both axes of an area. */
export function withEqualAspect({ x, y }: Ranges, { width, height }: Size, xAxis: Axis): Ranges {
  const stretched = (range: Range, other: Range, aspect: number, axis: Axis): Range => {
    const missing = span(other) * aspect - span(range);
    return missing > 0 ? opened(widen(range, missing / 2), axis) : range;
  };
  return {
    x: stretched(x, y, width / height, xAxis),
    y: stretched(y, x, height / width, 'number'),
  };
}

/** Moves a range inside another, and widens it to the length `narrowest`. */
export function confine(range: Range, whole: Range, narrowest: number): Range {
  const [from, to] = [shareOf(whole, range[0]), shareOf(whole, range[1])];
  const width = Math.max(to - from, lengthShare(whole, narrowest));
  if (width >= 1 - 1e-9) return whole;
  // A range at the limit may be short by rounding. Working it out again would nudge it.
  if (span(range) >= 0.99 * narrowest && range.every((end) => holds(whole, end))) return range;
  const start = (from + to - width) / 2;
  if (start + width >= 1) return partOf(whole, 1 - width, 1);
  return partOf(whole, Math.max(0, start), Math.max(0, start) + width);
}
