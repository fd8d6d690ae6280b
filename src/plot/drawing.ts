import { diametersOf, rampOf } from './colors.js';
import type { Range } from './columns.js';
import type { Paths, Surface } from './frame.js';
import {
  gradientOf,
  isMapped,
  paintHeatMap,
  paintPoints,
  paintRings,
  type Easel,
} from './painters.js';
import { pathsFor } from './paths.js';
import { barStep, indicesIn, type Ranges } from './ranges.js';
import type { Raster } from './raster.js';
import { finite, lengthShare, placesIn } from './scale.js';
import { GREY, type Figure, type Series } from './series.js';

/** Colours as a canvas takes them: no variables, no `light-dark()`. */
export interface Theme {
  ink: string;
  paper: string;
  text: string;
  grid: string;
  series: string[];
  font: string;
}

export interface Picture {
  figure: Figure;
  shown: Series[];
  ranges: Ranges;
  theme: Theme;
}

/** As uPlot takes them. They stand in for the colour of the series. */
interface Styles {
  _stroke?: CanvasGradient | string;
  _fill?: string | CanvasGradient;
}

// The share of the distance between two neighbouring x that their bars fill.
const BAR_SHARE = 0.8;
// In percent. What may lie over other series lets them show through.
const BAND_OPACITY = 28;
const OVERLAID_OPACITY = 55;
const GREY_OPACITY = 25;

/** One drawing of the series of a picture. */
export class Drawing {
  readonly #picture: Picture;
  readonly #easel: Easel;
  readonly #paths = new Map<Series, Paths & Styles>();

  constructor(
    picture: Picture,
    canvas: Pick<Surface, 'box' | 'ratio'> & { context: CanvasRenderingContext2D; raster: Raster },
  ) {
    const { figure, ranges, theme } = (this.#picture = picture);
    const { box } = canvas;
    const toDiameter = diametersOf(figure);
    const colors = new Map(figure.series.map((series, i) => [series, theme.series[i]!]));
    this.#easel = {
      ...canvas,
      toX: placesIn(ranges.x, box.left, box.width),
      toY: placesIn(ranges.y, box.top + box.height, -box.height),
      ramp: rampOf(figure),
      ink: theme.ink,
      colorOf: (series) => colors.get(series)!,
      diameterOf: ({ values, size }, i) => (values.sizes ? toDiameter(values.sizes[i]!) : size),
    };
  }

  /** What uPlot is to stroke and fill for a series. */
  pathsOf(series: Series): (Paths & Styles) | null {
    const { figure, shown, ranges } = this.#picture;
    if (!shown.includes(series) || isMapped(series)) return null;
    const easel = this.#easel;
    const { along } = figure;
    const { axis } = along === 'x' ? figure.y : figure.x;
    const indices = indicesIn(series, ranges.x, 1);
    const zero = axis === 'log' ? -Infinity : 0;
    const frame = { ...easel, indices, along, zero, bar: this.#barOf(series) };
    const paths = { ...pathsFor(series, frame), ...this.#stylesOf(series, indices) };
    this.#paths.set(series, paths);
    return paths;
  }

  /** Paints what uPlot cannot, just after it has drawn the paths of a series. */
  paint(series: Series): void {
    const { shown } = this.#picture;
    const mapped = shown.filter(isMapped);
    this.#paintBlocks(series);
    if (series === mapped[0]) this.#clipped(() => paintPoints(mapped, this.#easel));
    if (series.type === 'heatmap' && shown.includes(series)) {
      this.#clipped(() => paintHeatMap(series, this.#easel));
    }
  }

  /** Paints what lies over all series. */
  finish(): void {
    const { shown, theme } = this.#picture;
    const { context } = this.#easel;
    // Not clipped, so that a point at the edge has its whole ring.
    context.save();
    context.setLineDash([]);
    paintRings(shown, this.#easel, [theme.ink, theme.paper]);
    context.restore();
  }

  #stylesOf(series: Series, indices: Range): Styles {
    const { type, values, color, group } = series;
    // The lines of the groups that have no colour of their own must not hide those that have.
    const isFaint = color === GREY && group !== undefined && ['line', 'path'].includes(type);
    const style =
      type === 'line' && values.shades
        ? gradientOf(series, this.#easel, indices)
        : isFaint && this.#faded(series, GREY_OPACITY);
    return style ? { _stroke: style, _fill: style } : { _fill: this.#seeThrough(series) };
  }

  #paintBlocks(series: Series): void {
    // uPlot does not ask again for paths that it has kept from the drawing before.
    const paths = this.#paths.get(series) ?? this.pathsOf(series);
    if (!paths) return;
    const { context, colorOf, ratio } = this.#easel;
    const fill = (): void => {
      paths.blocks.fill(context, paths._fill ?? colorOf(series));
      for (const [color, blocks] of paths.shaded) blocks.fill(context, color);
    };
    // As uPlot clips the paths, so that a line along an edge has its whole width.
    this.#clipped(fill, (series.size * ratio) / 2);
  }

  #clipped(paint: () => void, margin = 0): void {
    const { context, box } = this.#easel;
    const clip = new Path2D();
    clip.rect(box.left - margin, box.top - margin, box.width + 2 * margin, box.height + 2 * margin);
    // uPlot remembers the styles that it has set, so they must be as it left them.
    context.save();
    context.clip(clip);
    context.setLineDash([]);
    paint();
    context.restore();
  }

  #barOf(series: Series): [offset: number, width: number] {
    if (series.type !== 'bars') return [0, 0];
    const { figure, shown, ranges } = this.#picture;
    const { box } = this.#easel;
    const step = lengthShare(ranges[figure.along], barStep(figure));
    const room = finite(step * BAR_SHARE * (figure.along === 'x' ? box.width : box.height));
    const beside = figure.stacked ? [series] : shown.filter(({ type }) => type === 'bars');
    return [room * (beside.indexOf(series) / beside.length - 0.5), room / beside.length];
  }

  #faded(series: Series, percent: number): string {
    return `color-mix(in srgb,${this.#easel.colorOf(series)} ${percent}%,transparent)`;
  }

  #seeThrough(series: Series): string | undefined {
    const { figure, shown } = this.#picture;
    if (figure.stacked && !series.values.y1) return undefined;
    if (series.type === 'band') return this.#faded(series, BAND_OPACITY);
    const isOverlaid = (one: Series): boolean => one.type === 'histogram' && one !== series;
    return series.type === 'histogram' && shown.some(isOverlaid)
      ? this.#faded(series, OVERLAID_OPACITY)
      : undefined;
  }
}
