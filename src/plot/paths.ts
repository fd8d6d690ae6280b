import { extent, type Range } from './columns.js';
import { band, bars, histogram } from './filled-paths.js';
import { block, eachColumn, type Frame, type Paths } from './frame.js';
import { isInReach, Pen } from './pen.js';
import type { Series } from './series.js';

type Builder = (series: Series, frame: Frame, paths: Paths) => void;

// Beyond this many, round points cost more than a frame to fill.
export const MAX_ROUND_POINTS = 3000;
// A line of up to this many points is always stroked point by point, which is then fast enough.
const MAX_JOINED_POINTS = 2000;

function dot(path: Path2D, x: number, y: number, radius: number): void {
  if (!isInReach(x, y)) return;
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Joins every point to the next. Points between gaps that all fall on one spot are a dot. */
const joined: Builder = ({ x, y, size, closed }, { toX, toY, indices, ratio }, paths) => {
  const [from, to] = indices;
  // A point this near to the last one drawn is passed over.
  const near = to - from > MAX_JOINED_POINTS ? 2 * ratio : 0.5;
  const isNear = (dx: number, dy: number): boolean => Math.abs(dx) + Math.abs(dy) < near;
  const pen = new Pen(paths.stroke);
  // How many points have been drawn since the last gap.
  let run = 0;
  let isSpot = true;
  let lastX = 0;
  let lastY = 0;
  // The step past the last point counts as a gap, which ends the last run.
  for (let i = from; i <= to; i++) {
    const px = i < to ? toX(x[i]!) : NaN;
    const py = toY(y[i]!);
    if (isGap(px) || isGap(py)) {
      if (run && isSpot) dot(paths.fill, lastX, lastY, (size + 0.5) * ratio);
      else if (run && closed) pen.close();
      run = 0;
    } else if (run < 2 || i === to - 1 || !isNear(px - lastX, py - lastY) || isGap(y[i + 1])) {
      if (run === 0) pen.moveTo(px, py);
      else pen.lineTo(px, py);
      isSpot = run === 0 || (isSpot && Math.abs(px - lastX) + Math.abs(py - lastY) < 0.5);
      run++;
      lastX = px;
      lastY = py;
    }
  }
};

const isGap = (value?: number): boolean => Number.isNaN(value);

/** A line with many points to a pixel: an upright bar for each column, which keeps every spike. */
const denseLine: Builder = (series, frame, { stroke, fill }) => {
  const { x, y } = series;
  const { toX, toY } = frame;
  const width = series.size * frame.ratio;
  const pen = new Pen(stroke);
  eachColumn(x, toX, frame.indices, (column, first, end) => {
    let [min, max] = extent(y, first, end);
    if (min > max) return;
    const before = y[first - 1] ?? NaN;
    if (!isGap(before + y[first]!)) {
      const beforeX = toX(x[first - 1]!);
      if (column - beforeX <= 1) {
        min = Math.min(min, before);
        max = Math.max(max, before);
      } else {
        pen.moveTo(beforeX, toY(before));
        pen.lineTo(column, toY(y[first]!));
      }
    }
    block(fill, column, column + width, toY(max) - width / 2, toY(min) + width / 2);
  });
};

const line: Builder = (series, frame, paths) => {
  const [from, to] = frame.indices;
  const isDense = to - from > Math.max(MAX_JOINED_POINTS, 2 * frame.box.width);
  if (isDense) denseLine(series, frame, paths);
  else joined(series, frame, paths);
};

/** Draws many points as the cells of a fine grid that hold any. Neighbours in a row are one rectangle. */
const densePoints: Builder = ({ x, y, size }, { toX, toY, indices, box, ratio }, { fill }) => {
  const cell = Math.max(1, Math.round(Math.min(size, 2) * ratio));
  // One more column, always empty, ends the last run of each row.
  const columns = Math.floor(box.width / cell) + 2;
  const taken = new Uint8Array(columns * (Math.floor(box.height / cell) + 1));
  for (let i = indices[0]; i < indices[1]; i++) {
    const px = toX(x[i]!) - box.left;
    const py = toY(y[i]!) - box.top;
    if (px >= 0 && px <= box.width && py >= 0 && py <= box.height) {
      taken[Math.floor(py / cell) * columns + Math.floor(px / cell)] = 1;
    }
  }
  for (let start = taken.indexOf(1); start >= 0;) {
    const end = taken.indexOf(0, start);
    const left = Math.round(box.left) + (start % columns) * cell;
    const top = Math.round(box.top) + Math.floor(start / columns) * cell;
    fill.rect(left, top, (end - start) * cell, cell);
    start = taken.indexOf(1, end);
  }
};

const points: Builder = (series, frame, paths) => {
  const { toX, toY, indices, box } = frame;
  const radius = (series.size * frame.ratio) / 2;
  const inView: Range[] = [];
  for (let i = indices[0]; i < indices[1]; i++) {
    const px = toX(series.x[i]!);
    const py = toY(series.y[i]!);
    const inside =
      Math.abs(px - box.left - box.width / 2) <= box.width / 2 + radius &&
      Math.abs(py - box.top - box.height / 2) <= box.height / 2 + radius;
    if (!inside) continue;
    inView.push([px, py]);
    if (inView.length > MAX_ROUND_POINTS) return densePoints(series, frame, paths);
  }
  for (const [px, py] of inView) dot(paths.fill, px, py, radius);
};

const BUILDERS = { line, points, bars, path: joined, histogram, band };

/**
 * What uPlot strokes and fills for a series. uPlot's own path builders are of no use here: they
 * need one x for all series, and null for a gap, which a typed array cannot hold.
 */
export function pathsFor(series: Series, frame: Frame): Paths {
  const paths = { stroke: new Path2D(), fill: new Path2D() };
  if (series.size && series.type !== 'heatmap') BUILDERS[series.type](series, frame, paths);
  return paths;
}
