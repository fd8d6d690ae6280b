import { asDay, asMoment, asTime, dayText } from '../core/dates.js';
import { asFlag, asOrientation, booleanOfWord, type Reader } from '../core/readers.js';
import { type Place, quoted } from './errors.js';
import { snakeCase } from './keys.js';
import { NotLiteral, expectLiteral, tryLiteral } from './literal.js';
import { labelOf, toOptions } from './options.js';
import type { Reading } from './properties.js';
import { readText } from './quotes.js';
import type { Json } from './spec.js';
import { isNumber, isText, toJson } from './values.js';

const MODES = ['active', 'passive', 'interactive'];
const ORIENTATIONS = ['horizontal', 'vertical', 'h', 'v'];
const BUTTON_STYLES = ['primary', 'success', 'info', 'warning', 'danger'];

const isNone = (text: string): boolean => text === 'None' || text === 'null';

/** A literal, else bare text. Python has no number with a leading zero, so `007` is text. */
function readAny(text: string, place: Place): Json {
  const literal = tryLiteral(text, place);
  return literal instanceof NotLiteral || /^0\d+$/.test(text)
    ? readText(text, place)
    : toJson(literal, place);
}

/** What a widget's reader makes of a value, or undefined if it refuses it. */
function attempt<T>(read: Reader<T>, value: Json): T | undefined {
  try {
    return read(value);
  } catch {
    return undefined;
  }
}

const isDate = (value: Json): boolean => attempt((day) => dayText(asDay(day)), value) === value;

const areDays = (list: Json): boolean =>
  Array.isArray(list) && list.length === 2 && list.every((end) => end === null || isDate(end));

/** Whether it is a list of numbers: at least two, and at most `most`. */
const areNumbers = (list: Json, most = 2): boolean =>
  Array.isArray(list) && list.length >= 2 && list.length <= most && list.every(isNumber);

/** `(x,y)`, or `{'x':x,'y':y}` as `print` writes a pad's value. */
function isPoint(value: Json): boolean {
  const { x, y, ...others } = Object(value) as Record<string, Json>;
  return areNumbers(value) || (isNumber(x) && isNumber(y) && !Object.keys(others).length);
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
    if (isNone(text)) return undefined;
    const value = literal();
    return isNumber(value) && fits(value) ? value : expected(what);
  };
  const literalThat = (fits: (value: Json) => boolean, what: string): Json => {
    const value = literal();
    return fits(value) ? value : expected(what);
  };
  const unlessEmpty = (read: (text: string) => Json | undefined): Json | undefined => {
    const given = readText(text, place);
    return given && !isNone(text) ? read(given) : undefined;
  };
  const choice = (choices: string[]): string => {
    const value = readText(text, place).toLowerCase();
    if (choices.includes(value)) return value;
    return expected(`${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`);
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
    case 'range':
      return literalThat(areNumbers, 'two numbers, as in (20,80)');
    case 'vector':
      return literalThat((list) => areNumbers(list, 4), 'two to four numbers, as in (0,1,0)');
    case 'point':
      return literalThat(isPoint, 'two numbers, as in (0.5,-1)');
    case 'boolean':
      return booleanOfWord(readText(text, place)) ?? expected('True or False');
    case 'visible':
      return asFlag(readText(text, place));
    case 'date':
      return unlessEmpty((day) => (isDate(day) ? day : expected('a date written YYYY-MM-DD')));
    case 'days':
      return unlessEmpty(() => literalThat(areDays, "two dates, as in ('2024-03-05',None)"));
    case 'moment':
      // It stays as written, since the zone of the page that shows it may be another.
      return unlessEmpty((moment) =>
        attempt(asMoment, moment) ? moment : expected('a date and time (YYYY-MM-DDTHH:MM)'),
      );
    case 'time':
      return unlessEmpty((time) => attempt(asTime, time) ?? expected('a time (HH:MM or HH:MM:SS)'));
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
      return isNone(text) ? undefined : choice(MODES);
    case 'orientation':
      return asOrientation(choice(ORIENTATIONS));
    case 'buttonStyle':
      return readText(text, place) === '' ? '' : choice(BUTTON_STYLES);
    default:
      return readAny(text, place);
  }
}
