import { type Place, quoted } from './errors.js';
import { snakeCase } from './keys.js';
import { NotLiteral, expectLiteral, tryLiteral } from './literal.js';
import { labelOf, toOptions } from './options.js';
import { readText } from './quotes.js';
import type { Json } from './spec.js';
import { isNumber, isText, toJson } from './values.js';
import type { Reading } from './words.js';

const FALSE = /^(0|false|none|null)$/i;
const TRUE = /^(1|true)$/i;
const NONE = /^(None|null)$/;

export const isFlag = (text: string): boolean => TRUE.test(text) || FALSE.test(text);

/** A literal, else bare text. Python has no number with a leading zero, so `007` is text. */
function readAny(text: string, place: Place): Json {
  const literal = tryLiteral(text, place);
  return literal instanceof NotLiteral || /^0\d+$/.test(text)
    ? readText(text, place)
    : toJson(literal, place);
}

function isDate(text: string): boolean {
  // A day past the end of its month either fails to parse or rolls over.
  return /^\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);
}

/** Reads the text of one parameter. Undefined, from `None`, leaves the widget's default. */
export function readParameter(
  reading: Reading,
  property: string,
  text: string,
  place: Place,
): Json | undefined {
  const expected = (what: string): never =>
    place.fail(`${snakeCase(property)} must be ${what}, not ${text ? quoted(text) : 'empty'}.`);
  const literal = (): Json => {
    const read = expectLiteral(text, place);
    return read instanceof NotLiteral ? null : toJson(read, place);
  };
  const number = (what: string, fits: (value: number) => boolean): number | undefined => {
    if (NONE.test(text)) return undefined;
    const value = literal();
    return isNumber(value) && fits(value) ? value : expected(what);
  };
  const choice = (what: string, choices = what.split(/, | or /)): string => {
    const value = readText(text, place).toLowerCase();
    return choices.includes(value) ? value : expected(what);
  };

  switch (reading) {
    case 'text':
      return readText(text, place);
    case 'number':
      return number('a number', () => true);
    case 'positive':
      return number('a positive number', (value) => value > 0);
    case 'count':
      return number('a whole number from 1', (value) => Number.isInteger(value) && value > 0);
    case 'page':
      return (
        number('a page index from 0', (value) => Number.isInteger(value) && value >= 0) ?? null
      );
    case 'range': {
      const pair = literal();
      const isPair = Array.isArray(pair) && pair.length === 2 && pair.every(isNumber);
      return isPair ? pair : expected('two numbers, as in (20,80)');
    }
    case 'boolean':
      return isFlag(text) ? TRUE.test(text) : expected('True or False');
    case 'visible':
      return !FALSE.test(text);
    case 'date': {
      const date = readText(text, place);
      if (!date || NONE.test(text)) return undefined;
      return isDate(date) ? date : expected('a date written YYYY-MM-DD');
    }
    case 'titles': {
      const titles = readAny(text, place);
      if (Array.isArray(titles)) return titles.map(labelOf);
      const joined = isText(titles) ? titles : text;
      return joined ? joined.split(',').map((title) => title.trim()) : [];
    }
    case 'options':
      return (
        toOptions(expectLiteral(text, place), place) ?? expected("a list or dict, as in ['a','b']")
      );
    case 'mode':
      return choice('active, passive or interactive');
    case 'orientation':
      return choice('horizontal, vertical, h or v')[0] === 'v' ? 'vertical' : 'horizontal';
    case 'buttonStyle':
      return readText(text, place) && choice('primary, success, info, warning or danger');
    default:
      return readAny(text, place);
  }
}
