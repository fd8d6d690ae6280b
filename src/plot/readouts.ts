// The values under the cursor as text, with the digits that tell them from their neighbours.
import { wholeExtent, type Range } from './columns.js';
import { xOf, type Pick } from './cursor.js';
import type { Figure, Series } from './figure.js';
import { digitsFor, numberText, timeText } from './labels.js';
import { magnitude, span } from './scale.js';

export interface Readout {
  /** Empty if there is no value. */
  text: string;
  /** The width of the longest text, in digits. It does not change with the cursor. */
  room: number;
}

const X_DIGITS = 8;
const Y_DIGITS = 4;
// The width, in digits, of a sign, a point and leading zeros or an exponent.
const AROUND_DIGITS = 4;
const DAY_ROOM = 10;
const TIME_ROOM = 20;

/** The least of these distances that parts any two values. */
const closest = (...distances: number[]): number =>
  Math.min(...distances.filter((distance) => distance > 0));

export function yReadout({ y: values }: Series, view: Range, y: number): Readout {
  const own = wholeExtent(values);
  const spread = closest(span(view), span(own));
  const largest = span(own) >= 0 ? magnitude(own) : 0;
  return {
    text: Number.isNaN(y) ? '' : numberText(y, digitsFor(y, spread, Y_DIGITS)),
    room: digitsFor(largest, spread, Y_DIGITS) + AROUND_DIGITS,
  };
}

function xText(pick: Pick, view: Range): string {
  const x = xOf(pick);
  const steps = [-1, 1].map((side) => Math.abs((pick.series.x[pick.index + side] ?? x) - x));
  return numberText(x, digitsFor(x, closest(span(view), ...steps), X_DIGITS));
}

export function xReadout({ axis, series }: Figure, view: Range, pick?: Pick): Readout {
  if (axis !== 'number') {
    const room = axis === 'time' ? TIME_ROOM : DAY_ROOM;
    return { text: pick ? timeText(xOf(pick), axis) : '', room };
  }
  const meanStep = span(view) / Math.max(1, ...series.map(({ x }) => x.length));
  const digits = digitsFor(magnitude(view), closest(span(view), meanStep), X_DIGITS);
  return { text: pick ? xText(pick, view) : '', room: digits + AROUND_DIGITS };
}
