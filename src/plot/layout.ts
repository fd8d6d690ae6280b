// Where the axes go, and which ticks they have room for. Lengths are in CSS pixels.
import { clamp } from '../core/numbers.js';
import { isTimeAxis, positionOf, type Axis } from './axis.js';
import {
  categoryTicks,
  FONT_SIZE,
  roomBelow,
  slantedSize,
  type Measure,
  type Tick,
} from './category-ticks.js';
import type { Range } from './columns.js';
import { tickTexts } from './labels.js';
import { withEqualAspect, type Ranges, type Size } from './ranges.js';
import { lengthShare, shareOf } from './scale.js';
import type { Figure } from './series.js';
import { spacings, type Spacing } from './ticks.js';

export const TITLE_SIZE = FONT_SIZE + 8;
/** Between the area and the labels of its ticks. */
export const LABEL_GAP = 6;
export const PADDING = { top: 10, right: 18 };

// This fits most labels, so that the area seldom shifts when the data changes.
const LEAST_Y_SIZE = 40;
// The distance between ticks below which an axis looks crowded.
const X_DISTANCE = 56;
const Y_DISTANCE = 36;
// The room between labels, and between a label and the edge of the canvas.
const BETWEEN_LABELS = 16;
const MARGIN = 2;
const MOST_TICKS = 200;

// The labels of categories on y take at most this share of the width.
const MOST_Y_SHARE = 0.35;

interface AxisLayout {
  /** The room that the labels take across the axis. */
  size: number;
  ticks: Tick[];
  isSlanted?: boolean;
}

export interface Layout {
  /** With equal aspect, one is wider than was asked for. */
  ranges: Ranges;
  area: Size & { left: number; top: number };
  x: AxisLayout;
  y: AxisLayout;
}

interface AxisRoom {
  range: Range;
  axis: Axis;
  length: number;
  /** The distance that ticks should keep. */
  distance: number;
  /** The distance that ticks with these labels must keep. */
  roomFor(ticks: Tick[]): number;
}

/** The closest round ticks that have room. Failing that, the outermost two of some, or the shortest. */
export function chooseTicks({ range, axis, length, distance, roomFor }: AxisRoom): Tick[] {
  const labelled = ({ values, step }: Spacing): Tick[] =>
    tickTexts(values, step, axis).map((text, i) => {
      const at = shareOf(range, positionOf(axis, values[i]!));
      return { at, labelAt: at, text };
    });
  const keep = (values: number[], pixels: number): boolean =>
    values.slice(1).every((value, i) => {
      const step = positionOf(axis, value) - positionOf(axis, values[i]!);
      return lengthShare(range, step) * length >= pixels;
    });
  const crowded: Spacing[] = [];
  for (const spacing of spacings(range, clamp(length / distance, 6, MOST_TICKS), axis)) {
    if (spacing.values.length < 2 && crowded.length) break;
    if (!spacing.values.length) continue;
    crowded.unshift(spacing);
    if (!keep(spacing.values, distance)) continue;
    const ticks = labelled(spacing);
    if (keep(spacing.values, roomFor(ticks))) return ticks;
  }
  for (const { step, values } of crowded) {
    const ends = [values[0]!, values.at(-1)!];
    const ticks = labelled({ step, values: ends });
    if (keep(ends, roomFor(ticks))) return ticks;
  }
  const [widest] = crowded;
  const alone = widest?.values.flatMap((value) => labelled({ ...widest, values: [value] })) ?? [];
  return alone.sort((a, b) => a.text.length - b.text.length).slice(0, 1);
}

const widthOf = (ticks: Tick[], measure: Measure): number =>
  Math.max(0, ...ticks.flatMap(({ text }) => text.split('\n').map(measure)));

function yTicks(range: Range, axis: Axis, length: number): Tick[] {
  const roomFor = (): number => FONT_SIZE + MARGIN;
  const ticks = chooseTicks({ range, axis, length, distance: Y_DISTANCE, roomFor });
  return ticks.map((tick) => ({ ...tick, text: tick.text.replace('\n', ' ') }));
}

/** A label that would reach past the edge of the canvas is moved in. */
function xTicks(
  range: Range,
  axis: Axis,
  { left, width }: Layout['area'],
  measure: Measure,
): Tick[] {
  // There is always room for that move, or the ticks would change while the plot is panned.
  const roomFor = (ticks: Tick[]): number => {
    const widest = widthOf(ticks, measure);
    const moves = [left, PADDING.right].map((side) => Math.max(0, widest / 2 + MARGIN - side));
    return widest + BETWEEN_LABELS + moves[0]! + moves[1]!;
  };
  const ticks = chooseTicks({ range, axis, length: width, distance: X_DISTANCE, roomFor });
  return ticks.flatMap((tick) => {
    const half = widthOf([tick], measure) / 2 + MARGIN;
    const [first, last] = [(half - left) / width, 1 + (PADDING.right - half) / width];
    return first > last ? [] : { ...tick, labelAt: clamp(tick.at, first, last) };
  });
}

export function layOut(figure: Figure, wanted: Ranges, canvas: Size, measure: Measure): Layout {
  const { x, y, equalAspect } = figure;
  const withYSize = (size: number): Layout => {
    const left = size + (y.label ? TITLE_SIZE : 0);
    const width = Math.max(1, canvas.width - left - PADDING.right);
    const slant =
      x.categories && slantedSize(x.categories, wanted.x, width, canvas.height, measure);
    const xSize = slant ? slant + LABEL_GAP : isTimeAxis(x.axis) ? 40 : 24;
    const height = Math.max(1, canvas.height - PADDING.top - xSize - (x.label ? TITLE_SIZE : 0));
    const area = { left, top: PADDING.top, width, height };
    const ranges = equalAspect ? withEqualAspect(wanted, area, figure) : wanted;
    const ticks = y.categories
      ? categoryTicks(y.categories, ranges.y, height, measure, {
          widthAt: () => canvas.width * MOST_Y_SHARE,
        })
      : yTicks(ranges.y, y.axis, height);
    const needed = Math.ceil(widthOf(ticks, measure)) + LABEL_GAP + MARGIN;
    const fits = needed <= size;
    // With equal aspect a narrower area has other ticks, so they are chosen again.
    if (!fits && needed - size < width) return withYSize(needed);
    const below = x.categories
      ? categoryTicks(x.categories, ranges.x, width, measure, roomBelow(slant, left, width))
      : xTicks(ranges.x, x.axis, area, measure);
    return {
      ranges,
      area,
      x: { size: xSize, ticks: below, isSlanted: !!slant },
      y: { size, ticks: fits ? ticks : [] },
    };
  };
  return withYSize(LEAST_Y_SIZE);
}
