import { DAY } from '../core/dates.js';
import type { Range } from './columns.js';
import { isDayAxis, readFigure, type Figure, type Series } from './figure.js';
import { confine, fittedY, wholeX, withEqualAspect, type Ranges, type Zoom } from './ranges.js';

/** Which part of a figure is on show: the series that are not hidden, and the zoom. */
export class Viewport {
  figure = readFigure({ series: [] });
  shown: Series[] = [];
  zoom?: Zoom;
  /** The hidden series, by label, so that one stays hidden when others are added or removed. */
  readonly #hidden = new Set<string>();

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
    if (lost || (old.planar !== figure.planar && y)) this.zoom = undefined;
  }

  toggle(series: Series): void {
    const key = this.#keyOf(series);
    if (!this.#hidden.delete(key)) this.#hidden.add(key);
    this.#filter();
  }

  ranges(zoom: Partial<Zoom> = this.zoom ?? {}): Ranges {
    const x = zoom.x ?? wholeX(this.figure);
    return { x, y: zoom.y ?? fittedY(this.figure, this.shown, x) };
  }

  /** Zooms as near to these ranges as the data allows. `area` is the size that they fill. */
  zoomTo(wanted: Ranges, area: { width: number; height: number }): void {
    const { axis, planar, equalAspect } = this.figure;
    const fit = (ranges: Ranges): Ranges =>
      equalAspect ? withEqualAspect(ranges, area.width, area.height) : ranges;
    const whole = fit(this.ranges({}));
    const ranges = fit(wanted);
    const x = confine(ranges.x, whole.x, isDayAxis(axis) ? 2 * DAY : 0);
    const y = planar ? confine(ranges.y, whole.y) : undefined;
    this.zoom = x === whole.x && (y ?? whole.y) === whole.y ? undefined : { x, y };
  }

  #keyOf(series: Series): string {
    const namesakes = this.figure.series.filter(({ label }) => label === series.label);
    return `${namesakes.indexOf(series)} ${series.label}`;
  }

  #filter(): void {
    const { series } = this.figure;
    // A lone series is always shown, since the legend has no button that would show it again.
    this.shown = series.filter((one) => series.length < 2 || !this.#hidden.has(this.#keyOf(one)));
  }
}
