import uPlot from 'uplot';
import type { Range } from './columns.js';
import { isDayAxis, type Figure, type Series } from './figure.js';
import { DAY_STEPS, numberText, tickTexts, utcTicks } from './labels.js';
import { pathsFor, type Paths } from './paths.js';
import { barStep, indicesIn, span, withEqualAspect, type Ranges } from './ranges.js';

/** Colours as a canvas takes them: no variables, no `light-dark()`. */
export interface Theme {
  text: string;
  grid: string;
  series: string[];
  font: string;
}

interface Scene {
  figure: Figure;
  shown: Series[];
  ranges: Ranges;
  theme: Theme;
  width: number;
  height: number;
}

const FONT_SIZE = 12;
const CHARACTER_WIDTH = 7.5;
// The share of the distance between two neighbouring x that their bars fill.
const BAR_SHARE = 0.8;

const widest = (texts: string[]): number =>
  Math.max(1, ...texts.map(({ length }) => length)) * CHARACTER_WIDTH;

/** Draws scenes with uPlot, which is made anew only when the axes or the number of series change. */
export class Chart {
  /** The ranges on show. */
  ranges!: Ranges;
  #plot?: uPlot;
  #scene!: Scene;
  #structure = '';

  /** The place of the area between the axes, in CSS pixels. */
  get area(): { left: number; top: number; width: number; height: number } {
    const { left, top, width, height } = this.#plot!.bbox;
    const ratio = uPlot.pxRatio;
    return { left: left / ratio, top: top / ratio, width: width / ratio, height: height / ratio };
  }

  get isDrawn(): boolean {
    return !!this.#plot;
  }

  draw(parent: HTMLElement, scene: Scene): void {
    const { series, axis, xLabel, yLabel, equalAspect } = scene.figure;
    const structure = JSON.stringify([series.length, axis, xLabel, yLabel, scene.theme.font]);
    if (structure !== this.#structure) this.destroy();
    this.#structure = structure;
    this.#scene = scene;
    this.ranges = scene.ranges;
    this.#plot ??= new uPlot(this.#options(), this.#data(), parent);
    // With equal aspect, the ranges depend on the area, and the area on the width of their tick
    // labels. So it is painted again until the area stays the same.
    let lastSize = '';
    for (let pass = 0; pass < (equalAspect ? 3 : 1); pass++) {
      const { width, height } = this.area;
      const size = `${width} ${height}`;
      if (size === lastSize) break;
      lastSize = size;
      if (equalAspect && width > 0 && height > 0) {
        this.ranges = withEqualAspect(scene.ranges, width, height);
      }
      this.#paint(this.#plot);
    }
  }

  /** Must be called when the plot leaves the page, or uPlot's listeners on the window keep it alive. */
  destroy(): void {
    this.#plot?.destroy();
    this.#plot = undefined;
  }

  #paint(plot: uPlot): void {
    const { figure, width, height } = this.#scene;
    figure.series.forEach(({ size, dashed }, i) => {
      const dash = dashed ? [3, 3].map((length) => length * size * uPlot.pxRatio) : [];
      Object.assign(plot.series[i + 1]!, { width: size, dash });
    });
    plot.batch(() => {
      plot.setData(this.#data(), false);
      if (width !== plot.width || height !== plot.height) plot.setSize({ width, height });
      for (const key of ['x', 'y'] as const) {
        plot.setScale(key, { min: this.ranges[key][0], max: this.ranges[key][1] });
      }
    });
  }

  #data(): uPlot.AlignedData {
    const pairs = this.#scene.figure.series.map(({ x, y }) => [x, y]);
    return [null, ...(pairs.length ? pairs : [[[], []]])] as unknown as uPlot.AlignedData;
  }

  #paths(plot: uPlot, index: number): Paths | null {
    const { figure, shown } = this.#scene;
    const series = figure.series[index]!;
    if (!shown.includes(series)) return null;
    const { x, y } = this.ranges;
    const box = plot.bbox;
    const [left, bottom] = [box.left, box.top + box.height];
    const [minX, minY] = [x[0], y[0]];
    const [perX, perY] = [box.width / span(x), box.height / span(y)];
    const bars = shown.filter(({ type }) => type === 'bars');
    const room = series.type === 'bars' ? barStep(figure) * BAR_SHARE : 0;
    return pathsFor(series, {
      toX: (value) => left + (value - minX) * perX,
      toY: (value) => bottom - (value - minY) * perY,
      box,
      indices: indicesIn(series, x, 1),
      ratio: uPlot.pxRatio,
      bar: [room * (bars.indexOf(series) / bars.length - 0.5), room / bars.length],
    });
  }

  #options(): uPlot.Options {
    const { figure, theme, width, height } = this.#scene;
    const { axis } = figure;
    const font = `${FONT_SIZE}px ${theme.font}`;
    const scale = (key: 'x' | 'y'): uPlot.Scale => ({
      time: key === 'x' && axis !== 'number',
      auto: false,
      range: (): Range => this.ranges[key],
    });
    const axisWith = (label: string): uPlot.Axis => ({
      ...(label && { label }),
      font,
      labelFont: font,
      labelSize: FONT_SIZE + 8,
      gap: 6,
      stroke: () => this.#scene.theme.text,
      grid: { stroke: () => this.#scene.theme.grid, width: 1 },
      ticks: { show: false },
    });
    const series = Array.from({ length: figure.series.length || 1 }, (_, i): uPlot.Series => {
      const color = (): string => this.#scene.theme.series[i] ?? '';
      return {
        facets: [{ scale: 'x' }, { scale: 'y' }],
        auto: false,
        pxAlign: 0,
        stroke: color,
        fill: color,
        points: { show: false },
        paths: (plot) => this.#paths(plot, i),
      };
    });
    return {
      // In this mode of uPlot, each series has an x of its own.
      mode: 2,
      ms: 1,
      width,
      height,
      padding: [10, 18, 0, 0],
      // The element draws its own cursor and legend, since uPlot's work with neither keys nor touch.
      cursor: { show: false },
      legend: { show: false },
      select: { show: false, left: 0, top: 0, width: 0, height: 0 },
      scales: { x: scale('x'), y: scale('y') },
      series: [{}, ...series],
      axes: [
        {
          ...axisWith(figure.xLabel),
          size: axis === 'number' ? 24 : 40,
          space: (_, __, min, max) => (axis === 'number' ? xTickRoom(min, max) : 64),
          values: (_, ticks, __, ___, step) => tickTexts(ticks, step, axis),
          ...(isDayAxis(axis) && { incrs: DAY_STEPS }),
          ...(axis === 'utc-days' && {
            splits: (_, __, min, max, step) => utcTicks(min, max, step),
          }),
        },
        {
          ...axisWith(figure.yLabel),
          space: 36,
          // 40 pixels fit most labels, so that the area seldom shifts when the data changes.
          size: (_, texts) => Math.max(40, widest(texts ?? []) + 10),
          values: (_, ticks, __, ___, step) => tickTexts(ticks, step, 'number'),
        },
      ],
    };
  }
}

/** The pixels that a tick of a numeric x axis needs, with the digits that tell it from the next. */
function xTickRoom(min: number, max: number): number {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const digits = Math.max(1, Math.min(14, Math.ceil(Math.log10(size / (max - min))) + 2));
  return Math.max(56, widest([numberText(min, digits), numberText(max, digits)]) + 20);
}
