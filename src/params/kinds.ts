import { asDay, dayText } from '../core/dates.js';
import { quote, refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { clamp } from '../core/numbers.js';
import { OptionList, type Options } from '../core/options.js';
import { isModel, type Model } from './brand.js';
import { isColor } from './colors.js';

export type Kind =
  | 'number'
  | 'integer'
  | 'boolean'
  | 'string'
  | 'color'
  | 'date'
  | 'range'
  | 'selector'
  | 'multiSelector'
  | 'action'
  | 'object';

/** The least and the greatest value. `null` leaves an end open. */
export type Bounds<T = number> = readonly [min: T | null, max: T | null];

/** What decides which values a parameter takes. */
export interface Limits {
  bounds?: Bounds<number | Date>;
  options?: Options;
  type?: new () => Model;
  nullable?: boolean;
  owner?: Model;
}

/** How one kind of parameter treats its values. */
interface Rules {
  /** The settings that this kind has besides those of every kind. */
  settings?: ('bounds' | 'step' | 'options' | 'type')[];
  /** Reads one of its bounds. */
  bound?(input: unknown): number | Date;
  /** The value that `input` stands for. Throws the rule that it breaks. */
  check(input: unknown, limits: Limits): unknown;
  /** The value when no default is declared. */
  fallback(limits: Limits): unknown;
  /** The nearest value that new limits allow. */
  refit?(value: never, limits: Limits): unknown;
}

/** A value as an error message shows it. */
function show(value: unknown): string {
  if (isModel(value)) return String(value.name);
  return isInstance(value, Date) ? dayText(value) : quote(value);
}

// Unlike the readers of attributes, these convert nothing. Adding zero turns -0 into 0.
const asFinite = (input: unknown): number =>
  Number.isFinite(input) ? (input as number) + 0 : refuse(input, 'a finite number');

const asInteger = (input: unknown): number =>
  Number.isInteger(input) ? (input as number) + 0 : refuse(input, 'an integer');

const ofType =
  <T>(type: string, expected: string) =>
  (input: unknown): T =>
    typeof input === type ? (input as T) : refuse(input, expected);

export const asString = ofType<string>('string', 'a string');
export const asBoolean = ofType<boolean>('boolean', 'true or false');

function within<T extends number | Date>(
  value: T,
  { bounds: [min, max] = [null, null] }: Limits,
): T {
  if (min !== null && value < min) {
    throw new Error(`${show(value)} is below the lower bound ${show(min)}`);
  }
  if (max !== null && value > max) {
    throw new Error(`${show(value)} is above the upper bound ${show(max)}`);
  }
  return value;
}

const nearest = (value: number, { bounds }: Limits): number =>
  clamp(value, +(bounds?.[0] ?? -Infinity), +(bounds?.[1] ?? Infinity));

const numeric = (read: (input: unknown) => number): Rules => ({
  settings: ['bounds', 'step'],
  bound: read,
  check: (input, limits) => within(read(input), limits),
  fallback: (limits) => nearest(0, limits),
  refit: nearest,
});

function checkRange(input: unknown, limits: Limits): readonly number[] {
  if (!Array.isArray(input) || input.length !== 2) refuse(input, 'a pair [low, high]');
  const ends = Array.from(input, (end) => within(asFinite(end), limits));
  if (ends[0]! > ends[1]!) throw new Error(`${quote(input)} has its low end above its high end`);
  return Object.freeze(ends);
}

function wholeRange(limits: Limits): number[] {
  const [min, max] = (limits.bounds ?? [null, null]) as Bounds;
  const low = min ?? Math.min(0, (max ?? 1) - 1);
  return [low, max ?? low + 1];
}

const lists = new WeakMap<Options, OptionList>();
const NO_OPTIONS: Options = [];

/** The options with look-up by value, made once for each set of options. */
export function listOf({ options = NO_OPTIONS }: Limits): OptionList {
  if (!lists.has(options)) lists.set(options, new OptionList(options));
  return lists.get(options)!;
}

function pick(input: unknown, limits: Limits): unknown {
  const list = listOf(limits);
  const index = list.indexOf(input);
  if (index >= 0) return list.values[index];
  const choices = list.values.slice(0, 10).map(show).join(', ');
  const more = list.values.length > 10 ? ', …' : '';
  throw new Error(`${show(input)} is not among the options [${choices}${more}]`);
}

const firstOption = (limits: Limits): unknown => listOf(limits).values[0] ?? null;

type Action = (model?: Model) => unknown;

const boundActions = new WeakMap<object, { run: Action; owner?: Model }>();

/** Binds an action to the model that owns it. One taken from another model is bound anew. */
function bindAction(input: unknown, { owner }: Limits): unknown {
  const given = ofType<Action>('function', 'a function')(input);
  const known = boundActions.get(given);
  if (known && known.owner === owner) return given;
  const run = known?.run ?? given;
  const bound = (): unknown => run.call(owner, owner);
  boundActions.set(bound, { run, owner });
  return bound;
}

function checkObject(input: unknown, { type, nullable }: Limits): unknown {
  if ((input === null && nullable) || (type ? input instanceof type : isModel(input))) return input;
  throw new Error(`${show(input)} is not an instance of ${type?.name ?? 'Parameterized'}`);
}

export const KINDS: Record<Kind, Rules> = {
  number: numeric(asFinite),
  integer: numeric(asInteger),
  boolean: { check: asBoolean, fallback: () => false },
  string: { check: asString, fallback: () => '' },
  color: {
    check: (input) =>
      typeof input === 'string' && isColor(input)
        ? input
        : refuse(input, 'a colour (#rgb, #rrggbb or a CSS name)'),
    fallback: () => '#000000',
  },
  date: {
    settings: ['bounds'],
    bound: asDay,
    check: (input, limits) =>
      input === null && limits.nullable ? null : within(asDay(input), limits),
    fallback: () => null,
    refit: (value: Date | null, limits) => value && new Date(nearest(+value, limits)),
  },
  range: {
    settings: ['bounds', 'step'],
    bound: asFinite,
    check: checkRange,
    fallback: wholeRange,
    refit: (value: number[], limits) => value.map((end) => nearest(end, limits)),
  },
  selector: {
    settings: ['options'],
    check: (input, limits) =>
      input === null && !listOf(limits).values.length ? null : pick(input, limits),
    fallback: firstOption,
    refit: (value, limits) => (listOf(limits).indexOf(value) < 0 ? firstOption(limits) : value),
  },
  multiSelector: {
    settings: ['options'],
    check: (input, limits) =>
      Array.isArray(input)
        ? Object.freeze([...new Set(Array.from(input, (item) => pick(item, limits)))])
        : refuse(input, 'an array of options'),
    fallback: () => [],
    refit: (value: unknown[], limits) => value.filter((item) => listOf(limits).indexOf(item) >= 0),
  },
  action: { check: bindAction, fallback: () => () => {} },
  object: {
    settings: ['type'],
    check: checkObject,
    fallback: ({ type }) => (type ? new type() : null),
  },
};
