import { DAY, localAsUtc } from '../core/dates.js';
import { isTimeAxis, type Axis } from './axis.js';
import { exponentOf } from './scale.js';
import { MONTH, YEAR } from './ticks.js';

// With this many digits, any two numbers read differently.
const ALL_DIGITS = 17;

const plainText = (value: number): string => String(value).replace('e+', 'e');
const exponentText = (value: number): string =>
  value ? value.toExponential().replace('e+', 'e') : '0';

const longest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));

/** Numbers in one notation: with exponents if they are very large or small, and shorter so. */
export function numberTexts(values: number[]): string[] {
  const size = Math.max(...values.map(Math.abs));
  const plain = values.map(plainText);
  if (size >= 1e-4 && size < 1e9) return plain;
  const withExponents = values.map(exponentText);
  return longest(withExponents) < longest(plain) ? withExponents : plain;
}

/** The digits that tell a value from others within `spread` of it, and no fewer than `least`. */
export function digitsFor(value: number, spread: number, least: number): number {
  const exponent = exponentOf(value);
  const beforePoint = exponent < 9 ? exponent + 1 : 0;
  const telling = value ? exponent - exponentOf(spread) + 3 : 0;
  return Math.min(ALL_DIGITS, Math.max(least, beforePoint, telling));
}

export function numberText(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  // The greatest numbers round up to infinity.
  if (!Number.isFinite(rounded))
    return exponentText(value).replace(/[\d.]+/, (all) => all.slice(0, digits + 1));
  return numberTexts([rounded])[0]!;
}

/** A time in full, as the legend shows it. */
export function timeText(x: number, axis: Axis): string {
  const local = localAsUtc(new Date(x));
  // Within hours of the first or the last Date, the local time may be beyond it.
  const date = axis === 'utc-days' || Number.isNaN(+local) ? new Date(x) : local;
  const [day, time] = date.toISOString().split('T') as [string, string];
  return axis === 'time' ? `${day} ${time.replace(/((:00)?\.000)?Z/, '')}` : day;
}

const COMMON_ERA = Date.parse('0001-01-02');

type Format = Intl.DateTimeFormatOptions;

/** The format of a tick, and of the line below it that shows only when it changes. */
function formatsFor(step: number, first: number): [Format, Format?] {
  const year: Format = { year: 'numeric', ...(first < COMMON_ERA && { era: 'short' }) };
  const day: Format = { month: 'short', day: 'numeric' };
  const minute: Format = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
  if (step >= YEAR) return [year];
  if (step >= MONTH) return [{ month: 'short' }, year];
  if (step >= DAY) return [day, year];
  if (step >= 60_000) return [minute, day];
  if (step >= 1000) return [{ ...minute, second: '2-digit' }, day];
  return [{ second: '2-digit', fractionalSecondDigits: 3 }, minute];
}

const formatters = new Map<string, Intl.DateTimeFormat>();

function dateText(time: number, format: Format): string {
  const key = JSON.stringify(format);
  if (!formatters.has(key)) formatters.set(key, new Intl.DateTimeFormat(undefined, format));
  return formatters.get(key)!.format(time);
}

export function tickTexts(ticks: number[], step: number, axis: Axis): string[] {
  if (!isTimeAxis(axis)) return numberTexts(ticks);
  const timeZone = axis === 'utc-days' ? 'UTC' : undefined;
  const [upper, lower] = formatsFor(step, ticks[0] ?? 0);
  let last = '';
  return ticks.map((tick) => {
    const text = dateText(tick, { ...upper, timeZone });
    const below = lower ? dateText(tick, { ...lower, timeZone }) : '';
    if (below === last) return text;
    last = below;
    return `${text}\n${below}`;
  });
}
