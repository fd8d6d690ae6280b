// The round numbers and times at which an axis can have ticks.
import { DAY } from '../core/dates.js';
import { clamp } from '../core/numbers.js';
import { isDayAxis, isTimeAxis, valueOf, type Axis } from './axis.js';
import type { Range } from './columns.js';
import { exponentOf, finestExponent, holds, shifted, span } from './scale.js';

/** Ticks at one distance from each other. They are values, which on a log axis are not positions. */
export interface Spacing {
  step: number;
  values: number[];
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
/** As a step, it stands for a calendar month. */
export const MONTH = 30 * DAY;
/** As a step, it stands for a calendar year. */
export const YEAR = 365 * DAY;

const times = (unit: number, counts: number[]): number[] => counts.map((count) => count * unit);

const TIME_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...times(SECOND, [1, 2, 5, 10, 15, 30]),
  ...times(MINUTE, [1, 2, 5, 10, 15, 30]),
  ...times(HOUR, [1, 2, 3, 4, 6, 12]),
  ...times(DAY, [1, 2, 3, 7, 14]),
  ...times(MONTH, [1, 2, 3, 6]),
  ...times(YEAR, [1, 2, 5, 10, 25, 50, 100, 250, 500]),
  ...[1e3, 1e4, 1e5].flatMap((years) => times(years * YEAR, [1, 2, 5])),
];

// 1, 2, 2.5 and 5, each as a whole number and a power of ten.
const NUMBER_STEPS = [[1, 0], [2, 0], [25, -1], [5, 0]] as const; // prettier-ignore

/** The multiples of `step`, from the last that is not above `min` to the first not below `max`. */
function multiples(min: number, max: number, step: number): number[] {
  const first = Math.floor(min / step);
  return Array.from({ length: Math.ceil(max / step) - first + 1 }, (_, i) => (first + i) * step);
}

function* numberSpacings(range: Range, leastStep: number): Generator<Spacing> {
  const finest = finestExponent(range);
  const widest = Math.max(finest, exponentOf(span(range)) + 1);
  for (let power = Math.max(finest, exponentOf(leastStep)); power <= widest; power++) {
    for (const [digits, places] of NUMBER_STEPS) {
      const exponent = power + places;
      const step = shifted(digits, exponent);
      if (exponent < finest || step < leastStep) continue;
      // Counted in whole numbers, the ticks gather no rounding error.
      const counts = multiples(shifted(range[0], -exponent), shifted(range[1], -exponent), digits);
      const values = counts.map((count) => shifted(count, exponent));
      yield { step, values: values.filter((value) => holds(range, value)) };
    }
  }
}

const LOG_DIGITS = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1, 3]]; // prettier-ignore
const DECADE_STEPS = [1, 2, 3, 5, 10, 20, 50, 100, 200];
// The powers of ten of the least and the greatest number.
const DECADES: Range = [-323, 308];

function* logSpacings(range: Range, most: number): Generator<Spacing> {
  const [min, max] = range.map((end) => clamp(end, ...DECADES)) as Range;
  const ends: Range = [valueOf('log', min), valueOf('log', max)];
  // Within one power of ten, too few of the ticks below would be in view.
  if (max - min < 1) return yield* numberSpacings(ends, span(ends) / most || Number.MIN_VALUE);
  const spacing = (step: number, digits: number[]): Spacing => ({
    step,
    values: multiples(min, max, step)
      .flatMap((power) => digits.map((digit) => shifted(digit, power)))
      .filter((value) => holds(range, Math.log10(value))),
  });
  if (max - min < most) for (const digits of LOG_DIGITS) yield spacing(1, digits);
  for (const step of DECADE_STEPS) if ((max - min) / step <= most) yield spacing(step, [1]);
}

/** The round times of UTC from `min` to `max`. */
export function utcTicks(min: number, max: number, step: number): number[] {
  const inRange = (time: number): boolean => holds([min, max], time);
  if (step < MONTH) return multiples(min, max, step).filter(inRange);
  const months = step >= YEAR ? (step / YEAR) * 12 : step / MONTH;
  // Months since 1970 by their mean length, which is never a whole month out.
  const meanMonth = (365.2425 * DAY) / 12;
  const monthsTo1970 = 1970 * 12;
  return multiples(monthsTo1970 + min / meanMonth - 1, monthsTo1970 + max / meanMonth + 1, months)
    .map((month) => new Date(0).setUTCFullYear(0, month))
    .filter(inRange);
}

/** The time at which local clocks show the day and the hour that this time has in UTC. */
function utcAsLocal(time: number): number {
  const utc = new Date(time);
  const local = new Date(2000, 0, 1, 12);
  local.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate());
  return local.setHours(utc.getUTCHours());
}

function localTicks([min, max]: Range, step: number): number[] {
  // Short steps run evenly through a change of the clocks. Long ones keep to the hours on the clock.
  const hour = new Date(min).setMinutes(0, 0, 0) || 0;
  const ticks =
    step <= HOUR
      ? multiples(min - hour, max - hour, step).map((time) => hour + time)
      : utcTicks(min - DAY, max + DAY, step).map(utcAsLocal);
  return [...new Set(ticks)].filter((time) => holds([min, max], time));
}

function* timeSpacings(range: Range, leastStep: number, axis: Axis): Generator<Spacing> {
  const least = isDayAxis(axis) && span(range) >= DAY ? Math.max(DAY, leastStep) : leastStep;
  for (const step of TIME_STEPS) {
    if (step < least) continue;
    yield {
      step,
      values: axis === 'utc-days' ? utcTicks(...range, step) : localTicks(range, step),
    };
  }
}

/** Ever wider spacings, from one that parts the range into `most` steps or fewer. */
export function spacings(range: Range, most: number, axis: Axis): Iterable<Spacing> {
  const leastStep = Math.max(Number.MIN_VALUE, span(range) / most);
  if (axis === 'log') return logSpacings(range, most);
  return isTimeAxis(axis) ? timeSpacings(range, leastStep, axis) : numberSpacings(range, leastStep);
}
