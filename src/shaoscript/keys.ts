// From the key of a parameter to the property that it sets, and back.
import { isCommonProperty } from '../core/common-properties.js';
import { fold, kebabCase } from '../core/names.js';
import { ALIASES } from './aliases.js';
import { COMMON_READINGS, OWN_READINGS, type Reading } from './properties.js';
import type { Parameter } from './word-syntax.js';
import { type Word, wordForKeyword } from './words.js';

const PROPERTY_BY_ALIAS = new Map<string, string>(
  Object.entries(ALIASES).flatMap(([property, aliases]) =>
    aliases.map((alias) => [alias, property] as const),
  ),
);

export const snakeCase = (property: string): string => kebabCase(property).replace(/-/g, '_');

/** The property that a key sets, if the word declares it. */
export function propertyForKey({ properties }: Word, key: string): string | undefined {
  const wanted = PROPERTY_BY_ALIAS.get(key.toLowerCase()) ?? key;
  if (properties.includes(wanted)) return wanted;
  const folded = fold(key);
  return properties.find((property) => fold(property) === folded);
}

/** Whether a parameter would set one of these properties of this keyword's word. */
export const sets = (parameters: Parameter[], keyword: string, properties: string[]): boolean =>
  parameters.some(({ key }) => properties.includes(propertyForKey(wordForKeyword(keyword)!, key)!));

/** The key that `print` writes for a property. */
export const shortKey = (property: string): string =>
  Object.hasOwn(ALIASES, property)
    ? ALIASES[property as keyof typeof ALIASES][0]
    : snakeCase(property);

/** How a script's text is read for one of the word's properties. */
export function readingOf(word: Word, property: string): Reading {
  if (property === 'value') return word.value!;
  if (isCommonProperty(property)) return COMMON_READINGS[property];
  if (word.custom) return 'any';
  if (property === 'min' || property === 'max') {
    if (word.value === 'days') return 'date';
    return ['range', 'vector', 'point'].includes(word.value!) ? 'number' : word.value!;
  }
  return OWN_READINGS[property as keyof typeof OWN_READINGS];
}
