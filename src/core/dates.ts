import { refuse } from './errors.js';
import { isInstance } from './instance.js';
import { asText } from './readers.js';

/** In milliseconds. */
export const DAY = 86_400_000;
export const MINUTE = 60_000;

const ISO_DAY = /^\d{4}-\d\d-\d\d(?=$|T)/;
const ISO_TIME = /^([01]?\d|2[0-3])(:[0-5]\d)(?:(:[0-5]\d)(?:\.\d+)?)?$/;
const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d.*))?$/;

/** `YYYY-MM-DD` in UTC, or empty text for no date. */
export const dayText = (date: Date | null): string => date?.toISOString().slice(0, 10) ?? '';

export const isUtcMidnight = (date: Date): boolean => date.getTime() % DAY === 0;

/** The Date whose UTC fields are the local ones of `date`, so that its ISO text is local time. */
export const localAsUtc = (date: Date): Date =>
  new Date(date.getTime() - date.getTimezoneOffset() * MINUTE);

const isValidDate = (value: unknown): value is Date =>
  isInstance(value, Date) && !Number.isNaN(value.getTime());

/**
 * A calendar day as a Date at midnight UTC. Any other Date stands for its day in local time, so
 * that `new Date('2024-03-05')` and `new Date(2024, 2, 5)` both give the fifth.
 */
export function asDay(input: unknown): Date {
  let text = typeof input === 'string' ? input : '';
  if (isValidDate(input)) text = dayText(isUtcMidnight(input) ? input : localAsUtc(input));
  const day = ISO_DAY.exec(text)?.[0];
  const date = new Date(day ?? NaN);
  // Some engines read 30 February as a day in March, so the date must give the same text again.
  return isValidDate(date) && dayText(date) === day ? date : refuse(input, 'a date (YYYY-MM-DD)');
}

/** A time of day as `HH:MM`, or as `HH:MM:SS` if it has seconds. Such texts sort as their times do. */
export function asTime(input: unknown): string {
  const [, hour, minute, second = ':00'] =
    ISO_TIME.exec(asText(input)) ?? refuse(input, 'a time (HH:MM or HH:MM:SS)');
  return hour!.padStart(2, '0') + minute + (second === ':00' ? '' : second);
}

/** A moment, from a Date or ISO text. Text with no zone is local time, even if it is only a day. */
export function asMoment(input: unknown): Date {
  let text = typeof input === 'string' ? input : '';
  if (isValidDate(input)) text = input.toISOString();
  const [, day, time = '00:00'] = ISO_MOMENT.exec(text) ?? [];
  const date = new Date(day ? `${dayText(asDay(day))}T${time}` : NaN);
  return isValidDate(date) ? date : refuse(input, 'a date and time (YYYY-MM-DDTHH:MM)');
}
