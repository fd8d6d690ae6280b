import { screenBoxOf } from '../elements/base/screen-box.js';
import { isTimeAxis, positionOf } from './axis.js';
import { Brush } from './brush.js';
import type { Chart } from './chart.js';
import type { Range } from './columns.js';
import {
  endPoint,
  nearestInPlane,
  nearestInX,
  nearestInY,
  stepped,
  xOf,
  xValueOf,
  type Pick,
} from './cursor.js';
import { Gestures } from './gestures.js';
import type { PlotHost, ValueInput } from './host.js';
import { insetOf } from './overlay.js';
import { indicesIn, wholeX, type Place, type Ranges } from './ranges.js';
import { holds, shareOf, span, valueAt } from './scale.js';
import type { Move, Viewport } from './viewport.js';

// The direction in which each key moves the cursor: by a point, by a tenth of the view, or to an end.
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };
const PAGES: Record<string, number> = { PageUp: 1, PageDown: -1 };
const ENDS: Record<string, number> = { End: 1, Home: -1 };
// The factor by which each key scales the ranges.
const ZOOMS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2 };

/** Turns pointers and keys into the value, the zoom and the selection of a plot. */
export class Controls {
  readonly gestures: Gestures;
  readonly #brush: Brush;
  readonly #host: PlotHost;
  readonly #input: ValueInput;
  readonly #viewport: Viewport;
  readonly #chart: Chart;
  readonly #redraw: () => void;
  /** The point that the user chose. In a planar figure several points may have the value as their x. */
  #chosen?: Pick;

