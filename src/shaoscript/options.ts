import { nearestNames } from '../core/nearest.js';
import { type Place, quoted } from './errors.js';
import type { Json } from './spec.js';
import { dictEntries, isText, toJson } from './values.js';

// A dict with such a key becomes a list of pairs. An object would move a whole number to the front,
// and a copy of it could take `__proto__` for its prototype.
const UNSAFE_KEY = /^(\d+|__proto__)$/;

export const isLabelledPair = (option: unknown): option is [string, Json] =>
  Array.isArray(option) && option.length === 2 && isText(option[0]);

/** The options that a list, tuple or dict stands for, or undefined for anything else. */
export function toOptions(literal: unknown, place: Place): Json | undefined {
  if (Array.isArray(literal)) return toJson(literal, place);
  const entries = dictEntries(literal);
  return (
    entries && toJson(entries.some(([key]) => UNSAFE_KEY.test(key)) ? entries : literal, place)
  );
}

export const labelOf = (value: Json): string => (isText(value) ? value : JSON.stringify(value));

/**
 * Makes a function that finds the option meant by a value: the option equal to it, else the one
 * equal to it as typed (`1.50` among strings), else the one with that label.
 */
export function optionFinder(options: Json, place: Place): (value: Json, typed?: string) => Json {
  const pairs: [string, Json][] = Array.isArray(options)
    ? options.map((option) => (isLabelledPair(option) ? option : [labelOf(option), option]))
    : Object.entries(options as Record<string, Json>);
  const byValue = new Map(pairs.map(([, value]) => [JSON.stringify(value), value]));
  const byLabel = new Map(pairs);
  return (value, typed = labelOf(value)) => {
    for (const key of [JSON.stringify(value), JSON.stringify(typed)]) {
      if (byValue.has(key)) return byValue.get(key)!;
    }
    for (const label of [typed, labelOf(value)]) {
      if (byLabel.has(label)) return byLabel.get(label)!;
    }
    const nearest = nearestNames(typed, [...byLabel.keys()].slice(0, 1000)).map(quoted);
    const fix = nearest.length ? `Add it, or use ${nearest.join(' or ')}.` : 'Add it.';
    return value === null
      ? null
      : place.fail(`The value ${quoted(labelOf(value))} is not among the options. ${fix}`);
  };
}
