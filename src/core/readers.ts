import { refuse } from './errors.js';

/** Turns what an attribute or a framework hands over into a typed value, or throws. */
export type Reader<T> = (input: unknown) => T;

/** What frameworks write for "not set". */
export const isBlank = (input: unknown): boolean => (input ?? '') === '';

export const asIs: Reader<unknown> = (input) => input;

export const asText: Reader<string> = (input) =>
  Object(input) === input ? refuse(input, 'text') : String(input);

export const asNumber: Reader<number> = (input) => {
  const number = typeof input === 'string' && input.trim() ? Number(input) : input;
  return Number.isFinite(number) ? (number as number) : refuse(input, 'a number');
};

export const asPositive: Reader<number> = (input) =>
  asNumber(input) > 0 ? asNumber(input) : refuse(input, 'above zero');

const FALSE_WORDS = /^\s*(false|0|no|off|none|null)\s*$/i;

/** For switches such as `visible`: anything but a word for false turns it on, as in HTML. */
export const asFlag: Reader<boolean> = (input) =>
  typeof input === 'string' ? !FALSE_WORDS.test(input) : !!input;

/** For values: only what clearly is true or false. */
export const asBoolean: Reader<boolean> = (input) =>
  /^\s*(true|1|yes|on)\s*$/i.test(asText(input)) ||
  (FALSE_WORDS.test(asText(input)) ? false : refuse(input, 'true or false'));

export const oneOf =
  <T extends string>(...keywords: T[]): Reader<T> =>
  (input) =>
    keywords.find((keyword) => keyword === asText(input).toLowerCase()) ??
    refuse(input, `one of ${keywords.join(', ')}`);

export type Orientation = 'horizontal' | 'vertical';

export const asOrientation: Reader<Orientation> = (input) =>
  oneOf('horizontal', 'vertical', 'h', 'v')(input)[0] === 'h' ? 'horizontal' : 'vertical';

export const asFunction: Reader<unknown> = (input) =>
  typeof input === 'function' ? input : refuse(input, 'a function');
