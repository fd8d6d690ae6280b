import { Blocks } from './blocks.js';
import { extent, type Range } from './columns.js';
import { band, bars, histogram } from './filled-paths.js';
import { eachColumn, type Frame, type Paths } from './frame.js';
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

/** The next index to draw. It passes over points within `near` pixels of this one, but not the end of a run. */
function nextApart(
  { x, y }: Series,
  { toX, toY, indices }: Frame,
  index: number,
  near: number,
): number {
  const lastX = toX(x[index]!);
  const lastY = toY(y[index]!);
  const last = indices[1] - 1;
  let i = index + 1;
  while (i < last && Math.abs(toX(x[i]!) - lastX) + Math.abs(toY(y[i]!) - lastY) < near) {
    if (isGap(x[i + 1]) || isGap(y[i + 1])) break;
    i++;
  }
  return i;
}

/** Joins every point to the next. Points between gaps that all fall on one spot are a dot. */
const joined: Builder = (series, frame, paths) => {
  const { x, y, size, closed } = series;
  const { toX, toY, indices, ratio } = frame;
  const [from, to] = indices;
  const near = to - from > MAX_JOINED_POINTS ? 2 * ratio : 0.5;
  const pen = new Pen(paths.stroke);
  // How many points have been drawn since the last gap.
  let run = 0;
  let isSpot = true;
  let lastX = 0;
  let lastY = 0;
  // The step past the last point counts as a gap, which ends the last run.
  for (let i = from; i <= to; i = run < 2 ? i + 1 : nextApart(series, frame, i, near)) {
    const px = i < to ? toX(x[i]!) : NaN;
    const py = toY(y[i]!);
    if (isGap(px) || isGap(py)) {
      if (run && isSpot) dot(paths.fill, lastX, lastY, (size + 0.5) * ratio);
      else if (run && closed) pen.close();
      run = 0;
    } else {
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
const denseLine: Builder = (series, frame, { stroke, blocks }) => {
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
    blocks.add(column, column + width, toY(max) - width / 2, toY(min) + width / 2);
  });
};

const line: Builder = (series, frame, paths) => {
  const [from, to] = frame.indices;
  const isDense = to - from > Math.max(MAX_JOINED_POINTS, 2 * frame.box.width);
  if (isDense) denseLine(series, frame, paths);
  else joined(series, frame, paths);
};

/** Draws many points as the cells of a fine grid that hold any. Neighbours in a row are one rectangle. */
const densePoints: Builder = ({ x, y, size }, { toX, toY, indices, box, ratio }, { blocks }) => {
  const cell = Math.max(1, Math.round(Math.min(size, 2) * ratio));
  const { left, top, width, height } = box;
  // One more column, always empty, ends the last run of each row.
  const columns = Math.floor(width / cell) + 2;
  const taken = new Uint8Array(columns * (Math.floor(height / cell) + 1));
  for (let i = indices[0], end = indices[1]; i < end; i++) {
    const px = toX(x[i]!) - left;
    const py = toY(y[i]!) - top;
    if (px >= 0 && px <= width && py >= 0 && py <= height) {
      taken[((py / cell) | 0) * columns + ((px / cell) | 0)] = 1;
    }
  }
  for (let start = taken.indexOf(1); start >= 0;) {
    const end = taken.indexOf(0, start);
    const runLeft = Math.round(left) + (start % columns) * cell;
    const runTop = Math.round(top) + Math.floor(start / columns) * cell;
    blocks.add(runLeft, runLeft + (end - start) * cell, runTop, runTop + cell);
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
 * What is stroked and filled for a series. uPlot's own path builders are of no use here: they
 * need one x for all series, and null for a gap, which a typed array cannot hold.
 */
export function pathsFor(series: Series, frame: Frame): Paths {
  const paths = {
    stroke: new Path2D(),
    fill: new Path2D(),
    blocks: new Blocks(),
    shaded: new Map(),
  };
  if (series.size && series.type !== 'heatmap') BUILDERS[series.type](series, frame, paths);
  return paths;
}
