import { refuse } from './errors.js';
import { isInstance } from './instance.js';

/** In milliseconds. */
export const DAY = 86_400_000;
const MINUTE = 60_000;

const ISO_DAY = /^\d{4}-\d\d-\d\d(?=$|T)/;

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
