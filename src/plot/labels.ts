import { DAY, localAsUtc } from '../core/dates.js';
import type { Axis } from './figure.js';

// uPlot takes a step of 30 days for a calendar month, and one of 365 days for a year.
const MONTH = 30 * DAY;
const YEAR = 365 * DAY;

/** The steps between ticks that suit whole days. */
export const DAY_STEPS = [
  ...[1, 2, 3, 7, 14].map((days) => days * DAY),
  ...[1, 2, 3, 6].map((months) => months * MONTH),
  ...[1, 2, 5, 10, 25, 50, 100, 250, 500, 1000].map((years) => years * YEAR),
];

export function numberText(value: number, digits = 12): string {
  const size = Math.abs(value);
  const rounded = +value.toPrecision(size < 1e9 ? Math.max(digits, size.toFixed().length) : digits);
  const plain = !size || (size >= 1e-4 && size < 1e9);
  return plain ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}

/** An x in full, as the legend shows it. */
export function xText(x: number, axis: Axis): string {
  if (axis === 'number') return numberText(x, 8);
  const date = axis === 'utc-days' ? new Date(x) : localAsUtc(new Date(x));
  const [day, time] = date.toISOString().split('T') as [string, string];
  return axis === 'time' ? `${day} ${time.replace(/((:00)?\.000)?Z/, '')}` : day;
}

/** Ticks at midnight UTC. uPlot works out its own in local time, so they slip when the clocks change. */
export function utcTicks(min: number, max: number, step: number): number[] {
  const months = step >= YEAR ? (step / YEAR) * 12 : step / MONTH;
  const start = new Date(min);
  const timeOf = (count: number): number =>
    months < 1 ? count * step : new Date(0).setUTCFullYear(0, count * months);
  let count = Math.floor(
    months < 1 ? min / step : (start.getUTCFullYear() * 12 + start.getUTCMonth()) / months,
  );
  const ticks = [];
  for (; timeOf(count) <= max; count++) if (timeOf(count) >= min) ticks.push(timeOf(count));
  return ticks;
}

type Format = Intl.DateTimeFormatOptions;

/** The format of a tick, and of the line below it that shows only when it changes. */
function formatsFor(step: number): [Format, Format?] {
  const year: Format = { year: 'numeric' };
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
  if (axis === 'number') return ticks.map((tick) => numberText(tick, 14));
  const timeZone = axis === 'utc-days' ? 'UTC' : undefined;
  const [upper, lower] = formatsFor(step);
  let last = '';
  return ticks.map((tick) => {
    const text = dateText(tick, { ...upper, timeZone });
    const below = lower ? dateText(tick, { ...lower, timeZone }) : '';
    if (below === last) return text;
    last = below;
    return `${text}\n${below}`;
  });
}
