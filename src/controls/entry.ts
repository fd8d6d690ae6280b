// What an entry of a spec asks for: a folder, or a widget with some settings.
import { isObject, isPlainObject } from '../core/equal.js';
import { quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { asText } from '../core/readers.js';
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
  const hasOther = !keys.every(isSetting);
  // Until the object is there, only the spec can tell. A number is never the spec of a property.
  if (held === undefined || held === null)
    return hasOther && !Object.values(spec).some(Number.isFinite);
  if (!isObject(held) || isInstance(held, Date)) return false;
  // A vector of three.js has methods named `min` and `max`, and a function has a `name`.
  if (typeof held === 'function')
    return keys.some((name) => Object.prototype.propertyIsEnumerable.call(held, name));
  if (isOneValue(key, held)) return keys.some((name) => name in held && !isSetting(name));
  return !keys.length || keys.some((name) => name in held) || (hasOther && !('options' in spec));
}

/** A folder's spec may hold these beside its properties, unless its object has one of that name. */
const FOLDER_KEYS: readonly string[] = ['label', 'tooltip', 'showIf', 'enableIf'];

function folderEntry(given: Holder, held: unknown): FolderEntry {
  const isSetting = ([name, value]: [string, unknown]): boolean =>
    FOLDER_KEYS.includes(name) && typeof value === 'string' && !(name in Object(held));
  const entries = Object.entries(given);
  const spec = Object.fromEntries(entries.filter((entry) => !isSetting(entry)));
  return { isFolder: true, spec, settings: Object.fromEntries(entries.filter(isSetting)) };
}

/** Throws if `spec` is none. */
export function readEntry(spec: unknown, key: string, held: unknown): Entry {
  if (isPlainObject(spec) && namesProperties(spec, key, held)) return folderEntry(spec, held);
  const settings = settingsOf(spec);
  const { widget, options } = settings;
  const isFolder = widget
    ? /^folder_box\b/.test(asText(widget))
    : !options && holdsProperties(key, held);
  return { isFolder, settings };
}
