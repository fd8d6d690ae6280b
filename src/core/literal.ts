// Literals as plain data: in attributes, template variables and saved states.
import { isPlainObject } from './equal.js';
import { quote, refuse } from './errors.js';
import { createLiteralLexer } from './literal/lexer.js';
import { LiteralFault, parseLiteral, type Dialect } from './literal/parser.js';

// Room for a state of dashboards nested as deeply as a script allows.
const MAX_DEPTH = 256;
const TOO_DEEP = `it is nested past the limit of ${MAX_DEPTH} levels`;

// A string may span lines, and may have the `u` that Python 2 prints before it.
const STRINGS = [/[uU]?'[^]*?(?<!\\)(?:\\\\)*'/, /[uU]?"[^]*?(?<!\\)(?:\\\\)*"/];

// The escapes that JSON and Python's `repr` write. Without `\a`, `\v` and octal, the path
// 'C:\archive\2024' keeps its backslashes.
const ESCAPES =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[bfnrt\\/'"])/g;

const CURLY_QUOTE = /^[‘’“”]/;

const lexer = /* @__PURE__ */ createLiteralLexer(STRINGS);

/** The dialect that gives JSON values. `text` is the literal, for the message of an error. */
function dataDialect(text: string): Dialect {
  return {
    lexer,
    escapes: ESCAPES,
    comments: false,
    looseBrackets: true,
    checkLimits(_token, depth) {
      if (depth <= MAX_DEPTH) return;
      throw new Error(
        `${quote(text)} is not a JSON or Python literal that can be read: ${TOO_DEEP}`,
      );
    },
    scalar(value, token) {
      if (typeof value !== 'number') return value;
      if (!Number.isFinite(value)) throw new LiteralFault(token);
      // Adding zero turns -0, which JSON cannot hold, into 0.
      return value + 0;
    },
    // Even `('a')` is a list, so that a list of one option needs no comma.
    tuple: (items) => items,
    // This defines the keys, so that `__proto__` is a key like any other.
    dict: (entries) => Object.fromEntries(entries),
  };
}

/** What to add to the message about a broken literal, so that the fault can be found. */
function hintFor(text: string, { found }: LiteralFault): string {
  const line = text.slice(0, found?.offset).split('\n').length;
  const place = text.includes('\n') ? ` (see line ${line})` : '';
  const isCurly = CURLY_QUOTE.test(found?.text ?? '');
  return isCurly ? `${place}: use straight quotes, not curly ones` : place;
}

/** Reads a JSON or Python literal, or throws. Tuples become arrays. */
export function readLiteral(text: string): unknown {
  const value = parseLiteral(text, dataDialect(text));
  if (value instanceof LiteralFault) {
    refuse(text, `a JSON or Python literal${hintFor(text, value)}`);
  }
  return value;
}

/** Returns the value, or throws if it is nested so deeply that walking it could exhaust the stack. */
export function limitDepth(value: unknown): unknown {
  let level = new Set([value]);
  for (let depth = 0; level.size; depth++) {
    if (depth > MAX_DEPTH) throw new Error(TOO_DEEP);
    const holders = [...level].filter((item) => Array.isArray(item) || isPlainObject(item));
    level = new Set(holders.flatMap(Object.values));
  }
  return value;
}

/** A list given as an iterable or as the text of a literal. Always a new array. */
export function asList(input: unknown): unknown[] {
  const list = typeof input === 'string' ? readLiteral(input) : input;
  return typeof list === 'object' && list !== null && Symbol.iterator in list
    ? [...(list as Iterable<unknown>)]
    : refuse(input, 'a list');
}

export const looksLikeList = (text: string): boolean => /^\s*[[(]/.test(text);
