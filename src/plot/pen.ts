import { clamp } from '../core/numbers.js';

type Point = [x: number, y: number];

// In pixels. A canvas misplaces or drops a path that goes much further, and is slow to dash it.
const REACH = 50_000;
// Stands in for an infinite place, with which no crossing can be worked out.
const FAR = 1e150;

export const isInReach = (x: number, y: number): boolean =>
  Math.abs(x) <= REACH && Math.abs(y) <= REACH;

export const withinReach = (pixels: number): number => clamp(pixels, -REACH, REACH);

/** Slides a point along its line to `other`, until its x (0) or its y (1) is within reach. */
function slid(point: Point, other: Point, axis: 0 | 1): Point {
  const edge = withinReach(point[axis]);
  if (edge === point[axis]) return point;
  const across = axis ? 0 : 1;
  // Counting from the nearer end keeps the digits that matter.
  const [near, far] =
    Math.abs(point[axis]) < Math.abs(other[axis]) ? [point, other] : [other, point];
  const share = (edge - near[axis]) / (far[axis] - near[axis]);
  const crossing = near[across] + share * (far[across] - near[across]);
  return axis ? [crossing, edge] : [edge, crossing];
}

/** The part of a line that is within reach, if any is. */
function clipped(from: Point, to: Point): [Point, Point] | undefined {
  for (const axis of [0, 1] as const) {
    const [a, b] = [from[axis], to[axis]];
    if (Math.min(a, b) > REACH || Math.max(a, b) < -REACH) return undefined;
    [from, to] = [slid(from, to, axis), slid(to, from, axis)];
  }
  return [from, to];
}

const bounded = (x: number, y: number): Point => [clamp(x, -FAR, FAR), clamp(y, -FAR, FAR)];

/** Adds lines to a path, less their parts that are far off the canvas, as in a deep zoom. */
export class Pen {
  readonly #path: Path2D;
  #start: Point = [0, 0];
  #x = 0;
  #y = 0;
  #isCut = false;

  constructor(path: Path2D) {
    this.#path = path;
  }

  moveTo(x: number, y: number): void {
    this.#start = [x, y];
    this.#x = x;
    this.#y = y;
    this.#isCut = false;
    if (isInReach(x, y)) this.#path.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    if (isInReach(x, y) && isInReach(this.#x, this.#y)) this.#path.lineTo(x, y);
    else this.#cutLineTo(x, y);
    this.#x = x;
    this.#y = y;
  }

  close(): void {
    if (this.#isCut) this.lineTo(...this.#start);
    else this.#path.closePath();
  }

  #cutLineTo(x: number, y: number): void {
    this.#isCut = true;
    const line = clipped(bounded(this.#x, this.#y), bounded(x, y));
    if (!line) return;
    if (!isInReach(this.#x, this.#y)) this.#path.moveTo(...line[0]);
    this.#path.lineTo(...line[1]);
  }
}
