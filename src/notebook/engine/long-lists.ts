// Python asks for a dashboard's settings after every change. A table's data or thousands of options
// would take seconds to write each time, so Python gets each long list once, and then only its id.
import { sharedSetting, type Settings } from '../protocol.js';

const LONG = 100;

/** A widget copies a list that it is given, so the same list always has the same content. */
const ids = new WeakMap<object, string>();
let count = 0;

/** The long lists of one answer. */
export class LongLists {
  /** Those that Python does not have yet, by their ids. */
  readonly unknown: Record<string, unknown> = {};
  readonly #known: readonly string[];

  constructor(known: readonly string[]) {
    this.#known = known;
  }

  /** The short settings, and the id of each long one. Python puts the two together again. */
  takeOut(
    settings: (readonly [string, unknown])[],
  ): Pick<Settings, 'properties'> & { longLists?: Record<string, string> } {
    const properties: Settings['properties'] = {};
    const longLists: Record<string, string> = {};
    for (const [property, setting] of settings) {
      if (Array.isArray(setting) && setting.length > LONG) longLists[property] = this.#add(setting);
      else properties[property] = sharedSetting(setting);
    }
    return Object.keys(longLists).length ? { properties, longLists } : { properties };
  }

  #add(list: unknown[]): string {
    const id = ids.get(list) ?? String(++count);
    ids.set(list, id);
    if (!this.#known.includes(id)) this.unknown[id] = sharedSetting(list);
    return id;
  }
}
