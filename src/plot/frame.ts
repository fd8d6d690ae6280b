import type { Blocks } from './blocks.js';
import type { Ramp } from './colors.js';
import type { Range } from './columns.js';

/** The area between the axes, in the pixels of the canvas. */
export interface Surface {
  toX(x: number): number;
  toY(y: number): number;
  box: { left: number; top: number; width: number; height: number };
  /** Canvas pixels per CSS pixel. */
  ratio: number;
  ramp: Ramp;
}

/** Where a series is drawn. */
export interface Frame extends Surface {
  /** The indices to draw. */
  indices: Range;
  /** The first edge of a bar from its position, and its width, in pixels. */
  bar: [offset: number, width: number];
  /** The axis that bars stand on. */
  along: 'x' | 'y';
  /** The position at which bars and bands start, if they have no base of their own. */
  zero: number;
}

export interface Paths {
  stroke: Path2D;
  fill: Path2D;
  blocks: Blocks;
  /** Blocks that have colours of their own. */
  shaded: Map<string, Blocks>;
}

/** Calls `visit` for each column of pixels, with the start and end index of the rising positions in it. */
export function eachColumn(
  positions: Float64Array,
  toPixel: (position: number) => number,
  [from, to]: Range,
  visit: (column: number, first: number, end: number) => void,
): void {
  for (let first = from; first < to;) {
    const column = Math.floor(toPixel(positions[first]!));
    const isInColumn = (i: number): boolean => i < to && toPixel(positions[i]!) < column + 1;
    // Strides that double and then halve find the end without placing every point.
    let last = first;
    let stride = 1;
    for (; isInColumn(last + stride); stride *= 2) last += stride;
    while ((stride >>= 1)) if (isInColumn(last + stride)) last += stride;
    visit(column, first, last + 1);
    first = last + 1;
  }
}
