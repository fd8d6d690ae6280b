// Turns a layer into the series that draw it.
import { positionsOf } from '../axis.js';
import { cellText } from '../categories.js';
import { GREY, type Points, type Series } from '../series.js';
import type { DimensionReading } from './dimension.js';
import { groupsOf } from './groups.js';
import { heatMapOf } from './heat-map.js';
import { counted } from './histogram.js';
import type { Layer } from './layers.js';
import { indexColumn, numberColumn, type Column } from './lists.js';
import { sortedBy, summed, take } from './points.js';

/** What the layers of a plot share. */
export interface Shared {
  x: DimensionReading;
  y: DimensionReading;
  shades: DimensionReading;
  sizes: DimensionReading;
  along: 'x' | 'y';
  binEdges: Float64Array;
  /** The default x or y, by its length. */
  indices: Map<number, Column>;
}

type Shape = Pick<Series, 'values' | 'edges'> & Partial<Pick<Series, 'type' | 'sorted'>>;

function checkLengths({ at, z }: Layer, points: Points): void {
  if (z) {
    for (const [key, count, lanes] of [
      ['x', z.columns, 'columns'],
      ['y', z.rows, 'rows'],
    ] as const) {
      const { length } = points[key];
      if (length !== count) {
        throw new Error(`${at}${key} has ${length} values, but z has ${count} ${lanes}`);
      }
    }
    return;
  }
  const { x, y, y1, shades, sizes, rows, marks } = points;
  for (const [name, values] of Object.entries({ y, y1, data: shades ?? sizes ?? rows ?? marks })) {
    if (values && values.length !== x.length) {
      throw new Error(`${at}${name} has ${values.length} values, but x has ${x.length}`);
    }
  }
}

function checkOrder({ at }: Layer, { unsortedAt: index, values }: Column): void {
  if (index < 0) return;
  throw new Error(
    Number.isNaN(values[index])
      ? `${at}x[${index}] is missing. Put gaps in y.`
      : `${at}x must be sorted, but x[${index}] is below x[${index - 1}]. ` +
          "Sort it, or use type 'points' or 'path'.",
  );
}

/** Its points as they were given, and the column of their x. */
function pointsOf(layer: Layer, shared: Shared): [Points, Column] {
  const indices = (length: number): Column => {
    if (!shared.indices.has(length)) shared.indices.set(length, indexColumn(length));
    return shared.indices.get(length)!;
  };
  const { z, y1, shades, sizes, marks } = layer;
  const x = layer.x ? shared.x.columnOf(layer.x) : indices(z?.columns ?? layer.y!.cells.length);
  const y = layer.y ? shared.y.columnOf(layer.y) : indices(z?.rows ?? x.values.length);
  const named = layer.labels ?? layer.groups;
  const points = {
    x: x.values,
    y: y.values,
    y1: y1 && shared.y.columnOf(y1).values,
    shades: shades && shared.shades.columnOf(shades).values,
    sizes: sizes && shared.sizes.columnOf(sizes).values,
    rows: named && indices(named.cells.length).values,
    marks,
  };
  checkLengths(layer, points);
  return [points, x];
}

function histogramOf(points: Points, { x, binEdges }: Shared): Shape {
  const { axis } = x.dimension;
  if (axis !== 'category') {
    return { values: counted(points, binEdges, axis), edges: { x: binEdges }, sorted: true };
  }
  const ones = { x: points.x, y: new Float64Array(points.x.length).fill(1), marks: points.marks };
  return { values: summed(sortedBy(ones, 'x', -Infinity), 'x'), type: 'bars', sorted: true };
}

/** Puts the points of one series in the order and the form in which its type draws them. */
function shapeOf(layer: Layer, points: Points, x: Column, shared: Shared, isRest?: boolean): Shape {
  const { type } = layer.look;
  const [xAxis, yAxis] = [shared.x.dimension.axis, shared.y.dimension.axis];
  if (type === 'heatmap') return heatMapOf(points, layer.z, [xAxis, yAxis]);
  if (type === 'histogram') return histogramOf(points, shared);
  const key = type === 'bars' ? shared.along : 'x';
  const { axis } = shared[key].dimension;
  // Only arrays of numbers or dates have an order that the user has to see to.
  const isOrdered = !layer.hasRecords && axis !== 'category';
  if (type === 'path') return { values: points };
  if (type === 'points') {
    const { unsortedAt } = axis === 'log' ? numberColumn(positionsOf(axis, points.x)) : x;
    return { values: points, sorted: isOrdered && unsortedAt < 0 && yAxis !== 'category' };
  }
  if (isOrdered) checkOrder(layer, x);
  if (isRest && type !== 'bars') return { values: points, type: type === 'line' ? 'path' : type };
  const isReady = isOrdered && axis !== 'log';
  const values = isReady ? points : sortedBy(points, key, axis === 'log' ? 0 : -Infinity);
  const addsUp = type === 'bars' && !isOrdered;
  return { values: addsUp ? summed(values, key) : values, sorted: key === 'x' };
}

/** The rows of the small groups, with each group in the order of its x. */
function sortedWithin(rows: Int32Array, x: Float64Array): Int32Array {
  const sorted: number[] = [];
  for (let start = 0, end; (end = rows.indexOf(-1, start)) >= 0; start = end + 1) {
    const group = rows.slice(start, end).filter((row) => !Number.isNaN(x[row]));
    for (const row of group.sort((a, b) => x[a]! - x[b]!)) sorted.push(row);
    sorted.push(-1);
  }
  return new Int32Array(sorted);
}

export function seriesOf(layer: Layer, shared: Shared): Series[] {
  const [points, x] = pointsOf(layer, shared);
  const { look, labels, groups } = layer;
  const build = ({ values, ...shape }: Shape, named = labels): Series => ({
    ...look,
    sorted: false,
    isListed: true,
    ...shape,
    values,
    x: positionsOf(shared.x.dimension.axis, values.x),
    y: positionsOf(shared.y.dimension.axis, values.y),
    base: values.y1 && positionsOf(shared.y.dimension.axis, values.y1),
    labelOf: named && ((row) => cellText(named.cells[row])),
  });
  if (!groups) return [build(shapeOf(layer, points, x, shared))];
  return groupsOf(groups.cells).map(({ name, rows, isRest, isGrey }) => {
    const isJoined = isRest && (look.type === 'line' || look.type === 'band');
    const own = take(points, isJoined ? sortedWithin(rows, points.x) : rows);
    return {
      ...build(shapeOf(layer, own, x, shared, isRest), labels ?? (isRest ? groups : undefined)),
      group: name,
      label: look.label ? `${look.label}, ${name}` : name,
      color: isGrey ? GREY : undefined,
    };
  });
}
