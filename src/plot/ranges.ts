import { DAY } from '../core/dates.js';
import { clamp } from '../core/numbers.js';
import { isTimeAxis, type Axis } from './axis.js';
import { extent, leastStep, lowerBound, union, wholeExtent, type Range } from './columns.js';
import { remembered } from './remembered.js';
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
import { isFilled, type Dimension, type Figure, type Series } from './series.js';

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
export const LAST_TIME = 8.64e15;
// An axis spans at least this many neighbouring numbers, which leaves room for round ticks.
const LEAST_NUMBERS = 32;

const NOTHING: Range = [Infinity, -Infinity];

const isEmpty = ([min, max]: Range): boolean => min > max;

const padded = (range: Range, share: number): Range =>
  isEmpty(range) ? range : widen(range, span(range) * share);

/** The room on each side of a lone value. */
function marginFor(value: number, axis: Axis): number {
  if (isTimeAxis(axis)) return DAY;
  const size = Math.abs(value);
  return size < 1e6 ? Math.min(size, 1) || 1 : size / 10;
}

/** A range that an axis can show: 0 to 1 for no values, and wider for values too close for ticks. */
function opened(range: Range, axis: Axis): Range {
  if (isEmpty(range)) return [0, 1];
  const isTime = isTimeAxis(axis);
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

/** The room that the bars at one x share. */
export const barStep = remembered((figure: Figure): number => {
  const { along } = figure;
  const { axis } = figure[along];
  const bars = figure.series.filter(({ type }) => type === 'bars').map((one) => one[along]);
  const step = axis === 'category' ? 1 : Math.min(...bars.map((values) => leastStep(values)));
  return step < Infinity ? step : marginFor(bars[0]?.[0] ?? 0, axis);
});

/** The start and end index of a series' points in a range of x, with `margin` more on each side. */
export function indicesIn({ x, sorted }: Series, [min, max]: Range, margin = 0): Range {
  if (!sorted) return [0, x.length];
  let end = lowerBound(x, max);
  while (x[end] === max) end++;
  return [Math.max(0, lowerBound(x, min) - margin), Math.min(x.length, end + margin)];
}

const between = (edges: Float64Array): Range =>
  edges.length ? [edges[0]!, edges.at(-1)!] : NOTHING;

/** Widens the extent of bars or of a band to where they start. */
function withBase(range: Range, axis: Axis): Range {
  if (axis === 'number') return union([range, [0, 0]]);
  // A log axis has no 0, so it starts at a power of ten that leaves the shortest bar some length.
  return axis === 'log' && !isEmpty(range) ? [Math.floor(range[0] - 0.1), range[1]] : range;
}

/** The range that an axis shows, given the one that fits its data. Categories are all shown. */
function settled(fitted: Range, { axis, range, categories }: Dimension): Range {
  if (categories?.values.length) return [-0.5, categories.values.length - 0.5];
  return opened(withFixed(opened(fitted, axis), range), axis);
}

/** The range of x when nothing is zoomed. */
export function wholeX(figure: Figure): Range {
  const halfBar = barStep(figure) / 2;
  const extents = figure.series.map(({ x, type, sorted, edges }): Range => {
    if (edges) return between(edges.x);
    const range = sorted ? between(x) : wholeExtent(x);
    if (type === 'bars' && figure.along === 'y') {
      return isEmpty(range) ? range : rounded(opened(withBase(range, figure.x.axis), 'number'));
    }
    if (type === 'points' || figure.planar) return padded(range, figure.sizes ? 0.04 : 0.02);
    return type === 'bars' && x.length ? widen(range, halfBar) : range;
  });
  return settled(union(extents), figure.x);
}

/** The extent in y of the part of a series that is in a range of x. */
function extentInView(series: Series, figure: Figure, x: Range): Range {
  const { type, y, base, values, edges } = series;
  if (edges?.y) return between(edges.y);
  // A bar that is partly in view counts, and so do the ends of a line that crosses the view.
  const indices =
    type === 'bars'
      ? indicesIn(series, widen(x, barStep(figure) / 2))
      : indicesIn(series, x, type === 'points' ? 0 : 1);
  const within = (all: Float64Array): Range =>
    span(indices) === all.length ? wholeExtent(all) : extent(all, ...indices);
  if (values.y1) return union([within(y), within(base!)]);
  return isFilled(series) ? withBase(within(y), figure.y.axis) : within(y);
}

/** The range of y that fits the points shown in a range of x. */
export function fittedY(figure: Figure, shown: Series[], x: Range): Range {
  const { axis } = figure.y;
  const range = opened(union(shown.map((series) => extentInView(series, figure, x))), axis);
  if (shown.some(({ type }) => type === 'heatmap')) return settled(range, figure.y);
  const isRound = !figure.planar && axis === 'number';
  return settled(isRound ? rounded(range) : padded(range, figure.sizes ? 0.07 : 0.04), figure.y);
}

/** Widens one range, so that a unit is as long on both axes of an area. */
export function withEqualAspect({ x, y }: Ranges, { width, height }: Size, figure: Figure): Ranges {
  const stretched = (range: Range, other: Range, aspect: number, axis: Axis): Range => {
    const missing = span(other) * aspect - span(range);
    return missing > 0 ? opened(widen(range, missing / 2), axis) : range;
  };
  return {
    x: stretched(x, y, width / height, figure.x.axis),
    y: stretched(y, x, height / width, figure.y.axis),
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
