// Object notation: the widget that a literal stands for.
import type { Place } from './errors.js';
import { isLabelledPair, toOptions } from './options.js';
import type { Json, SpecNode } from './spec.js';
import { isTuple } from './tuple.js';
import { isNumber, isText, Scalar, toJson } from './values.js';

type Props = SpecNode['props'];

/** A keyword and what is set on it. */
export type Widget = [keyword: string, props: Props];

const isPair = (value: unknown): value is [number, number] =>
  Array.isArray(value) && value.length === 2 && value.every(isNumber);

const writtenAsFloat = (literal: unknown): boolean =>
  Array.isArray(literal)
    ? literal.some(writtenAsFloat)
    : literal instanceof Scalar && literal.writtenAsFloat;

/** Rounds away the float dust of arithmetic on numbers as large as `scale`. */
function tidy(value: number, scale: number): number {
  const decimals = 14 - Math.floor(Math.log10(scale));
  return decimals > 0 && decimals <= 100 ? +value.toFixed(decimals) + 0 : value;
}

/** The middle of a slider, rounded down to a whole number of steps from `min`. */
export function midpoint(min: number, max: number, step?: number): number {
  const half = max / 2 - min / 2;
  const steps = step ? half / step : Infinity;
  const distance = Number.isFinite(steps) ? Math.floor(steps + 1e-9) * step! : half;
  return tidy(min + distance, Math.max(Math.abs(min), Math.abs(max)));
}

/** The slider for a lone number: from -value to 3 × value, or from 0 to 1 for zero. */
function around(value: number, place: Place): Props {
  const far = toJson(tidy(3 * value, Math.abs(3 * value)), place) as number;
  // Adding zero turns -0 into 0.
  return { min: Math.min(-value, far) + 0, max: value ? Math.max(-value, far) : 1, value };
}

const BOUND_NAMES = ['min', 'max', 'step'] as const;

/** Names up to three numbers as `min`, `max` and `step`. */
function bounds(numbers: Json[]): Props {
  return Object.fromEntries(numbers.map((number, index) => [BOUND_NAMES[index], number]));
}

const NUMERIC_KEYWORDS = {
  slider: { int: 'is', float: 'fs' },
  range: { int: 'ir', float: 'fr' },
  box: { int: 'it', float: 'ft' },
} as const;

/**
 * The int keyword, unless the literal is written as a float. component.ts may yet make it float,
 * once the parameters are known.
 */
const keywordFor = (widget: keyof typeof NUMERIC_KEYWORDS, literal: unknown): string =>
  NUMERIC_KEYWORDS[widget][writtenAsFloat(literal) ? 'float' : 'int'];

// In the three functions below, `raw` is the list as it was written, which knows tuples and floats,
// and the second argument is the same list as JSON. Each gives undefined if the list is not its kind.

function numericWidget(raw: unknown[], items: Json[], place: Place): Widget | undefined {
  const { length } = items;
  const [first, ...tail] = items;

  if (!isTuple(raw)) {
    if (!items.every(isNumber) || (length !== 1 && length !== 3)) return undefined;
    return [keywordFor('box', raw.at(-1)), { ...bounds(items.slice(0, -1)), value: items.at(-1)! }];
  }
  // `([1,2],2)` is a dropdown: only a tuple, or a pair with both bounds, starts a range.
  if (isPair(first) && (isTuple(raw[0]) || length > 2) && length <= 4 && tail.every(isNumber)) {
    const props: Props = { ...bounds(tail), value: first };
    if (first[0] < 0) props.min ??= first[0];
    if (first[1] > 100) props.max ??= first[1];
    return [keywordFor('range', raw[0]), props];
  }
  const numbers = items.slice(0, 3);
  if (!length || length > 4 || !numbers.every(isNumber)) return undefined;
  const [min, max, step] = numbers as [number, number, number?];
  const value = items[3];
  if (length === 1) return [keywordFor('slider', raw), around(min, place)];
  if (value === undefined) {
    const whole = !writtenAsFloat(raw) && numbers.every(Number.isInteger);
    const middle = midpoint(min, max, step ?? (whole ? 1 : undefined));
    return [keywordFor('slider', raw), { ...bounds(numbers), value: middle }];
  }
  if (!isNumber(value) && !isPair(value)) return undefined;
  return [keywordFor(isPair(value) ? 'range' : 'slider', raw[3]), { ...bounds(numbers), value }];
}

function booleanWidget(raw: unknown[], [value, description, extra]: Json[]): Widget | undefined {
  if (extra !== undefined) return undefined;
  if (typeof value === 'boolean') {
    const keyword = isTuple(raw) ? 'checkbox' : 'tog';
    if (description === undefined) return [keyword, { value }];
    if (isText(description)) return [keyword, { value, description }];
  }
  const isMark = !isTuple(raw) && raw.length === 1 && Array.isArray(value) && value.length === 1;
  return isMark && typeof value[0] === 'boolean' ? ['valid', { value: value[0] }] : undefined;
}

function selectionWidget(raw: unknown[], items: Json[], place: Place): Widget | undefined {
  // `[('a',1),('b',2)]` is labelled options, but `[['a','b'],['a','b']]` is options and a selection.
  const allPairs =
    items.length > 1 &&
    items.every(isLabelledPair) &&
    (items.length > 2 || !items.some((pair) => isText(pair[1])));
  const options = items.length <= 2 && !allPairs && toOptions(raw[0], place);
  if (options) {
    const props: Props = items.length === 2 ? { options, value: items[1]! } : { options };
    return [isTuple(raw) ? 'dd' : 'sm', props];
  }
  if (items.some((item) => isText(item) && /^[^$]*\$\w+=/.test(item))) {
    place.warn(() => "This list is read as options. For several components, write ['c', [...]].");
  }
  const isFlat = items.some(isText) && !items.some(Array.isArray);
  return allPairs || isFlat ? ['dd', { options: items }] : undefined;
}

export function widgetForLiteral(literal: unknown, place: Place): Widget {
  const value = toJson(literal, place);
  if (isNumber(value)) return [keywordFor('slider', literal), around(value, place)];
  if (typeof value === 'boolean') return ['checkbox', { value }];
  const raw = literal as unknown[];
  const options = !Array.isArray(value) && toOptions(literal, place);
  if (options) return ['dd', { options }];
  const widget = Array.isArray(value)
    ? (numericWidget(raw, value, place) ??
      booleanWidget(raw, value) ??
      selectionWidget(raw, value, place))
    : undefined;
  return (
    widget ??
    place.fail(
      'This literal fits no widget. A slider is (min,max,step,value) and a number box ' +
        '[min,max,value]; for a choice, write dd$o=[...].',
    )
  );
}
