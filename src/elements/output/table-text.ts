import { DAY, localAsUtc } from '../../core/dates.js';
import { DISPLAY, isDisplay } from '../../core/display.js';
import { isInstance } from '../../core/instance.js';
import { entriesOf, isList, type Column } from './table-data.js';

/** How the cells of one column are written. */
export interface ColumnStyle {
  isNumeric: boolean;
  text(value: unknown): string;
  /** The longest text in a sample of its cells. It keeps the column's width steady while rows scroll. */
  longest: string;
}

const MAX_DECIMALS = 6;
const SAMPLED_ROWS = 200;
const PREVIEWED_ITEMS = 12;
const PREVIEWED_DEPTH = 2;

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** Whether it is a number that reads well without an exponent. */
const isPlainNumber = (value: unknown): value is number =>
  typeof value === 'number' && (value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e21));

const decimalsOf = (value: number): number =>
  String(+value.toFixed(MAX_DECIMALS)).split('.')[1]?.length ?? 0;

function numberText(value: number, leastDecimals = 0): string {
  if (!isPlainNumber(value)) return String(+(value as number).toPrecision(MAX_DECIMALS));
  return value.toFixed(Math.max(leastDecimals, decimalsOf(value)));
}

const hasTimeInUtc = (value: unknown): boolean => isInstance(value, Date) && !!(+value % DAY);

const hasLocalTime = (value: unknown): boolean =>
  isInstance(value, Date) && !!(+value - new Date(value).setHours(0, 0, 0, 0));

/**
 * Writes dates as days if all are at midnight, in UTC or in local time, and else as local times.
 * `some` tells whether any of the dates passes a test.
 */
function dateWriter(some: (test: (value: unknown) => boolean) => boolean): (date: Date) => string {
  const isLocal = some(hasTimeInUtc);
  const withTime = isLocal && some(hasLocalTime);
  return (date) => {
    const shifted = isLocal ? localAsUtc(date) : date;
    const [day = 'Invalid Date', time] = shifted.toJSON()?.split('T') ?? [];
    return withTime && time ? `${day} ${time.replace(/(\.000)?Z/, '')}` : day;
  };
}

/** Any value on one line. What is long or deep is cut short, which also ends a cycle. */
export function preview(value: unknown, depth = PREVIEWED_DEPTH): string {
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'function') return `function ${value.name}`;
  if (!value || typeof value !== 'object' || isInstance(value, Error)) return String(value);
  if (isInstance(value, Date)) return dateWriter((test) => test(value))(value);
  if (isInstance(value, Node)) return `<${value.nodeName.toLowerCase()}>`;
  if (isInstance(value, File)) return value.name;
  if (isDisplay(value)) return String(value.properties.value ?? `<${value[DISPLAY]}>`);
  const joined = <T>(items: ArrayLike<T>, write: (item: T) => string): string => {
    const length = depth > 0 ? Math.min(items.length, PREVIEWED_ITEMS) : 0;
    const texts = Array.from({ length }, (_, i) => write(items[i]!));
    return [...texts, ...(length < items.length ? ['…'] : [])].join(', ');
  };
  const inner = (item: unknown): string => preview(item, depth - 1);
  const list = isInstance(value, Set) ? [...value] : value;
  if (isList(list)) return `[${joined(list, inner)}]`;
  const ownText = !isInstance(value, Map) && typeof value.toString === 'function' && String(value);
  if (ownText && ownText !== '[object Object]') return ownText;
  return `{${joined(entriesOf(value), (entry) => entry.map(inner).join(': '))}}`;
}

/**
 * In a column, numbers share their count of decimals, so that they line up, and dates share their
 * form. With `isMixed`, as for the values of an object, each cell is written by itself.
 */
export function styleOf({ at }: Column, count: number, isMixed: boolean): ColumnStyle {
  const length = Math.min(count, SAMPLED_ROWS);
  const sample = Array.from({ length }, (_, i) =>
    at(Math.round((i * (count - 1)) / (length - 1 || 1))),
  ).filter((value) => value !== null && value !== undefined);
  const decimals = Math.max(0, ...sample.filter(isPlainNumber).map(decimalsOf));
  let dateText: ((date: Date) => string) | undefined;
  const someCell = (test: (value: unknown) => boolean): boolean => {
    for (let row = 0; row < count; row++) if (test(at(row))) return true;
    return false;
  };
  const text = (value: unknown): string => {
    if (isMixed) return preview(value);
    if (typeof value === 'number') return numberText(value, decimals);
    return isInstance(value, Date)
      ? (dateText ??= dateWriter(someCell))(value)
      : preview(value ?? '');
  };
  return {
    isNumeric: !isMixed && sample.length > 0 && sample.every(isNumber),
    text,
    longest: sample.map(text).reduce((a, b) => (b.length > a.length ? b : a), ''),
  };
}
