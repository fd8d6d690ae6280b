import { isPlainObject } from '../../core/equal.js';
import { refuse } from '../../core/errors.js';
import { limitDepth } from '../../core/literal.js';

/** Saved values by path. */
export type Values = Map<string, unknown>;

/** A place that keeps values under a dashboard's name. Both calls may throw. */
export interface Store {
  read(name: string): Values;
  /** Leaves other paths as they are. Undefined removes a value. */
  write(name: string, changes: Values): void;
}

export function withChanges(values: Values, changes: Values): Values {
  for (const [path, value] of changes) {
    if (value === undefined) values.delete(path);
    else values.set(path, value);
  }
  return values;
}

const localKey = (name: string): string => `shao.${name}`;

function parseValues(text: string | null): Values {
  const values = limitDepth(JSON.parse(text ?? '{}'));
  return isPlainObject(values) ? new Map(Object.entries(values)) : refuse(values, 'an object');
}

/** One JSON object for each dashboard. */
const local: Store = {
  read: (name) => parseValues(localStorage.getItem(localKey(name))),
  write(name, changes) {
    const key = localKey(name);
    // Read anew, since another tab may have written.
    const text = localStorage.getItem(key);
    let values: Values = new Map();
    try {
      values = parseValues(text);
    } catch {
      // Reading has reported it, and there is nothing in it to keep.
    }
    withChanges(values, changes);
    if (values.size) localStorage.setItem(key, JSON.stringify(Object.fromEntries(values)));
    else localStorage.removeItem(key);
  },
};

function fromParameter(text: string): unknown {
  try {
    return limitDepth(JSON.parse(text));
  } catch {
    return text;
  }
}

/** JSON, but text goes without quotes unless it would then read as something else. */
const toParameter = (value: unknown): string =>
  typeof value === 'string' && fromParameter(value) === value ? value : JSON.stringify(value);

const MAX_ADDRESS = 8000;

/** One query parameter for each value: `name.path=value`. */
const url: Store = {
  read(name) {
    const own = [...new URLSearchParams(location.search)].filter(([key]) =>
      key.startsWith(`${name}.`),
    );
    return new Map(own.map(([key, text]) => [key.slice(name.length + 1), fromParameter(text)]));
  },
  write(name, changes) {
    // The other parameters are kept to the letter, which `URLSearchParams` would not do.
    let pairs = location.search ? location.search.slice(1).split('&') : [];
    for (const [path, value] of changes) {
      const key = `${name}.${path}`;
      const isOwn = (pair: string): boolean => new URLSearchParams(pair).has(key);
      const place = pairs.findIndex(isOwn);
      pairs = pairs.filter((pair) => !isOwn(pair));
      if (value === undefined) continue;
      const pair = String(new URLSearchParams([[key, toParameter(value)]]));
      pairs.splice(place < 0 ? pairs.length : place, 0, pair);
    }
    const address = new URL(location.href);
    address.search = pairs.join('&');
    if (address.href === location.href) return;
    // Servers refuse longer addresses, and the page would then not even reload.
    if (address.href.length > Math.max(MAX_ADDRESS, location.href.length)) {
      throw new RangeError(`the address would be longer than ${MAX_ADDRESS} characters`);
    }
    history.replaceState(history.state, '', address);
    // Past its limit, Chromium drops the update without an error.
    if (location.search !== address.search)
      throw new Error('the browser did not update the address');
  },
};

export const STORES = { local, url };
