// The values under the cursor as text, with the digits that tell them from their neighbours.
import { isTimeAxis, valueOf } from './axis.js';
import type { Categories } from './categories.js';
import { wholeExtent, type Range } from './columns.js';
import type { Pick } from './cursor.js';
import { digitsFor, numberText, timeText } from './labels.js';
import { magnitude, span } from './scale.js';
import type { Dimension, Figure } from './series.js';

export interface Readout {
  /** Empty if there is no value. */
  text: string;
  /** The width of the longest text, in digits. It does not change with the cursor. */
  room: number;
  isCategory?: boolean;
}

const X_DIGITS = 8;
const Y_DIGITS = 4;
// The width, in digits, of a sign, a point and leading zeros or an exponent.
const AROUND_DIGITS = 4;
const DAY_ROOM = 10;
const TIME_ROOM = 20;
const MOST_CATEGORY_ROOM = 24;
// The room for a category is worked out from this many, since it is at each move of the cursor.
const SAMPLED_CATEGORIES = 100;

/** The least of these distances that parts any two values. */
const closest = (...distances: number[]): number =>
  Math.min(Number.MAX_VALUE, ...distances.filter((distance) => distance > 0));

function categoryRoom(categories: Categories): number {
  const sampled = categories.values.slice(-SAMPLED_CATEGORIES);
  const lengths = sampled.map((value) => categories.textAt(categories.indexOf(value)).length);
  return Math.min(MOST_CATEGORY_ROOM, Math.max(0, ...lengths) + 2);
}

/** The readout of a category or a time. Undefined on an axis of numbers. */
function wordyReadout({ axis, categories }: Dimension, value: number): Readout | undefined {
  const isGap = Number.isNaN(value);
  if (categories) {
    const text = isGap ? '' : categories.textAt(value);
    return { text, room: categoryRoom(categories), isCategory: true };
  }
  if (!isTimeAxis(axis)) return undefined;
  return { text: isGap ? '' : timeText(value, axis), room: axis === 'time' ? TIME_ROOM : DAY_ROOM };
}

const spanOfValues = ({ axis }: Dimension, view: Range): number =>
  span(view.map((end) => valueOf(axis, end)) as Range);

/** The value at an index of a column. `view` is the range of positions on show. */
export function valueReadout(
  values: Float64Array,
  index: number | undefined,
  dimension: Dimension,
  view: Range,
): Readout {
  const value = values[index ?? -1] ?? NaN;
  const own = wholeExtent(values);
  const spread = closest(spanOfValues(dimension, view), span(own));
  const largest = span(own) >= 0 ? magnitude(own) : 0;
  return (
    wordyReadout(dimension, value) ?? {
      text: Number.isNaN(value) ? '' : numberText(value, digitsFor(value, spread, Y_DIGITS)),
      room: digitsFor(largest, spread, Y_DIGITS) + AROUND_DIGITS,
    }
  );
}

export const between = (from: Readout, to: Readout): Readout => ({
  text: from.text && to.text && `${from.text} – ${to.text}`,
  room: from.room + to.room,
});

/** The edges of the bin under the cursor, or with no cursor the room for them. */
function binReadout(edges: Float64Array, x: Dimension, view: Range, index?: number): Readout {
  const values = x.axis === 'log' ? edges.map((edge) => valueOf('log', edge)) : edges;
  const edge = (i?: number): Readout => valueReadout(values, i, x, view);
  return between(edge(index), edge(index === undefined ? undefined : index + 1));
}

function xText({ series, index }: Pick, spread: number): string {
  const values = series.values.x;
  const x = values[index]!;
  const steps = [-1, 1].map((side) => Math.abs((values[index + side] ?? x) - x));
  return numberText(x, digitsFor(x, closest(spread, ...steps), X_DIGITS));
}

/** Where the cursor is on the axis that bars stand on, which for all else is x. */
export function positionReadout(figure: Figure, view: Range, pick?: Pick): Readout {
  const { along, series } = figure;
  const dimension = figure[along];
  const { type, edges } = pick?.series ?? series[0] ?? {};
  if (type === 'histogram') return binReadout(edges!.x, dimension, view, pick?.index);
  const wordy = wordyReadout(dimension, pick?.series.values[along][pick.index] ?? NaN);
  if (wordy) return wordy;
  const spread = spanOfValues(dimension, view);
  const meanStep = spread / Math.max(1, ...series.map(({ x }) => x.length));
  const largest = magnitude(view.map((end) => valueOf(dimension.axis, end)) as Range);
  const digits = digitsFor(largest, closest(spread, meanStep), X_DIGITS);
  return { text: pick ? xText(pick, spread) : '', room: digits + AROUND_DIGITS };
}
