import { DAY } from '../core/dates.js';
import { same } from '../core/equal.js';
import { isDayAxis, isTimeAxis, type Axis } from './axis.js';
import type { Range } from './columns.js';
import { readFigure } from './figure.js';
import {
  confine,
  fittedY,
  wholeX,
  withEqualAspect,
  type Place,
  type Ranges,
  type Size,
  type Zoom,
} from './ranges.js';
import { lengthShare, partOf, resolution, span } from './scale.js';
import type { Dimension, Figure, Series } from './series.js';
import { stack } from './stack.js';

// Limits of the zoom. Beyond them, rounding would move what is drawn, or swallow a turn of the wheel.
const LEAST_SHARE = 1e-11;
const LEAST_NUMBERS = 256;
const LEAST_MILLISECONDS = 10;

/** The length of the narrowest range that an axis zooms to. */
function narrowest(whole: Range, axis: Axis): number {
  if (axis === 'category') return 1;
  const leastTime = isDayAxis(axis) ? 2 * DAY : LEAST_MILLISECONDS;
  return Math.max(
    isTimeAxis(axis) ? leastTime : 0,
    span(whole) * LEAST_SHARE,
    resolution(whole) * LEAST_NUMBERS,
  );
}

/** Whether a position on one axis means what it does on the other. */
const isSameAxis = (a: Dimension, b: Dimension): boolean =>
  a.columns === b.columns &&
  (a.axis === 'log') === (b.axis === 'log') &&
  (b.isEmpty || same(a.categories?.values, b.categories?.values));

/** Scales ranges by `factor` about the values at `from`, and takes those values to `to`. */
export interface Move {
  ranges: Ranges;
  from: Place;
  to: Place;
  factor: number;
}

/** Which part of a figure is on show: the series that are not hidden, and the zoom. */
export class Viewport {
  #given = readFigure({ series: [] });
  /** The last figure that had any points. */
  #filled = this.#given;
  /** The figure that was given, with the series that are shown stacked if it asks for that. */
  figure = this.#given;
  shown: Series[] = [];
  #zoom?: Zoom;
  /** Kept until the figure, the series shown or the zoom change, since fitting reads every point. */
  #ranges?: Ranges;
  /** The hidden series, by label, so that one stays hidden when others are added or removed. */
  readonly #hidden = new Set<string>();

  get zoom(): Zoom | undefined {
    return this.#zoom;
  }

  set zoom(zoom: Zoom | undefined) {
    this.#zoom = zoom;
    this.#ranges = undefined;
  }

  get ranges(): Ranges {
    return (this.#ranges ??= this.#rangesFor(this.zoom));
  }

  /** Keeps the zoom, unless it would show nothing of the new figure. */
  setFigure(given: Figure): void {
    const old = this.#filled;
    const hasPoints = given.series.some(({ x }) => x.length);
    this.#given = given;
    if (hasPoints) this.#filled = given;
    this.#filter();
    const { figure, zoom } = this;
    if (!zoom) return;
    const keys = zoom.y ? (['x', 'y'] as const) : (['x'] as const);
    const isOtherAxis = keys.some((key) => !isSameAxis(old[key], figure[key]));
    if (isOtherAxis) this.zoom = undefined;
    if (isOtherAxis || !hasPoints) return;
    const { x, y } = zoom;
    const whole = wholeX(figure);
    const apart = (a: Range, b: Range): boolean => a[0] >= b[1] || a[1] <= b[0];
    const lost = apart(x, whole) || (y && apart(y, fittedY(figure, figure.series, whole)));
    // Numbers that were zoomed to need not be times that a Date can hold.
    const isNoTime = keys.some(
      (key) =>
        isTimeAxis(figure[key].axis) && zoom[key]!.some((end) => Number.isNaN(+new Date(end))),
    );
    if (lost || isNoTime || (old.planar !== figure.planar && y)) this.zoom = undefined;
  }

  toggle(series: Series): void {
    const key = this.#keyOf(this.#given.series[this.figure.series.indexOf(series)]!);
    if (!this.#hidden.delete(key)) this.#hidden.add(key);
    this.#filter();
  }

  /** Zooms as near to these ranges as the data allows. `area` is the size that they fill. */
  zoomTo(wanted: Ranges, area: Size): void {
    this.#zoomWithin(this.#fitted(this.#rangesFor(), area), wanted, area);
  }

  move({ ranges, from, to, factor }: Move, area: Size): void {
    const whole = this.#fitted(this.#rangesFor(), area);
    const moved = (key: 'x' | 'y', i: 0 | 1): Range => {
      // The factor stops at the limit, or the view would slide from under the pointer there.
      const least = lengthShare(ranges[key], narrowest(whole[key], this.figure[key].axis));
      const width = Math.max(factor, Math.min(1, least));
      return partOf(ranges[key], from[i] - to[i] * width, from[i] + (1 - to[i]) * width);
    };
    this.#zoomWithin(whole, { x: moved('x', 0), y: moved('y', 1) }, area);
  }

  #zoomWithin(whole: Ranges, wanted: Ranges, area: Size): void {
    const { figure } = this;
    const ranges = this.#fitted(wanted, area);
    const confined = (key: 'x' | 'y'): Range =>
      confine(ranges[key], whole[key], narrowest(whole[key], figure[key].axis));
    const [x, y] = [confined('x'), figure.planar ? confined('y') : undefined];
    this.zoom = x === whole.x && (y ?? whole.y) === whole.y ? undefined : { x, y };
  }

  #rangesFor(zoom?: Zoom): Ranges {
    const x = zoom?.x ?? wholeX(this.figure);
    return { x, y: zoom?.y ?? fittedY(this.figure, this.shown, x) };
  }

  #fitted(ranges: Ranges, area: Size): Ranges {
    return this.figure.equalAspect ? withEqualAspect(ranges, area, this.figure) : ranges;
  }

  #keyOf(series: Series): string {
    const namesakes = this.#given.series.filter(({ label }) => label === series.label);
    return `${namesakes.indexOf(series)} ${series.label}`;
  }

  #filter(): void {
    const given = this.#given;
    const { series } = given;
    // A lone or unlisted series is always shown, since the legend has no button that would show it again.
    const isShown = series.map(
      (one) => series.length < 2 || !one.isListed || !this.#hidden.has(this.#keyOf(one)),
    );
    const shownOf = (figure: Figure): Series[] => figure.series.filter((_, i) => isShown[i]);
    this.#ranges = undefined;
    this.figure = given.stacked ? stack(given, shownOf(given)) : given;
    this.shown = shownOf(this.figure);
  }
}
