import { kebabCase } from '../core/names.js';
import type { Reading, Word } from './words.js';

// `print` writes the first alias.
const ALIASES: Record<string, string[]> = {
  name: ['n'],
  description: ['d', 'desc'],
  value: ['val'],
  options: ['o', 'opt', 'opts'],
  visible: ['vis', 'v'],
  orientation: ['ori', 'orient'],
  mode: ['m'],
  continuousUpdate: ['cu'],
  titles: ['t'],
  placeholder: ['ph'],
  tooltip: ['doc'],
};

const PROPERTY_BY_ALIAS = new Map(
  Object.entries(ALIASES).flatMap(([property, aliases]) =>
    aliases.map((alias) => [alias, property] as const),
  ),
);

const COMMON_READINGS: Record<string, Reading> = {
  name: 'text',
  description: 'text',
  mode: 'mode',
  visible: 'visible',
  disabled: 'boolean',
  tooltip: 'text',
  link: 'text',
  dlink: 'text',
};

// Properties that are in neither table are booleans.
const OWN_READINGS: Record<string, Reading> = {
  step: 'positive',
  interval: 'positive',
  height: 'positive',
  rows: 'count',
  options: 'options',
  titles: 'titles',
  orientation: 'orientation',
  buttonStyle: 'buttonStyle',
  readoutFormat: 'text',
  placeholder: 'text',
  accept: 'text',
};

export const snakeCase = (property: string): string => kebabCase(property).replace(/-/g, '_');

const fold = (key: string): string => key.toLowerCase().replace(/[-_]/g, '');

/** The property that a key sets, if the word declares it. */
export function propertyForKey({ properties }: Word, key: string): string | undefined {
  const wanted = PROPERTY_BY_ALIAS.get(key.toLowerCase()) ?? key;
  if (properties.includes(wanted)) return wanted;
  const folded = fold(key);
  return properties.find((property) => fold(property) === folded);
}

export const shortKey = (property: string): string =>
  Object.hasOwn(ALIASES, property) ? ALIASES[property]![0]! : snakeCase(property);

export function readingOf(word: Word, property: string): Reading {
  if (property === 'value') return word.value!;
  if (Object.hasOwn(COMMON_READINGS, property)) return COMMON_READINGS[property]!;
  if (word.custom) return 'any';
  if (property === 'min' || property === 'max') {
    return word.value === 'range' ? 'number' : word.value!;
  }
  return OWN_READINGS[property] ?? 'boolean';
}
