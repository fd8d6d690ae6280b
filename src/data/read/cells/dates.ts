import { MINUTE } from '../../../core/dates.js';

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
// With dots, a short year needs two digits in each part, since 1.2.10 is a version.
const YEAR_LAST = /^(?!\d\.\d\d?\.\d\d$|\d\d\.\d\.\d\d$)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})(?!\d)/i;
const TIME =
  /^(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:\s?([ap])m)? ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([-+])(\d\d)(?::?(\d\d))?)?$/i;

// As in POSIX, a short year is from 1969 to 2068.
const FIRST_SHORT_YEAR = 69;
export const SHORT_YEARS = '1969 to 2068';

export interface DateCell {
  /** In milliseconds, with the day and the time read as UTC, less any offset. */
  time: number;
  /** Whether it has a time of day but no zone. */
  isLocal: boolean;
  hasShortYear: boolean;
}

type Day = [matched: string, year: string, month: number, day: number];

function monthNamed(name: string): number {
  const start = name.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(start)) + 1;
}

function dayAtStart(text: string, isDayFirst: boolean): Day | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return [parts[0], parts[1]!, +parts[3]!, +parts[4]!];
  parts = YEAR_LAST.exec(text);
  if (parts) {
    const [first, second] = [+parts[1]!, +parts[3]!];
    return [parts[0], parts[4]!, isDayFirst ? second : first, isDayFirst ? first : second];
  }
  const weekday = WEEKDAY.exec(text)?.[0] ?? '';
  const rest = text.slice(weekday.length);
  parts = DAY_THEN_NAME.exec(rest);
  if (parts) return [weekday + parts[0], parts[3]!, monthNamed(parts[2]!), +parts[1]!];
  parts = NAME_THEN_DAY.exec(rest);
  return parts ? [weekday + parts[0], parts[3]!, monthNamed(parts[1]!), +parts[2]!] : undefined;
}

/** Midnight UTC of a day, or NaN if the calendar has no such day. */
function midnightOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  // Unlike Date.UTC, this does not take the year 50 for 1950.
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/** The milliseconds since midnight, less any offset, or NaN if the clock has no such time. */
function timeOfDay(parts: RegExpExecArray): number {
  const [, hour, minute, second = 0, fraction = '', half, , sign, zoneHour = 0, zoneMinute = 0] =
    parts;
  if (+hour! > (half ? 12 : 23) || +minute! > 59 || +second > 59) return NaN;
  const hours = half ? (+hour! % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour!;
  const offset = (+zoneHour * 60 + +zoneMinute) * (sign === '-' ? -1 : 1);
  const milliseconds = +fraction.slice(0, 3).padEnd(3, '0');
  return (hours * 60 + +minute! - offset) * MINUTE + +second * 1000 + milliseconds;
}

/** Whether the order of day and month matters to a cell. */
export const hasYearLast = (text: string): boolean => YEAR_LAST.test(text);

/** Reads a day, with or without a time. `Date.parse` would guess, and differently in each engine. */
export function readDate(text: string, isDayFirst: boolean): DateCell | undefined {
  const found = dayAtStart(text, isDayFirst);
  if (!found) return undefined;
  const [matched, year, month, day] = found;
  const hasShortYear = year.length === 2;
  const century = +year < FIRST_SHORT_YEAR ? 2000 : 1900;
  let time = midnightOf(hasShortYear ? century + +year : +year, month, day);
  let isLocal = false;
  if (matched.length < text.length) {
    const parts = TIME.exec(text.slice(matched.length));
    if (!parts) return undefined;
    time += timeOfDay(parts);
    const [zoneName, zoneSign] = parts.slice(6);
    isLocal = !zoneName && !zoneSign;
  }
  return Number.isNaN(time) ? undefined : { time, isLocal, hasShortYear };
}

/** The Date whose local fields are the UTC ones of `time`. */
export function utcAsLocal(time: number): Date {
  const utc = new Date(time);
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate());
  date.setHours(
    utc.getUTCHours(),
    utc.getUTCMinutes(),
    utc.getUTCSeconds(),
    utc.getUTCMilliseconds(),
  );
  return date;
}
