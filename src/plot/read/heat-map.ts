import { DAY } from '../../core/dates.js';
import { isTimeAxis, positionOf, positionsOf, type Axis } from '../axis.js';
import { lowerBound } from '../columns.js';
import { remembered } from '../remembered.js';
import { finite } from '../scale.js';
import type { Points, Series } from '../series.js';
import type { Matrix } from './layers.js';

// Records with scattered x and y would ask for a cell at every pair of them.
const MOST_CELLS = 4_000_000;

/** The columns or the rows of a heat map. */
interface Lanes {
  /** Rising, and all different. */
  values: Float64Array;
  edges: Float64Array;
  /** The lane of each value that was given, or -1. */
  indices: Int32Array;
}

const lanesOf = remembered((given: Float64Array, axis: Axis): Lanes => {
  const hasPlace = (value: number): boolean => !Number.isNaN(positionOf(axis, value));
  const values = Float64Array.from(new Set(given)).filter(hasPlace).sort();
  const middles = positionsOf(axis, values);
  const last = middles.length - 1;
  const lone = isTimeAxis(axis) ? DAY : 1;
  const halfStep = (i: number): number => (last ? middles[i + 1]! / 2 - middles[i]! / 2 : lone / 2);
  const edges = Float64Array.from({ length: last < 0 ? 0 : last + 2 }, (_, i) =>
    finite(i ? middles[i - 1]! + halfStep(Math.min(i, last) - 1) : middles[0]! - halfStep(0)),
  );
  const indices = new Int32Array(given.length);
  given.forEach((value, i) => (indices[i] = hasPlace(value) ? lowerBound(values, value) : -1));
  return { values, edges, indices };
});

/** The x and y of each cell. */
const gridOf = remembered((columns: Lanes, rows: Lanes): Points => {
  const [width, height] = [columns.values.length, rows.values.length];
  const [x, y] = [new Float64Array(width * height), new Float64Array(width * height)];
  rows.values.forEach((value, row) => {
    x.set(columns.values, row * width);
    y.fill(value, row * width, (row + 1) * width);
  });
  return { x, y };
});

/** The mean shade of what falls in each cell, or its count. */
function gathered(
  given: Points,
  matrix: Matrix | undefined,
  columns: Lanes,
  rows: Lanes,
): Pick<Points, 'shades' | 'marks'> {
  const width = columns.values.length;
  const blank = (): Float64Array => new Float64Array(width * rows.values.length);
  const [means, counts] = [blank(), blank()];
  const marks = given.marks && !matrix ? blank() : undefined;
  const shades = matrix?.values ?? given.shades;
  for (let i = 0; i < (shades ?? given.x).length; i++) {
    const column = columns.indices[matrix ? i % matrix.columns : i]!;
    const row = rows.indices[matrix ? Math.floor(i / matrix.columns) : i]!;
    if (column < 0 || row < 0 || Number.isNaN(shades?.[i])) continue;
    const cell = row * width + column;
    const count = ++counts[cell]!;
    // A running mean, since a sum could overflow.
    means[cell]! += shades ? shades[i]! / count - means[cell]! / count : 1;
    if (marks) marks[cell]! += given.marks![i]!;
  }
  for (let cell = 0; cell < means.length; cell++) if (!counts[cell]) means[cell] = NaN;
  return { shades: means, marks };
}

/**
 * A point for each cell, row after row from the bottom. With a matrix, `given` has the x of its
 * columns and the y of its rows. Otherwise a cell has the mean shade of its records, or their count.
 */
export function heatMapOf(
  given: Points,
  matrix: Matrix | undefined,
  [xAxis, yAxis]: [Axis, Axis],
): Pick<Series, 'values' | 'edges'> {
  const [columns, rows] = [lanesOf(given.x, xAxis), lanesOf(given.y, yAxis)];
  const [width, height] = [columns.values.length, rows.values.length];
  if (!matrix && width * height > MOST_CELLS) {
    throw new Error(
      `a heat map of ${width} different x and ${height} different y has too many cells. ` +
        "Round them, or use type 'points'.",
    );
  }
  const isInOrder = [columns, rows].every(({ indices }) => indices.every((lane, i) => lane === i));
  const cells =
    matrix && isInOrder ? { shades: matrix.values } : gathered(given, matrix, columns, rows);
  return {
    values: { ...gridOf(columns, rows), ...cells },
    edges: { x: columns.edges, y: rows.edges },
  };
}
