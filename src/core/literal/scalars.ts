export type ScalarValue = string | number | boolean | null;

const CONSTANTS = new Map<string, boolean | null>([
  ['True', true],
  ['true', true],
  ['False', false],
  ['false', false],
  ['None', null],
  ['null', null],
]);

const NUMBER_START = /^[-+−.\d]/;

/** What a backslash and one character stand for, where that is not the character itself. */
const ESCAPED_CHARACTERS = new Map([
  ['a', '\x07'],
  ['b', '\b'],
  ['f', '\f'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['v', '\v'],
  ['\n', ''],
]);

function decodeEscape(escape: string): string {
  const code = escape.slice(1);
  if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
  // The longer escapes are a letter and hexadecimal digits, as in `\xe9`.
  if (code.length > 1) return String.fromCodePoint(parseInt(code.slice(1), 16));
  return ESCAPED_CHARACTERS.get(code) ?? code;
}

/**
 * The content of a quoted string, with the escapes that `escapes` matches decoded. As in Python,
 * any other escape keeps its backslash.
 */
export function unquote(text: string, escapes: RegExp): string {
  const hasPrefix = text[0] === 'u' || text[0] === 'U';
  const content = text.slice(hasPrefix ? 2 : 1, -1);
  return content.includes('\\') ? content.replace(escapes, decodeEscape) : content;
}

/** The value of a `scalar` token: a number, a string, or a constant such as `True`. */
export function readScalar(text: string, escapes: RegExp): ScalarValue {
  if (NUMBER_START.test(text)) return Number(text.replaceAll('_', '').replace('−', '-'));
  const constant = CONSTANTS.get(text);
  return constant === undefined ? unquote(text, escapes) : constant;
}
