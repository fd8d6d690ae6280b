import uPlot from 'uplot';
import { FONT_SIZE } from './category-ticks.js';
import { Drawing, type Picture } from './drawing.js';
import { LABEL_GAP, layOut, PADDING, TITLE_SIZE, type Layout } from './layout.js';
import type { Ranges, Size } from './ranges.js';
import { Raster } from './raster.js';

interface Scene extends Size, Picture {
  /** How many times finer than the screen it is drawn: a whole number. */
  density: number;
}

// In degrees, for the labels of categories that do not fit side by side.
const SLANT = 45;

/**
 * Draws scenes with uPlot, which is made anew only when the axes or the number of series change.
 * Its scales always run from 0 to 1, since its own ticks hang or vanish on very close, small or
 * large numbers.
 */
export class Chart {
  #plot?: uPlot;
  #scene!: Scene;
  #layout!: Layout;
  #structure = '';
  #ruler?: CanvasRenderingContext2D;
  #raster?: Raster;
  #drawing!: Drawing;

  /** The ranges on show. */
  get ranges(): Ranges {
    return this.#layout.ranges;
  }

  /** The place of the area between the axes, in CSS pixels. */
  get area(): Layout['area'] {
    return this.#layout.area;
  }

  get isDrawn(): boolean {
    return !!this.#plot;
  }

  draw(parent: HTMLElement, scene: Scene): void {
    const { figure, theme, density } = scene;
    const { series, x, y } = figure;
    const structure = JSON.stringify([series.length, x.label, y.label, theme.font, density]);
    if (structure !== this.#structure) this.destroy();
    this.#structure = structure;
    this.#scene = scene;
    this.#layout = layOut(figure, scene.ranges, scene, this.#measurer(parent.ownerDocument));
    this.#plot ??= new uPlot(this.#options(), this.#data(), parent);
    this.#paint(this.#plot);
  }

  /** Must be called when the plot leaves the page, or uPlot's listeners on the window keep it alive. */
  destroy(): void {
    this.#plot?.destroy();
    this.#plot = undefined;
  }

  /** Canvas pixels per CSS pixel. */
  get #ratio(): number {
    return uPlot.pxRatio * this.#scene.density;
  }

  /** Gives the function that finds the width of a text as uPlot will draw it, in CSS pixels. */
  #measurer(document: Document): (text: string) => number {
    const ruler = (this.#ruler ??= document.createElement('canvas').getContext('2d')!);
    const ratio = this.#ratio;
    ruler.font = `${Math.round(FONT_SIZE * ratio)}px ${this.#scene.theme.font}`;
    return (text) => ruler.measureText(text).width / ratio;
  }

  #paint(plot: uPlot): void {
    const { figure, density } = this.#scene;
    const [width, height] = [this.#scene.width * density, this.#scene.height * density];
    figure.series.forEach(({ size, dashed }, i) => {
      const dash = dashed ? [3, 3].map((length) => length * size * this.#ratio) : [];
      Object.assign(plot.series[i + 1]!, { width: size * density, dash });
    });
    plot.batch(() => {
      plot.setData(this.#data(), false);
      plot.redraw(false, true);
      if (width !== plot.width || height !== plot.height) plot.setSize({ width, height });
    });
  }

  #data(): uPlot.AlignedData {
    const pairs = this.#scene.figure.series.map(({ x, y }) => [x, y]);
    return [null, ...(pairs.length ? pairs : [[[], []]])] as unknown as uPlot.AlignedData;
  }

  #startDrawing({ ctx: context, bbox: box }: uPlot): void {
    const raster = (this.#raster ??= new Raster(context.canvas.ownerDocument));
    const picture = { ...this.#scene, ranges: this.ranges };
    this.#drawing = new Drawing(picture, { context, box, raster, ratio: this.#ratio });
  }

  #axes(): uPlot.Axis[] {
    const { figure, theme, density } = this.#scene;
    const font = `${FONT_SIZE * density}px ${theme.font}`;
    const gridOf = (key: 'x' | 'y'): uPlot.Axis.Grid => ({
      stroke: () => (this.#scene.figure[key].categories ? 'transparent' : this.#scene.theme.grid),
      width: density,
    });
    const ticks = { show: false };
    const labelled = (key: 'x' | 'y', title: string): uPlot.Axis => ({
      ...(title && { label: title }),
      scale: key,
      font,
      labelFont: font,
      labelSize: TITLE_SIZE * density,
      gap: LABEL_GAP * density,
      stroke: () => this.#scene.theme.text,
      ticks,
      size: () => this.#layout[key].size * density,
      splits: () => this.#layout[key].ticks.map(({ labelAt }) => labelAt),
      values: () => this.#layout[key].ticks.map(({ text }) => text),
    });
    return [
      {
        ...labelled('x', figure.x.label),
        grid: { show: false },
        rotate: () => (this.#layout.x.isSlanted ? SLANT : 0),
      },
      { ...labelled('y', figure.y.label), grid: gridOf('y') },
      // The grid of x is an axis of its own, since a label at the edge is moved off its line.
      {
        scale: 'x',
        side: 2,
        size: 0,
        grid: gridOf('x'),
        ticks,
        splits: () => this.#layout.x.ticks.map(({ at }) => at),
        values: () => [],
      },
    ];
  }

  #options(): uPlot.Options {
    const { figure, width, height, density } = this.#scene;
    const scale = (): uPlot.Scale => ({ time: false, auto: false, min: 0, max: 1, range: [0, 1] });
    const series = Array.from({ length: figure.series.length || 1 }, (_, i): uPlot.Series => {
      const color = (): string => this.#scene.theme.series[i] ?? '';
      return {
        facets: [{ scale: 'x' }, { scale: 'y' }],
        auto: false,
        pxAlign: 0,
        stroke: color,
        fill: color,
        points: { show: false },
        paths: () =>
          this.#drawing.pathsOf(this.#scene.figure.series[i]!) as uPlot.Series.Paths | null,
      };
    });
    return {
      // In this mode of uPlot, each series has an x of its own.
      mode: 2,
      width: width * density,
      height: height * density,
      padding: [PADDING.top * density, PADDING.right * density, 0, 0],
      // The element draws its own cursor and legend, since uPlot's work with neither keys nor touch.
      cursor: { show: false },
      legend: { show: false },
      select: { show: false, left: 0, top: 0, width: 0, height: 0 },
      scales: { x: scale(), y: scale() },
      series: [{}, ...series],
      axes: this.#axes(),
      hooks: {
        drawClear: [(plot) => this.#startDrawing(plot)],
        drawSeries: [(_, i) => this.#drawing.paint(this.#scene.figure.series[i - 1]!)],
        draw: [() => this.#drawing.finish()],
      },
    };
  }
}
