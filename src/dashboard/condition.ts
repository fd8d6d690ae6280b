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
  doubt?(): string | undefined;
}

const FORMS = 'A condition is name, !name or name:value.';

/** An empty list, such as no files or no choices, counts as false. */
const isTruthy = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

function spells(text: string, value: unknown): boolean {
  if (typeof value === 'boolean') return booleanOfWord(text) === value;
  if (typeof value === 'number') return text !== '' && Number(text) === value;
  if (value === null) return text === 'None' || text === 'null';
  // A colour's value is in lower case.
  if (text.startsWith('#') && text.toLowerCase() === value) return true;
  return text === (isInstance(value, Date) ? dayText(value) : String(value));
}

function optionsOf(source: Endpoint): OptionList | undefined {
  const { options, localName } = source as Element & { options?: Options };
  return options && localName.startsWith('shao-') ? new OptionList(options) : undefined;
}

/** Why a component's value can never be this text, if that is known. */
function doubtAbout(source: Endpoint, text: string): string | undefined {
  const { value } = source as { value?: unknown };
  const options = optionsOf(source);
  if (options) {
    const isKnown = options.find(text) >= 0 || options.values.some((each) => spells(text, each));
    const known = options.labels.slice(0, 20).join(', ');
    return known && !isKnown ? `"${text}" is not among ${known}.` : undefined;
  }
  if (typeof value === 'number' && !spells(text, +text))
    return `"${text}" is not a number. ${FORMS}`;
  const isNoFlag = typeof value === 'boolean' && booleanOfWord(text) === undefined;
  return isNoFlag ? `"${text}" is not True or False.` : undefined;
}

function equals(source: Endpoint, text: string): Condition {
  function holdsFor(value: unknown): boolean {
    const options = optionsOf(source);
    const index = options?.find(text) ?? -1;
    const matches = (item: unknown): boolean =>
      index < 0 ? spells(text, item) : options!.indexOf(item) === index;
    return [value].flat().some(matches);
  }
  return { source, holdsFor, doubt: () => doubtAbout(source, text) };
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
