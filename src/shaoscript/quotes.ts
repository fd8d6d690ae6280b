import { unquote } from '../core/literal/scalars.js';
import type { Place } from './errors.js';

// Word processors choose a curly quote by its neighbours, so any of a family closes any other.
const QUOTE_FAMILIES = ["'", '"', '‘’', '“”„'];

/** All of Python's escapes, JSON's `\/`, and a backslash before a curly quote. */
export const ESCAPES =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[0-7]{1,3}|[abfnrtv\n\\/'"‘’“”„])/g;

export const isLetterOrDigit = (character = ''): boolean => /[\p{L}\p{N}]/u.test(character);

/** The quotes that can close this one, or undefined if the character is no quote. */
export const quoteFamily = (character?: string): string | undefined =>
  QUOTE_FAMILIES.find((family) => character && family.includes(character));

/** Where the quote at `start` closes, or -1. A quote that a letter follows is an apostrophe. */
export function closingQuote(text: string, start: number): number {
  const family = quoteFamily(text[start]);
  for (let index = start + 1; family && index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (family.includes(text[index]!) && !isLetterOrDigit(text[index + 1])) return index;
  }
  return -1;
}

export const unclosedQuote = (quote: string): string =>
  `The quote ${quote} is never closed. Add the closing quote.`;

/** Text as typed, without the quotes around it, if there are any. */
export function readText(text: string, place: Place): string {
  if (!quoteFamily(text[0])) return text;
  const end = closingQuote(text, 0);
  if (end < 0) place.warn(() => unclosedQuote(text[0]!));
  return end === text.length - 1 ? unquote(text, ESCAPES) : text;
}
