import { refuse } from './errors.js';

const DAY = 86_400_000;

export const dayText = (date: Date | null): string => date?.toISOString().slice(0, 10) ?? '';

/**
 * A calendar day as a Date at midnight UTC. Any other Date stands for its day in local time, so
 * that `new Date('2024-03-05')` and `new Date(2024, 2, 5)` both give the fifth.
 */
export function asDay(input: unknown): Date {
  let text = input;
  if (input instanceof Date && !Number.isNaN(+input)) {
    text = dayText(new Date(+input - (+input % DAY ? input.getTimezoneOffset() * 60_000 : 0)));
  }
  const day = /^\d{4}-\d\d-\d\d(?=$|T)/.exec(typeof text === 'string' ? text : '')?.[0];
  const date = new Date(day ?? NaN);
  // The round trip catches 30 February.
  return !Number.isNaN(+date) && dayText(date) === day
    ? date
    : refuse(input, 'a date (YYYY-MM-DD)');
}
