import { isPlainObject } from './equal.js';
import { messageOf, refuse } from './errors.js';

// A string, a number, a word, a trailing comma, a round bracket or a space that JSON does not know.
// Each matches once it has begun, even an unclosed string, which keeps the scan linear.
const TOKEN =
  /u?(?:'([^'\\]*(?:\\[^][^'\\]*)*)(')?|"([^"\\]*(?:\\[^][^"\\]*)*)(")?)|[-+]?\.?\d[\d_]*\.?[\d_]*(?:e[-+]?\d+)?|[a-z]+|,(?=\s*[)\]}])|[()]|[^\S\n\r\t ]/gi;
const REPLACEMENTS = new Map(
  Object.entries({ True: 'true', False: 'false', None: 'null', '(': '[', ')': ']', ',': ' ' }),
);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

// Room for a state of dashboards nested as deeply as a script allows.
const MAX_DEPTH = 256;

// As in Python, an unknown escape keeps its backslash.
const unescape = (text: string): string =>
  text.replace(
    /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[ntrbf\\'"/])/g,
    (_, code: string) =>
      code[1] ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

function toJson(token: string, ...[single, singleEnd, double, doubleEnd]: string[]): string {
  const text = single ?? double;
  if (text !== undefined) return (singleEnd ?? doubleEnd) ? JSON.stringify(unescape(text)) : '"';
  if (/\d/.test(token)) return String(Number(token.replaceAll('_', '')));
  return REPLACEMENTS.get(token) ?? (token.trim() || ' ');
}

/** Returns the value, or throws if it is nested so deeply that walking it could exhaust the stack. */
export function limitDepth(value: unknown): unknown {
  let level = new Set([value]);
  for (let depth = 0; level.size; depth++) {
    if (depth > MAX_DEPTH) throw new Error(`it is nested past the limit of ${MAX_DEPTH} levels`);
    const holders = [...level].filter((item) => Array.isArray(item) || isPlainObject(item));
    level = new Set(holders.flatMap(Object.values));
  }
  return value;
}

/**
 * Reads a JSON or Python literal, so that attributes need no shaoscript parser.
 * Tuples become arrays.
 */
export function readLiteral(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(TOKEN, toJson));
  } catch (error) {
    // Lines stay as they were, so the engine's own count is right where it gives one.
    const line = text.includes('\n') && /\bline \d+/.exec(messageOf(error));
    const hint = /[‘’“”]/.test(text.replace(TOKEN, ''))
      ? ': use straight quotes, not curly ones'
      : '';
    refuse(text, `a JSON or Python literal${line ? ` (see ${line[0]})` : ''}${hint}`);
  }
  return limitDepth(value);
}

/** A list given as an iterable or as the text of a literal. Always a new array. */
export function asList(input: unknown): unknown[] {
  const list = typeof input === 'string' ? readLiteral(input) : input;
  return typeof list === 'object' && Symbol.iterator in Object(list)
    ? [...(list as Iterable<unknown>)]
    : refuse(input, 'a list');
}

export const looksLikeList = (text: string): boolean => /^\s*[[(]/.test(text);
