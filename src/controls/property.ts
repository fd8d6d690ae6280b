import { inheritedAccessor } from '../core/accessor.js';
import { isObject } from '../core/equal.js';
import { quote } from '../core/errors.js';
import { fieldOf, hasField } from '../core/fields.js';
import { spellingMeant } from '../core/nearest.js';

export type Holder = Record<string, unknown>;

/** An object on the way to a property is not there. It may yet come, as a model that is loading does. */
export class Absent extends Error {}

// Near names are slow to find among thousands.
const MAX_CANDIDATES = 200;

const descriptorOf = (holder: object, key: string): PropertyDescriptor | undefined =>
  Object.getOwnPropertyDescriptor(holder, key) ?? inheritedAccessor(holder, key);

export const hasSetter = (holder: object, key: string): boolean => !!descriptorOf(holder, key)?.set;

/** Why a property cannot be set: empty text for a getter alone, which is meant so. Undefined if it can. */
export function whyReadOnly(holder: object, key: string): string | undefined {
  const descriptor = descriptorOf(holder, key);
  if (!descriptor || descriptor.writable || descriptor.set) return undefined;
  if (descriptor.get) return '';
  return Object.isFrozen(holder) ? 'Its object is frozen.' : 'The property is read-only.';
}

/** A property by its path, so that any object on the way can be replaced. */
export class Property {
  readonly #root: Holder;
  readonly path: readonly string[];

  constructor(root: object, path: readonly string[] = []) {
    this.#root = root as Holder;
    this.path = path;
  }

  get key(): string {
    return this.path.at(-1) ?? '';
  }

  get name(): string {
    return this.path.join('.');
  }

  /** The object that has the property now. Throws if there is none. */
  get holder(): Holder {
    const { path } = this;
    let holder = this.#root;
    for (let depth = 0; depth < path.length - 1; depth++) {
      const next = readKey(holder, path[depth]!);
      if (!isObject(next)) throw new Absent(`${path[depth]} is ${describe(next)}.`);
      holder = next;
    }
    return holder;
  }

  /** Throws if it is missing, and whatever a getter throws. */
  read(): unknown {
    return this.path.length ? readKey(this.holder, this.key) : this.#root;
  }

  child(key: string): Property {
    return new Property(this.#root, [...this.path, key]);
  }
}

export const describe = (value: unknown): string =>
  value === undefined ? 'undefined' : quote(value);

/** An inherited `__proto__` or `constructor` is missing, or a row could write to a shared prototype. */
export function readKey(holder: Holder, key: string): unknown {
  const value = fieldOf(holder, key);
  if (value !== undefined || hasField(holder, key)) return value;
  const meant = spellingMeant(key, Object.keys(holder).slice(0, MAX_CANDIDATES));
  throw new Error(`There is no property "${key}".${meant ? ` Did you mean ${meant}?` : ''}`);
}
