// What an entry of a spec asks for: a folder, or a widget with some settings.
import { isObject, isPlainObject } from '../core/equal.js';
import { quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { isColor } from './color-form.js';
import { isList, isVector } from './form.js';
import type { Holder } from './property.js';

export const SETTING_KEYS: readonly string[] = [
  'widget',
  'min',
  'max',
  'step',
  'log',
  'options',
  'multiple',
  'label',
  'tooltip',
  'disabled',
  'showIf',
  'enableIf',
];

export type Settings = Record<string, unknown>;

/** With `spec` it holds those properties, and otherwise its object's own. */
export interface FolderEntry {
  isFolder: true;
  spec?: Holder;
  settings: Settings;
}

export type Entry = FolderEntry | { isFolder: false; settings: Settings };

/** Whether it is an object that one widget shows. */
const isOneValue = (key: string, held: unknown): boolean =>
  isInstance(held, Date) || isColor(key, held) || isVector(held);

const holdsProperties = (key: string, held: unknown): boolean =>
  isObject(held) && typeof held !== 'function' && !isOneValue(key, held);

/** Whether a property that no spec names gets a row or a folder. */
export function isShowable(key: string, held: unknown): boolean {
  if (!holdsProperties(key, held)) {
    return isObject(held) || ['number', 'string', 'boolean'].includes(typeof held);
  }
  if (ArrayBuffer.isView(held) || isInstance(held, Node)) return false;
  if (isList(held)) return held.length > 0;
  for (const own in held as Holder) if (Object.hasOwn(held as Holder, own)) return true;
  return false;
}

function settingsOf(spec: unknown): Settings {
  if (spec === true) return {};
  if (typeof spec === 'string') return { widget: spec };
  if (isPlainObject(spec)) return spec;
  if (!Array.isArray(spec)) {
    throw new Error(`${quote(spec)} is no spec. Use true, [min, max], a word or an object.`);
  }
  const [min, max, step] = spec as unknown[];
  const isBounds = (spec.length === 2 || spec.length === 3) && spec.every(Number.isFinite);
  return isBounds ? { min, max, step } : { options: spec };
}

/** Whether an object in a spec names properties, and not settings. */
function namesProperties(spec: Holder, key: string, held: unknown): boolean {
  const keys = Object.keys(spec);
  const isSetting = (name: string): boolean => SETTING_KEYS.includes(name);
  // Until the object is there, only the keys can tell.
  if (held === undefined || held === null) return keys.length > 0 && !keys.some(isSetting);
  if (!isObject(held) || isInstance(held, Date)) return false;
  if (typeof held === 'function')
    return keys.some((name) => Object.hasOwn(held, name) && !isSetting(name));
  // A vector of three.js has methods named `min` and `max`.
  const isProperty = (name: string): boolean =>
    isSetting(name) ? name in held && typeof held[name] !== 'function' : name in held;
  if (keys.some(isProperty)) return true;
  return !isOneValue(key, held) && !keys.some(isSetting);
}

/** Throws if `spec` is none. */
export function readEntry(spec: unknown, key: string, held: unknown): Entry {
  if (isPlainObject(spec) && namesProperties(spec, key, held)) {
    return { isFolder: true, spec, settings: {} };
  }
  const settings = settingsOf(spec);
  const { widget, options } = settings;
  const isFolder = widget
    ? /^folder_box\b/.test(String(widget))
    : !options && holdsProperties(key, held);
  return { isFolder, settings };
}
