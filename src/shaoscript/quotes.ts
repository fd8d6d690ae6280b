import type { Place } from './errors.js';

// Word processors choose a curly quote by its neighbours, so any of a family closes any other.
const QUOTE_FAMILIES = ["'", '"', '‘’', '“”„'];
const ESCAPE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[0-7]{1,3}|[^])/g;
const ESCAPED: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
};

export const isLetterOrDigit = (character = ''): boolean => /[\p{L}\p{N}]/u.test(character);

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

/** The content of a quoted string. As in Python, an unknown escape keeps its backslash. */
export const unquote = (text: string): string =>
  text.slice(1, -1).replace(ESCAPE, (escape) => {
    const kind = escape[1]!;
    if (/[0-7]/.test(kind)) return String.fromCharCode(parseInt(escape.slice(1), 8));
    if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    return ESCAPED[kind] ?? (quoteFamily(kind) || '\\/'.includes(kind) ? kind : escape);
  });

export const unclosedQuote = (quote: string): string =>
  `The quote ${quote} is never closed. Add the closing quote.`;

/** Text as typed, without the quotes around it, if there are any. */
export function readText(text: string, place: Place): string {
  if (!quoteFamily(text[0])) return text;
  const end = closingQuote(text, 0);
  if (end < 0) place.warn(() => unclosedQuote(text[0]!));
  return end === text.length - 1 ? unquote(text) : text;
}
