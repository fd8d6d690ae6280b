// What uPlot's one colour for each series cannot draw: mapped points, heat maps and rings.
import { clamp } from '../core/numbers.js';
import { LEVELS } from './colors.js';
import { lowerBound } from './columns.js';
import type { Surface } from './frame.js';
import { MAX_ROUND_POINTS } from './paths.js';
import type { Raster, Sheet } from './raster.js';
import { GREY, type Series } from './series.js';

export interface Easel extends Surface {
  context: CanvasRenderingContext2D;
  raster: Raster;
  ink: string;
  colorOf(series: Series): string;
  /** In CSS pixels. */
  diameterOf(series: Series, index: number): number;
}

// In CSS pixels.
const CROWDED_DIAMETER = 2;
const RING_GAP = 4;
// The series of a crowd are drawn in this many turns, or the last would hide the others.
const TURNS = 32;

/** Whether it has points whose colour or size comes from a column. */
export const isMapped = ({ type, group, values }: Series): boolean =>
  type === 'points' && (group !== undefined || !!values.shades || !!values.sizes);

interface Dot {
  series: Series;
  index: number;
  x: number;
  y: number;
  radius: number;
}

/** The points in view that pass a test, up to one more than can be drawn round. */
function dotsOf(all: Series[], easel: Easel, test: (series: Series, i: number) => boolean): Dot[] {
  const { toX, toY, box, ratio } = easel;
  const dots: Dot[] = [];
  for (const series of all) {
    for (let index = 0; index < series.x.length; index++) {
      if (!test(series, index)) continue;
      const x = toX(series.x[index]!);
      const y = toY(series.y[index]!);
      const radius = (easel.diameterOf(series, index) * ratio) / 2;
      const isInside =
        Math.abs(x - box.left - box.width / 2) <= box.width / 2 + radius &&
        Math.abs(y - box.top - box.height / 2) <= box.height / 2 + radius;
      if (isInside && dots.push({ series, index, x, y, radius }) > MAX_ROUND_POINTS) return dots;
    }
  }
  return dots;
}

/** Sets the pixels of a square, which without its corners passes for a dot. */
function stamp(
  { pixels, width, height }: Sheet,
  left: number,
  top: number,
  side: number,
  color: number,
): void {
  const bottom = top + side - 1;
  for (let row = Math.max(0, top); row <= bottom && row < height; row++) {
    const inset = side > 3 && (row === top || row === bottom) ? (side + 1) >> 2 : 0;
    const end = row * width + Math.min(width, left + side - inset);
    for (let at = row * width + Math.max(0, left + inset); at < end; at++) pixels[at] = color;
  }
}

/** Draws points in whole pixels. */
function paintCrowd(all: Series[], easel: Easel): void {
  const { toX, toY, box, ratio, ramp, raster, diameterOf } = easel;
  const colors = raster.pixelsOf([...ramp.colors, ...all.map(easel.colorOf)]);
  const paint = (sheet: Sheet, series: Series, own: number, from: number, to: number): void => {
    const { x, y } = series;
    const { shades, sizes } = series.values;
    const levels = shades && ramp.levelsOf(shades);
    const least = Math.min(series.size, CROWDED_DIAMETER);
    for (let i = from; i < to; i++) {
      const side = ((sizes ? diameterOf(series, i) : least) * ratio + 0.5) | 0 || 1;
      const left = Math.floor(toX(x[i]!) - box.left - side / 2 + 0.5);
      const top = Math.floor(toY(y[i]!) - box.top - side / 2 + 0.5);
      if (!(left > -side && left < sheet.width && top > -side && top < sheet.height)) continue;
      stamp(sheet, left | 0, top | 0, side, levels ? colors[levels[i]!]! : own);
    }
  };
  raster.draw(easel.context, box, (sheet) => {
    for (let turn = 0; turn < TURNS; turn++) {
      all.forEach((series, n) => {
        // Grey points go under all others, so the first turn draws them all.
        const turns = series.color === GREY ? 1 : TURNS;
        const startOf = (turn: number): number =>
          Math.floor(series.x.length * Math.min(1, turn / turns));
        paint(sheet, series, colors[ramp.colors.length + n]!, startOf(turn), startOf(turn + 1));
      });
    }
  });
}