  constructor(
    host: PlotHost,
    input: ValueInput,
    viewport: Viewport,
    chart: Chart,
    redraw: () => void,
  ) {
    this.#host = host;
    this.#input = input;
    this.#viewport = viewport;
    this.#chart = chart;
    this.#redraw = redraw;
    this.#brush = new Brush(host, () => ({
      figure: viewport.figure,
      ranges: chart.ranges,
      area: chart.area,
    }));
    this.gestures = new Gestures({
      surface: () => {
        if (!this.#usable) return undefined;
        const { planar } = viewport.figure;
        const box = screenBoxOf(this.#find('.area'));
        return { box, ranges: chart.ranges, planar, hasBrush: this.#hasBrush };
      },
      hover: (x, y) => this.#choose(this.#nearest(x, y)),
      settle: () => input.commit(),
      select: (corners) => this.#showZoomBox(corners),
      zoom: (ranges) => this.#zoomTo(ranges),
      move: (move) => this.#move(move),
      brush: this.#brush,
    });
  }

  /** The point under the cursor: the one nearest to the value, unless that is off the axis. */
  get pick(): Pick | undefined {
    const { value } = this.#host;
    const { shown, figure } = this.#viewport;
    const chosen = this.#chosen;
    if (value === null) return undefined;
    if (chosen && shown.includes(chosen.series) && xValueOf(chosen) === +value) return chosen;
    const x = positionOf(figure.x.axis, +value);
    const nearest = this.#chosenAgain(+value) ?? nearestInX(shown, x);
    return nearest && (xValueOf(nearest) === +value || holds(wholeX(figure), x))
      ? nearest
      : undefined;
  }

  readonly resetZoom = (): void => {
    if (!this.#usable) return;
    this.#viewport.zoom = undefined;
    this.#redraw();
  };

  readonly onKey = (event: KeyboardEvent): void => {
    if (!this.#usable || event.ctrlKey || event.metaKey) return;
    if (event.shiftKey && this.#brushBy(event)) return event.preventDefault();
    if (event.altKey) return;
    const { key } = event;
    if (ZOOMS[key]) {
      this.#zoomAtCursor(ZOOMS[key]);
    } else if (key === '0') {
      this.resetZoom();
    } else if (key === 'Escape') {
      // With nothing to undo, the key is left to a dialog around the plot.
      if (!this.#undo()) return;
    } else if (STEPS[key] ?? PAGES[key] ?? ENDS[key]) {
      this.#choose(this.#pickFor(key));
      this.#input.commit();
      this.#follow(this.#chart.ranges);
    } else {
      return;
    }
    event.preventDefault();
  };

  get #usable(): boolean {
    return this.#chart.isDrawn && !this.#host.inactive;
  }

  /** An axis with no values has no units in which to select. */
  get #hasBrush(): boolean {
    const { brush, x, y } = this.#viewport.figure;
    return !!brush && !x.isEmpty && !y.isEmpty;
  }

  #find(selector: string): HTMLElement {
    return this.#host.renderRoot.querySelector(selector)!;
  }

  #nearest(x: number, y: number): Pick | undefined {
    const { shown, figure } = this.#viewport;
    const { ranges, area } = this.#chart;
    if (figure.along === 'y') return nearestInY(shown, y);
    if (!figure.planar) return nearestInX(shown, x);
    return nearestInPlane(shown, [x, y], ranges, area.width / area.height);
  }

  /** The chosen point in new data. Its x alone would not tell it from the others of its category. */
  #chosenAgain(x: number): Pick | undefined {
    const { shown, figure } = this.#viewport;
    const chosen = this.#chosen;
    if (!chosen || !figure.planar || xValueOf(chosen) !== x) return undefined;
    const { label, values } = chosen.series;
    const series = shown.find((one) => one.label === label);
    const y = values.y[chosen.index];
    const isSame = (own: number, i: number): boolean => own === x && series!.values.y[i] === y;
    const index = series?.values.x.findIndex(isSame) ?? -1;
    return (this.#chosen = index < 0 ? undefined : { series: series!, index });
  }

  #brushBy({ key, altKey }: KeyboardEvent): boolean {
    if (!this.#hasBrush) return false;
    const { pick } = this;
    const cursor = pick && { x: xValueOf(pick), y: pick.series.values.y[pick.index]! };
    return this.#brush.press(key, altKey, cursor);
  }

  /** Undoes the drag, or else the selection, the zoom or the cursor. Tells whether there was any. */
  #undo(): boolean {
    if (this.gestures.cancel()) return true;
    if (this.#viewport.figure.brush && this.#host.selection) this.#host.selection = null;
    else if (this.#viewport.zoom) this.resetZoom();
    else if (this.#host.value !== null) this.#input.clear();
    else return false;
    return true;
  }

  #pickFor(key: string): Pick | undefined {
    const { shown, figure, zoom } = this.#viewport;
    const { pick } = this;
    const { x } = this.#chart.ranges;
    if (ENDS[key]) return endPoint(shown, ENDS[key], figure.planar);
    if (!pick) return zoom ? nearestInX(shown, x[0]) : endPoint(shown, -1, figure.planar);
    const { edges } = pick.series;
    if (edges?.y && (key === 'ArrowUp' || key === 'ArrowDown')) {
      const index = pick.index + STEPS[key]! * (edges.x.length - 1);
      return index in pick.series.x ? { ...pick, index } : pick;
    }
    const page = Math.max(1, Math.round(span(indicesIn(pick.series, x)) / 10));
    return stepped(shown, pick, STEPS[key] ?? PAGES[key]! * page, figure.planar);
  }

  #choose(pick?: Pick): void {
    if (!pick) return;
    this.#chosen = pick;
    const x = xValueOf(pick);
    this.#input.edit(isTimeAxis(this.#viewport.figure.x.axis) ? new Date(x) : x);
  }

  #point(): Range {
    const { pick } = this;
    return pick ? [xOf(pick), pick.series.y[pick.index]!] : [NaN, NaN];
  }

  /** Pans, if the cursor has left the zoomed view. */
  #follow(ranges: Ranges): void {
    if (!this.#viewport.zoom) return;
    const [x, y] = this.#point();
    const reach = (range: Range, value: number): Range => {
      const share = shareOf(range, value);
      if (value < range[0]) return [value, valueAt(range, share + 1)];
      return value > range[1] ? [valueAt(range, share - 1), value] : range;
    };
    this.#zoomTo({ x: reach(ranges.x, x), y: reach(ranges.y, y) });
  }

  #zoomAtCursor(factor: number): void {
    const [x, y] = this.#point();
    const about = (range: Range, value: number): number =>
      holds(range, value) ? shareOf(range, value) : 0.5;
    const { ranges } = this.#chart;
    const place: Place = [about(ranges.x, x), about(ranges.y, y)];
    this.#move({ ranges, from: place, to: place, factor });
    // Rounding can leave a point on the very edge just out of view.
    const zoomed = this.#viewport.ranges;
    if (holds(ranges.x, x) && !holds(zoomed.x, x)) this.#follow(zoomed);
  }

  #move(move: Move): void {
    this.#viewport.move(move, this.#chart.area);
    this.#redraw();
  }

  #zoomTo(ranges: Ranges): void {
    this.#viewport.zoomTo(ranges, this.#chart.area);
    this.#redraw();
  }

  #showZoomBox(corners?: [Place, Place]): void {
    const selection = this.#find('.selection');
    selection.hidden = !corners;
    if (!corners) return;
    const [[x0, y0], [x1, y1]] = corners;
    const ordered = (a: number, b: number): Range => [Math.min(a, b), Math.max(a, b)];
    const y: Range = this.#viewport.figure.planar ? ordered(y0, y1) : [0, 1];
    selection.style.inset = insetOf(ordered(x0, x1), y);
  }
}
