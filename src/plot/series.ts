// What a plot draws, once its options have been read.
import type { Axis } from './axis.js';
import type { Categories } from './categories.js';
import type { Range } from './columns.js';
import type { SeriesInput } from './options.js';

/** The values of a series, in columns of one length. Gaps are NaN. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
  /** The other edge of a band. */
  y1?: Float64Array;
  /** The values that the colour bar stands for. */
  shades?: Float64Array;
  sizes?: Float64Array;
  /** The index of each point's record, if it has just one. */
  rows?: Float64Array;
  /** Above 0 for a point that is highlighted. */
  marks?: Float64Array;
}

export interface Series {
  /** Positions on the axes. They differ from `values` on a logarithmic axis and in a stack. */
  x: Float64Array;
  y: Float64Array;
  /** The positions at which its bars or its band start. Default: those of 0. */
  base?: Float64Array;
  /** The positions between the bins of a histogram, or between the cells of a heat map. */
  edges?: { x: Float64Array; y?: Float64Array };
  values: Points;
  /** Whether x rises, and the cursor can go by x alone. */
  sorted: boolean;
  type: NonNullable<SeriesInput['type']>;
  label: string;
  /** Whether the legend has an entry for it. */
  isListed: boolean;
  /** The text of the cell that its records have in the `color` column. */
  group?: string;
  /** The text that shows at the cursor, for the record at an index of `data`. */
  labelOf?: (row: number) => string;
  color?: string;
  size: number;
  dashed: boolean;
  closed: boolean;
}

/** What x, y, the colours or the sizes stand for. */
export interface Dimension {
  axis: Axis;
  label: string;
  /** In positions. For x and y, an end that fits the data is NaN. */
  range: Range;
  /** The names of the columns that it shows, as one text. */
  columns: string;
  categories?: Categories;
  /** Whether it has no values, from which `axis` could be told. */
  isEmpty: boolean;
}

/** Options that have been checked, with copies of their data. */
export interface Figure {
  series: Series[];
  x: Dimension;
  y: Dimension;
  shades?: Dimension;
  sizes?: Dimension & { diameters: Range };
  /** The axis that bars stand on. */
  along: 'x' | 'y';
  /** Whether the cursor and the zoom work in y as well as x: for unsorted x, a path or equal aspect. */
  planar: boolean;
  stacked: boolean;
  hasLegend: boolean;
  brush?: 'x' | 'xy';
  colorMap?: string;
  title: string;
  /** Says what could not be drawn. */
  note: string;
  equalAspect: boolean;
  height?: number;
  /** The columns that it was made from. While they live, the next figure can use them again. */
  sources: unknown;
}

/** The colour of what has no group or no value. It shows on light and on dark. */
export const GREY = '#8a8f98';

export const otherAxis = (key: 'x' | 'y'): 'x' | 'y' => (key === 'x' ? 'y' : 'x');

/** Whether it is filled from a base to its values. */
export const isFilled = ({ type }: Series): boolean =>
  type === 'bars' || type === 'histogram' || type === 'band';
