import { refuse } from './errors.js';

const TOKEN =
  /(['"])((?:(?!\1)[^\\]|\\[^])*)(\1?)|[-+]?\.?\d[\d_]*\.?[\d_]*(?:e[-+]?\d+)?|[a-z]+|,\s*[)\]}]|[()\u00a0\u202f\ufeff]/gi;
const WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

const unescape = (text: string): string =>
  text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g, (_, code: string) =>
    code[1] ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

function toJson(token: string, quote?: string, text?: string, closed?: string): string {
  if (quote) return closed ? JSON.stringify(unescape(text!)) : '"';
  if (/\d/.test(token)) return String(Number(token.replaceAll('_', '')));
  if (/[a-z]/i.test(token)) return WORDS[token] ?? token;
  return token.at(-1)!.trim().replace('(', '[').replace(')', ']');
}

/**
 * Reads a JSON or Python literal, so that attributes need no shaoscript parser.
 * Tuples become arrays.
 */
export function readLiteral(text: string): unknown {
  try {
    return JSON.parse(text.replace(TOKEN, toJson));
  } catch {
    const hint = /[‘’“”]/.test(text) ? ': use straight quotes, not curly ones' : '';
    return refuse(text, `a JSON or Python literal${hint}`);
  }
}

/** A list given as an iterable or as the text of a literal. Always a new array. */
export function asList(input: unknown): unknown[] {
  const list = typeof input === 'string' ? readLiteral(input) : input;
  return typeof list === 'object' && Symbol.iterator in Object(list)
    ? [...(list as Iterable<unknown>)]
    : refuse(input, 'a list');
}

export const looksLikeList = (text: string): boolean => /^\s*[[(]/.test(text);
