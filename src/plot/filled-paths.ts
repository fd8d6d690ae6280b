// The shapes that reach from a base to their values: bars, histograms and bands.
import { Blocks } from './blocks.js';
import { extent, type Range } from './columns.js';
import { eachColumn, type Frame, type Paths } from './frame.js';
import { withinReach } from './pen.js';
import { otherAxis, type Series } from './series.js';

// In CSS pixels. Narrower bins have no line between them.
const LEAST_PARTED_BIN = 4;

/** What the values between two indices cover, with their bases. Undefined if all are gaps. */
function covered(
  tops: Float64Array,
  base: Float64Array | undefined,
  zero: number,
  first: number,
  end: number,
): Range | undefined {
  const [min, max] = extent(tops, first, end);
  const [low, high] = base ? extent(base, first, end) : [zero, zero];
  return min <= max && low <= high ? [Math.min(min, low), Math.max(max, high)] : undefined;
}

export function bars(series: Series, frame: Frame, { blocks, shaded }: Paths): void {
  const { toX, toY, bar, along, zero, ramp } = frame;
  const { shades } = series.values;
  const levels = shades && ramp.levelsOf(shades);
  const positions = series[along];
  const blocksAt = (index: number): Blocks => {
    if (!levels) return blocks;
    const color = ramp.colors[levels[index]!]!;
    return shaded.get(color) ?? shaded.set(color, new Blocks()).get(color)!;
  };
  // Pixels count down the canvas, so those of y are turned round to rise with its positions.
  const toPixel = along === 'x' ? toX : (y: number) => -toY(y);
  eachColumn(positions, toPixel, frame.indices, (_, first, end) => {
    const [low, high] = covered(series[otherAxis(along)], series.base, zero, first, end) ?? [0, 0];
    if (low === high) return;
    const start = (along === 'x' ? toX : toY)(positions[first]!) + bar[0];
    if (along === 'x') blocksAt(first).add(start, start + bar[1], toY(high), toY(low));
    else blocksAt(first).add(Math.round(toX(low)), Math.round(toX(high)), start, start + bar[1]);
  });
}

export function histogram({ y, base, edges }: Series, frame: Frame, { blocks }: Paths): void {
  const { toX, toY, zero, ratio } = frame;
  eachColumn(edges!.x, toX, frame.indices, (_, first, end) => {
    const [low, high] = covered(y, base, zero, first, end) ?? [0, 0];
    if (low === high) return;
    const [left, right] = [first, end].map((i) => Math.round(toX(edges!.x[i]!))) as Range;
    const gap = right - left >= LEAST_PARTED_BIN * ratio ? Math.round(ratio) : 0;
    blocks.add(left + gap, right, toY(high), toY(low));
  });
}

export function band({ x, y, base, sorted }: Series, frame: Frame, { fill, blocks }: Paths): void {
  const { toX, toY, zero, indices, box } = frame;
  if (sorted && indices[1] - indices[0] > 2 * box.width) {
    let left: number | undefined;
    return eachColumn(x, toX, indices, (column, first, end) => {
      const range = covered(y, base, zero, first, end);
      // It reaches back to the column before, since points need not be evenly spread.
      if (range) blocks.add(left ?? column, column + 1, toY(range[1]), toY(range[0]));
      left = range && column + 1;
    });
  }
  const lineTo = (i: number, position: number): void =>
    fill.lineTo(withinReach(toX(x[i]!)), withinReach(toY(position)));
  const isGap = (i: number): boolean =>
    i === indices[1] || [x[i], y[i], base?.[i]].some(Number.isNaN);
  for (let i = indices[0], start = i; i <= indices[1]; i++) {
    if (!isGap(i)) continue;
    if (i > start) fill.moveTo(withinReach(toX(x[start]!)), withinReach(toY(y[start]!)));
    for (let j = start; j < i; j++) lineTo(j, y[j]!);
    for (let j = i - 1; j >= start; j--) lineTo(j, base?.[j] ?? zero);
    start = i + 1;
  }
}
