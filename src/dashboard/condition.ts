// The text of `show_if` and `enable_if`: `name`, `!name` or `name:value`. Nothing is evaluated.
import { dayText } from '../core/dates.js';
import { messageOf } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { OptionList, type Options } from '../core/options.js';
import { booleanOfWord } from '../core/readers.js';
import type { Endpoint } from '../ports/port-for.js';
import { resolve, type Components } from './references.js';

export interface Condition {
  source: Endpoint;
  holdsFor(value: unknown): boolean;
  /** Why it can never change, if that is known. */
  doubt?: string;
}

const FORMS = 'A condition is name, !name or name:value.';

/** An empty list, such as no files or no choices, counts as false. */
const isTruthy = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

function spells(text: string, value: unknown): boolean {
  if (typeof value === 'boolean') return booleanOfWord(text) === value;
  if (typeof value === 'number') return text !== '' && Number(text) === value;
  if (value === null) return text === 'None' || text === 'null';
  return text === (isInstance(value, Date) ? dayText(value) : String(value));
}

function optionsOf(source: Endpoint): OptionList | undefined {
  const { options, localName } = source as Element & { options?: Options };
  return options && localName.startsWith('shao-') ? new OptionList(options) : undefined;
}

function equals(source: Endpoint, text: string): Condition {
  const matches = (value: unknown): boolean => {
    const options = optionsOf(source);
    const index = options?.find(text) ?? -1;
    return index < 0 ? spells(text, value) : options!.indexOf(value) === index;
  };
  const { values = [], labels = [] } = optionsOf(source) ?? {};
  const isUnknown = values.length > 0 && !values.some(matches);
  return {
    source,
    holdsFor: (value) => (Array.isArray(value) ? value.some(matches) : matches(value)),
    doubt: isUnknown ? `"${text}" is not among ${labels.slice(0, 20).join(', ')}.` : undefined,
  };
}

function readTest(components: Components, text: string, suggest: boolean): Condition {
  // Names may hold colons themselves, so the longest one that a component has counts.
  const colons = Array.from(text.matchAll(/:/g), ({ index }) => index);
  const isName = (end: number): boolean => text.slice(0, end).trim() in components;
  const end = [...colons, text.length].findLast(isName) ?? colons[0] ?? text.length;
  const source = resolve(components, text.slice(0, end).trim(), suggest);
  if (end === text.length) return { source, holdsFor: isTruthy };
  const value = text.slice(end + 1).trim();
  return equals(source, value.replace(/^(['"])(.*)\1$/, '$2'));
}

/** Throws if it names no component, with near names if `suggest`. */
export function readCondition(components: Components, text: string, suggest: boolean): Condition {
  const isNegated = text.startsWith('!');
  try {
    const test = readTest(components, isNegated ? text.slice(1) : text, suggest);
    return isNegated ? { ...test, holdsFor: (value) => !test.holdsFor(value) } : test;
  } catch (error) {
    const looksLikeCode = /[=<>&|(]|^not /.test(text);
    throw looksLikeCode ? new Error(`${messageOf(error)} ${FORMS}`, { cause: error }) : error;
  }
}
