// The abbreviations that say by name what is wanted: `{ min, max, … }` and `{ options, … }`.
import { messageOf } from '../core/errors.js';
import { asFlag, asNumber, asPositive, isBlank, type Reader } from '../core/readers.js';
import { midpoint } from '../shaoscript/notation.js';

type Settings = Record<string, unknown>;

/** A tag and the properties to set on it. */
export type WidgetPlan = [tag: string, properties: object];

export const SLIDER_KEYS: readonly string[] = ['min', 'max', 'step', 'value', 'log', 'label'];
export const CHOICE_KEYS: readonly string[] = ['options', 'value', 'multiple', 'label'];

export function planChoice({ options, value, multiple, label }: Settings): WidgetPlan {
  const tag = asFlag(multiple) ? 'shao-sm' : 'shao-dd';
  return [tag, { options, defaultValue: value, description: label }];
}

/** `owner` is how a warning names the argument. */
export function planSlider(settings: Settings, owner: string): WidgetPlan {
  function read(key: string, reader: Reader<number>): number | undefined {
    try {
      return isBlank(settings[key]) ? undefined : reader(settings[key]);
    } catch (error) {
      throw new Error(`${key}: ${messageOf(error)}`, { cause: error });
    }
  }
  const isLog = asFlag(settings.log);
  const [min, max] = ['min', 'max'].map((key) => read(key, isLog ? asPositive : asNumber));
  if (min === undefined || max === undefined) throw new Error('A slider needs both min and max');
  if (min > max) throw new Error(`min (${min}) is above max (${max})`);
  const step = read('step', asPositive);
  const middle = isLog
    ? Number((10 ** midpoint(Math.log10(min), Math.log10(max), step)).toPrecision(3))
    : midpoint(min, max, step);
  const isWhole = Number.isInteger(min) && Number.isInteger(step);
  const tag = isLog ? 'shao-fls' : isWhole ? 'shao-is' : 'shao-fs';
  const value = read('value', asNumber);
  if (value !== undefined && (value < min || value > max)) {
    console.warn(`${owner} starts at a bound, since ${value} is not between ${min} and ${max}.`);
  }
  const defaultValue = value ?? middle;
  return [tag, { min, max, step, defaultValue, description: settings.label }];
}
