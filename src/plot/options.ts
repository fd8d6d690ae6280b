/** Numbers, in an array or a typed array. `null`, `undefined` and `NaN` are gaps. */
type PlotValues = ArrayLike<number | null | undefined>;

/** Numbers, or for a time axis Dates or ISO 8601 text. */
type PlotPositions = ArrayLike<number | Date | string | null | undefined>;

export interface PlotSeries {
  /** Default: 0, 1, 2 and so on. It must rise for a `line` and for `bars`. */
  x?: PlotPositions;
  y?: PlotValues;
  /** A `path` joins its points in the order given. Default: `line`. */
  type?: 'line' | 'points' | 'bars' | 'path';
  /** Its name in the legend. */
  label?: string;
  /** Any CSS colour. */
  color?: string;
  /** In pixels: the thickness of a line or a path, or the diameter of points. */
  size?: number;
  dashed?: boolean;
  /** Joins the end of a path to its start. */
  closed?: boolean;
}

/** One series, or with `series` several, for which its other series options are the defaults. */
export interface PlotOptions extends PlotSeries {
  /** Entries that are false or null are left out. */
  series?: readonly (PlotSeries | false | null | undefined)[];
  title?: string;
  xLabel?: string;
  yLabel?: string;
  /** An end that is null fits the data. */
  xRange?: readonly [number | Date | string | null, number | Date | string | null];
  /** An end that is null fits the data. */
  yRange?: readonly [number | null, number | null];
  /** Makes a unit as long on one axis as on the other, so that a circle is round. */
  equalAspect?: boolean;
  /** In pixels. Default: the element's `height`. */
  height?: number;
}
