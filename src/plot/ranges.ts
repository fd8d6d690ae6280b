import uPlot from 'uplot';
import { DAY } from '../core/dates.js';
import { extent, leastStep, lowerBound, type Range } from './columns.js';
import type { Figure, Series } from './figure.js';

/** What the user has zoomed to. Without `y`, that axis fits what is in view. */
export interface Zoom {
  x: Range;
  y?: Range;
}

export type Ranges = Required<Zoom>;

export const span = ([min, max]: Range): number => max - min;

const union = (ranges: Range[]): Range => [
  Math.min(...ranges.map(([min]) => min)),
  Math.max(...ranges.map(([, max]) => max)),
];

const widen = ([min, max]: Range, by: number): Range => [min - by, max + by];

/** Widens the range of a single value, and gives 0 to 1 for no values, so that an axis can show it. */
function opened(range: Range, unit: number): Range {
  if (span(range) > 0) return range;
  return span(range) < 0 ? [0, 1] : widen(range, Math.max(unit, Math.abs(range[0]) * 1e-6));
}

/** Replaces the ends of a fitted range by those that `xRange` or `yRange` gives, which are not NaN. */
function withFixed(fitted: Range, [min, max]: Range): Range {
  const low = Number.isNaN(min) ? fitted[0] : min;
  const high = Number.isNaN(max) ? fitted[1] : max;
  if (low < high) return [low, high];
  return Number.isNaN(min) ? [high - span(fitted), high] : [low, low + span(fitted)];
}

const unitOf = ({ axis }: Figure): number => (axis === 'number' ? 1 : DAY);

/** The room that the bars at one x share. */
export function barStep(figure: Figure): number {
  const bars = figure.series.filter(({ type }) => type === 'bars');
  const step = Math.min(...bars.map(({ x }) => leastStep(x)));
  return step < Infinity ? step : unitOf(figure);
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
    const range: Range = sorted && x.length ? [x[0]!, x.at(-1)!] : extent(x);
    if (type === 'points' || figure.planar) return widen(range, Math.max(0, span(range)) * 0.02);
    return widen(range, type === 'bars' ? halfBar : 0);
  });
  return withFixed(opened(union(extents), unitOf(figure)), figure.xRange);
}

/** The range of y that fits the points shown in a range of x. */
export function fittedY(figure: Figure, shown: Series[], x: Range): Range {
  const extents = shown.map((series) => {
    // The neighbours count too, so that a line that crosses the view stays in it.
    const range = extent(
      series.y.subarray(...indicesIn(series, x, series.type === 'line' ? 1 : 0)),
    );
    return series.type === 'bars' ? union([range, [0, 0]]) : range;
  });
  const range = opened(union(extents), 1);
  const fitted = figure.planar
    ? widen(range, span(range) * 0.04)
    : (uPlot.rangeNum(...range, 0.05, true) as Range);
  return withFixed(fitted, figure.yRange);
}

/** Widens one range, so that a unit is as long on both axes of an area. */
export function withEqualAspect({ x, y }: Ranges, width: number, height: number): Ranges {
  const perPixel = Math.max(span(x) / width, span(y) / height);
  return {
    x: widen(x, (perPixel * width - span(x)) / 2),
    y: widen(y, (perPixel * height - span(y)) / 2),
  };
}

/** Moves a range inside another, and keeps it wide enough for its ticks to differ. */
export function confine(range: Range, whole: Range, least = 0): Range {
  const narrowest = Math.max(least, ...whole.map((end) => Math.abs(end) * 1e-11));
  const width = Math.max(span(range), narrowest);
  if (width >= span(whole) * (1 - 1e-9)) return whole;
  const start = range[0] - (width - span(range)) / 2;
  const min = Math.max(whole[0], Math.min(start, whole[1] - width));
  return [min, min + width];
}

/** Scales a range about a value in it. */
export const scaled = ([min, max]: Range, about: number, factor: number): Range => [
  about + (min - about) * factor,
  about + (max - about) * factor,
];
