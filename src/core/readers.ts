import { isObject } from './equal.js';
import { refuse } from './errors.js';

/** Turns what an attribute or a framework hands over into a typed value, or throws. */
export type Reader<T> = (input: unknown) => T;

/** Whether it is null, undefined or empty text, all of which frameworks write for "not set". */
export const isBlank = (input: unknown): boolean => (input ?? '') === '';

export const asIs: Reader<unknown> = (input) => input;

export const asText: Reader<string> = (input) =>
  isObject(input) ? refuse(input, 'text') : String(input);

export const asNumber: Reader<number> = (input) => {
  const number = typeof input === 'string' && input.trim() ? Number(input) : input;
  return Number.isFinite(number) ? (number as number) : refuse(input, 'a number');
};

export const asPositive: Reader<number> = (input) =>
  asNumber(input) > 0 ? asNumber(input) : refuse(input, 'above zero');

const BOOLEAN_WORDS: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['1', true],
  ['yes', true],
  ['on', true],
  ['false', false],
  ['0', false],
  ['no', false],
  ['off', false],
  ['none', false],
  ['null', false],
]);

/** What a word for true or false means, in any case. Undefined for any other text. */
export const booleanOfWord = (text: string): boolean | undefined =>
  BOOLEAN_WORDS.get(text.trim().toLowerCase());

/** For switches such as `visible`: anything but a word for false turns it on, as in HTML. */
export const asFlag: Reader<boolean> = (input) =>
  typeof input === 'string' ? (booleanOfWord(input) ?? true) : Boolean(input);

/** For values: only what clearly is true or false. */
export const asBoolean: Reader<boolean> = (input) =>
  booleanOfWord(asText(input)) ?? refuse(input, 'true or false');

export const oneOf =
  <T extends string>(...keywords: T[]): Reader<T> =>
  (input) =>
    keywords.find((keyword) => keyword === asText(input).toLowerCase()) ??
    refuse(input, `one of ${keywords.join(', ')}`);

export type Orientation = 'horizontal' | 'vertical';

export const asOrientation: Reader<Orientation> = (input) => {
  const keyword = oneOf('horizontal', 'vertical', 'h', 'v')(input);
  return keyword.startsWith('h') ? 'horizontal' : 'vertical';
};

export const asFunction: Reader<unknown> = (input) =>
  typeof input === 'function' ? input : refuse(input, 'a function');
