import { isPlainObject } from '../core/equal.js';
import { messageOf, quote, refuse } from '../core/errors.js';
import type { Options } from '../core/options.js';
import { isModel } from './brand.js';
import { asBoolean, asString, KINDS, type Kind, type Limits } from './kinds.js';

export interface Settings extends Pick<Limits, 'bounds' | 'options' | 'type'> {
  default?: unknown;
  step?: number;
  label?: string;
  doc?: string;
  constant?: boolean;
  precedence?: number;
}

/** A parameter as its class declares it, with the settings that it inherits. */
export interface Definition {
  kind: Kind;
  settings: Omit<Settings, 'options'> & { options?: Options | (() => Options) };
}

const OF_EVERY_KIND = ['label', 'doc', 'constant', 'precedence'];

/** Runs `work`, and puts `subject` before the message of its error. */
export function naming<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${subject}: ${messageOf(error)}`, { cause: error });
  }
}

function readBounds(input: unknown, kind: Kind): unknown {
  if (!Array.isArray(input) || input.length !== 2) refuse(input, 'a pair [min, max]');
  const readEnd = (end: unknown, open: number): number | Date | null =>
    end === undefined || end === null || end === open ? null : KINDS[kind].bound!(end);
  const min = readEnd(input[0], -Infinity);
  const max = readEnd(input[1], Infinity);
  if (min !== null && max !== null && min > max) {
    throw new Error(`${quote(input)} has its lower bound above its upper bound`);
  }
  return Object.freeze([min, max]);
}

function readOptions(input: unknown): unknown {
  if (Array.isArray(input)) return Object.freeze([...input]);
  return isPlainObject(input)
    ? Object.freeze({ ...input })
    : refuse(input, 'an array or an object of labels and values');
}

const READERS: Record<string, (input: unknown, kind: Kind) => unknown> = {
  default: (input) => input,
  label: asString,
  doc: asString,
  constant: asBoolean,
  precedence: (input) => (Number.isFinite(input) ? input : refuse(input, 'a finite number')),
  bounds: readBounds,
  step: (input, kind) =>
    +KINDS[kind].bound!(input) > 0 ? input : refuse(input, 'a number above zero'),
  options: readOptions,
  type: (input) =>
    typeof input === 'function' && isModel(input.prototype)
      ? input
      : refuse(input, 'a Parameterized class'),
};

/** Checks a setting, and gives the form in which it is stored. Throws if this kind does not have it, or if it cannot be used. */
export function readSetting(kind: Kind, key: string, input: unknown): unknown {
  const keys = ['default', ...(KINDS[kind].settings ?? []), ...OF_EVERY_KIND];
  if (!keys.includes(key)) {
    throw new Error(`param.${kind} has no setting "${key}". It has ${keys.join(', ')}.`);
  }
  return input === undefined ? undefined : naming(key, () => READERS[key]!(input, kind));
}

/** The limits that a parameter starts with. */
export function limitsOf({ kind, settings }: Definition): Limits {
  const { bounds, options, type } = settings;
  return {
    bounds,
    type,
    options:
      typeof options === 'function'
        ? (readSetting(kind, 'options', options()) as Options)
        : options,
    nullable: settings.default === null || (settings.default === undefined && !type),
  };
}

export function defaultOf(
  { kind, settings: { default: given } }: Definition,
  limits: Limits,
): unknown {
  const rules = KINDS[kind];
  return naming('default', () => {
    const input = kind === 'object' && typeof given === 'function' ? given() : given;
    return rules.check(given === undefined ? rules.fallback(limits) : input, limits);
  });
}

/** Checks a declaration, and fills in what it leaves out from the one that it overrides. */
export function defineParameter(declaration: unknown, overridden?: Definition): Definition {
  const { kind, settings: given } = Object(declaration) as Definition;
  if (!Object.hasOwn(KINDS, kind)) refuse(declaration, 'a declaration such as param.number()');
  if (!isPlainObject(given)) refuse(given, 'an object of settings, such as { default: 1 }');

  const inherited = Object.entries(overridden?.settings ?? {}).filter(
    ([key]) => overridden!.kind === kind || OF_EVERY_KIND.includes(key),
  );
  const own = Object.entries(given).map(([key, input]) => {
    const isFactory = key === 'options' && typeof input === 'function';
    const value = readSetting(kind, key, isFactory ? undefined : input);
    return [key, isFactory ? input : value];
  });
  const settings = Object.fromEntries([...inherited, ...own.filter(([, v]) => v !== undefined)]);
  const definition: Definition = { kind, settings };

  // The default is checked now, unless it or the options are made anew for each instance.
  const madeLater =
    kind === 'object'
      ? typeof settings.default !== 'object'
      : typeof settings.options === 'function';
  if (!madeLater) defaultOf(definition, limitsOf(definition));
  return definition;
}
