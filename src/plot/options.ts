import type { Loose } from '../core/loose.js';

/** One value of a column. `null`, `undefined` and `NaN` are gaps. */
type PlotCell = number | Date | string | boolean | null | undefined;

/** An array or a typed array, or with `data` the name of a column. */
type PlotValues = ArrayLike<PlotCell> | string;

type PlotScale = 'linear' | 'log' | 'category';

type PlotRange = readonly [number | Date | string | null, number | Date | string | null];

export interface SeriesInput {
  /** Records, whose columns `x`, `y`, `y1`, `y2`, `color`, `size` and `label` may name. */
  data?: readonly object[];
  /** Default: 0, 1, 2 and so on. Without `data`, it must rise for a `line`, a `band` and `bars`. */
  x?: PlotValues;
  y?: PlotValues;
  /** One edge of a `band`. Default: 0. */
  y1?: PlotValues;
  /** The other edge of a `band`. Default: `y`. */
  y2?: PlotValues;
  /** The rows of a `heatmap`: `z[row][column]` is drawn at `x[column]` and `y[row]`. */
  z?: readonly ArrayLike<number | null | undefined>[];
  /** A `path` joins its points in the order given. Default: `line`, or what `z`, `y1` or `y2` implies. */
  type?: 'line' | 'points' | 'bars' | 'path' | 'histogram' | 'band' | 'heatmap';
  /** Its name in the legend, or a column whose cell shows at the cursor. */
  label?: string;
  /** Any CSS colour, or a column. */
  color?: string;
  /** In pixels: the thickness of a line or a path, or the diameter of points. For points, also a column. */
  size?: number | string;
  dashed?: boolean;
  /** Joins the end of a path to its start. */
  closed?: boolean;
}

/** One series, or with `series` several, for which its other series options are the defaults. */
export interface PlotInput extends SeriesInput {
  /** Entries that are false or null are left out. */
  series?: readonly (SeriesInput | false | null | undefined)[];
  title?: string;
  xLabel?: string;
  yLabel?: string;
  /** The title of the colour bar. */
  colorLabel?: string;
  /** An end that is null fits the data. */
  xRange?: PlotRange;
  /** An end that is null fits the data. */
  yRange?: PlotRange;
  /** The values at the ends of the colour bar. An end that is null fits the data. */
  colorRange?: PlotRange;
  /** Text and booleans are always categories, and dates are never logarithmic. */
  xScale?: PlotScale;
  yScale?: PlotScale;
  /** With `category`, a column of numbers colours by group. */
  colorScale?: PlotScale;
  /** The name of a colour scheme, such as `viridis`. With `_r` it is reversed. */
  colorMap?: string;
  /** For histograms: the number of equal bins, or their edges. Default: bins with round edges. */
  bins?: number | ArrayLike<number | Date | string>;
  /** Puts bars, histograms, and bands that have one edge, on top of each other. */
  stacked?: boolean;
  /** Default: true, but more than 12 series without a label are left out of it. */
  legend?: boolean;
  /** Makes a drag set the element's `selection`. `true` selects along the axes that zoom. */
  brush?: boolean | 'x' | 'xy';
  /** Records of `data` whose points get a ring. */
  highlight?: readonly object[] | null;
  /** Makes a unit as long on one axis as on the other, so that a circle is round. */
  equalAspect?: boolean;
  /** In pixels. Default: the element's `height`. */
  height?: number;
}

// Programs read these back as arrays and numbers, which a union with column names would forbid.
// So they are checked where `plot` takes them, and loose in the types that programs name.
type ReadBack = 'x' | 'y' | 'size';

export interface PlotSeries extends Omit<SeriesInput, ReadBack> {
  x?: ArrayLike<Loose>;
  y?: ArrayLike<Loose>;
  size?: Loose;
}

export interface PlotOptions extends PlotSeries, Omit<PlotInput, ReadBack | 'series' | 'yRange'> {
  series?: readonly (PlotSeries | false | null | undefined)[];
  yRange?: readonly [Loose, Loose];
}

/** `[min, max]`, both included, or on a category axis the categories chosen. */
type Selected = readonly (number | Date | string | boolean)[];

/** What the brush of a plot covers. */
export interface PlotSelection {
  x: Selected;
  y?: Selected;
}
