import { DAY } from '../core/dates.js';
import type { Range } from './columns.js';
import { isDayAxis, readFigure, type Axis, type Figure, type Series } from './figure.js';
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

// Limits of the zoom. Beyond them, rounding would move what is drawn, or swallow a turn of the wheel.
const LEAST_SHARE = 1e-11;
const LEAST_NUMBERS = 256;
const LEAST_MILLISECONDS = 10;

/** The length of the narrowest range that an axis zooms to. */
function narrowest(whole: Range, axis: Axis): number {
  const leastTime = isDayAxis(axis) ? 2 * DAY : LEAST_MILLISECONDS;
  return Math.max(
    axis === 'number' ? 0 : leastTime,
    span(whole) * LEAST_SHARE,
    resolution(whole) * LEAST_NUMBERS,
  );
}

/** Scales ranges by `factor` about the values at `from`, and takes those values to `to`. */
export interface Move {
  ranges: Ranges;
  from: Place;
  to: Place;
  factor: number;
}

/** Which part of a figure is on show: the series that are not hidden, and the zoom. */
export class Viewport {
  figure = readFigure({ series: [] });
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
  setFigure(figure: Figure): void {
    const old = this.figure;
    this.figure = figure;
    this.#filter();
    if (!this.zoom || !figure.series.some(({ x }) => x.length)) return;
    const { x, y } = this.zoom;
    const whole = wholeX(figure);
    const apart = (a: Range, b: Range): boolean => a[0] >= b[1] || a[1] <= b[0];
    const lost = apart(x, whole) || (y && apart(y, fittedY(figure, figure.series, whole)));
    // Numbers that were zoomed to need not be times that a Date can hold.
    const isNoTime = figure.axis !== 'number' && x.some((end) => Number.isNaN(+new Date(end)));
    if (lost || isNoTime || (old.planar !== figure.planar && y)) this.zoom = undefined;
  }

  toggle(series: Series): void {
    const key = this.#keyOf(series);
    if (!this.#hidden.delete(key)) this.#hidden.add(key);
    this.#filter();
  }

  /** Zooms as near to these ranges as the data allows. `area` is the size that they fill. */
  zoomTo(wanted: Ranges, area: Size): void {
    this.#zoomWithin(this.#fitted(this.#rangesFor(), area), wanted, area);
  }

  move({ ranges, from, to, factor }: Move, area: Size): void {
    const whole = this.#fitted(this.#rangesFor(), area);
    const moved = (key: 'x' | 'y', i: 0 | 1, axis: Axis): Range => {
      // The factor stops at the limit, or the view would slide from under the pointer there.
      const least = lengthShare(ranges[key], narrowest(whole[key], axis));
      const width = Math.max(factor, Math.min(1, least));
      return partOf(ranges[key], from[i] - to[i] * width, from[i] + (1 - to[i]) * width);
    };
    this.#zoomWithin(
      whole,
      { x: moved('x', 0, this.figure.axis), y: moved('y', 1, 'number') },
      area,
    );
  }

  #zoomWithin(whole: Ranges, wanted: Ranges, area: Size): void {
    const { axis, planar } = this.figure;
    const ranges = this.#fitted(wanted, area);
    const x = confine(ranges.x, whole.x, narrowest(whole.x, axis));
    const y = planar ? confine(ranges.y, whole.y, narrowest(whole.y, 'number')) : undefined;
    this.zoom = x === whole.x && (y ?? whole.y) === whole.y ? undefined : { x, y };
  }

  #rangesFor(zoom?: Zoom): Ranges {
    const x = zoom?.x ?? wholeX(this.figure);
    return { x, y: zoom?.y ?? fittedY(this.figure, this.shown, x) };
  }

  #fitted(ranges: Ranges, area: Size): Ranges {
    const { equalAspect, axis } = this.figure;
    return equalAspect ? withEqualAspect(ranges, area, axis) : ranges;
  }

  #keyOf(series: Series): string {
    const namesakes = this.figure.series.filter(({ label }) => label === series.label);
    return `${namesakes.indexOf(series)} ${series.label}`;
  }

  #filter(): void {
    const { series } = this.figure;
    this.#ranges = undefined;
    // A lone series is always shown, since the legend has no button that would show it again.
    this.shown = series.filter((one) => series.length < 2 || !this.#hidden.has(this.#keyOf(one)));
  }
}