export function paintPoints(all: Series[], easel: Easel): void {
  const { context, ramp } = easel;
  const dots = dotsOf(all, easel, () => true);
  if (dots.length > MAX_ROUND_POINTS) return paintCrowd(all, easel);
  // An outline parts points that overlap, and shows those that have the colour of the page.
  context.strokeStyle = `color-mix(in srgb,${easel.ink} 40%,transparent)`;
  context.lineWidth = 0.6 * easel.ratio;
  for (const { series, index, x, y, radius } of dots.sort((a, b) => b.radius - a.radius)) {
    const { shades } = series.values;
    context.fillStyle = shades
      ? ramp.colors[ramp.levelsOf(shades)[index]!]!
      : easel.colorOf(series);
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

/** For each of `count` pixels from `start`, the index of the cell that covers it, or -1. */
function cellsAt(edges: Float64Array, start: number, count: number): Int32Array {
  return Int32Array.from({ length: count }, (_, pixel) => {
    const next = lowerBound(edges, start + pixel + 0.5);
    return next < edges.length ? next - 1 : -1;
  });
}

function paintLine(
  line: Int32Array,
  columns: Int32Array,
  levels: Uint8Array,
  colors: Int32Array,
): void {
  for (let x = 0; x < line.length; x++) {
    const column = columns[x]!;
    if (column >= 0) line[x] = colors[levels[column]!]!;
  }
}

export function paintHeatMap({ edges, values }: Series, easel: Easel): void {
  const { toX, toY, box, ramp, raster } = easel;
  const colors = raster.pixelsOf(ramp.colors).fill(0, LEVELS);
  const levels = ramp.levelsOf(values.shades!);
  const perRow = edges!.x.length - 1;
  raster.draw(easel.context, box, ({ pixels, width, height }) => {
    const columns = cellsAt(edges!.x.map(toX), box.left, width);
    // Rows count up from the bottom, and pixels down from the top.
    const upwards = edges!.y!.map((y) => -toY(y));
    const rows = cellsAt(upwards, -box.top - height, height).reverse();
    rows.forEach((row, y) => {
      if (row < 0) return;
      const line = pixels.subarray(y * width, (y + 1) * width);
      if (row === rows[y - 1]) line.set(pixels.subarray((y - 1) * width, y * width));
      else paintLine(line, columns, levels.subarray(row * perRow), colors);
    });
  });
}

/** Rings the highlighted points in black and white, one of which shows on any colour. */
export function paintRings(shown: Series[], easel: Easel, [ink, paper]: [string, string]): void {
  const { context, ratio } = easel;
  const marked = shown.filter(({ values }) => values.marks);
  const rings = new Path2D();
  for (const { x, y, radius } of dotsOf(marked, easel, ({ values }, i) => values.marks![i]! > 0)) {
    const outer = Math.max(radius, 3 * ratio) + RING_GAP * ratio;
    rings.moveTo(x + outer, y);
    rings.arc(x, y, outer, 0, 2 * Math.PI);
  }
  for (const [strokeStyle, width] of [
    [paper, 5],
    [ink, 2],
  ] as const) {
    Object.assign(context, { strokeStyle, lineWidth: width * ratio }).stroke(rings);
  }
}

/** The colours of a line's shades, along x. */
export function gradientOf({ x, values }: Series, easel: Easel, [from, to]: [number, number]) {
  const { context, toX, box, ramp } = easel;
  const gradient = context.createLinearGradient(box.left, 0, box.left + box.width, 0);
  const levels = ramp.levelsOf(values.shades!);
  const step = Math.ceil((to - from) / box.width);
  for (let i = from; i < to; i += step) {
    const share = clamp((toX(x[i]!) - box.left) / box.width, 0, 1);
    gradient.addColorStop(share, ramp.colors[levels[i]!]!);
  }
  return gradient;
}
