import { same } from '../core/equal.js';
import type { Port } from '../core/port.js';
import { Poller } from './poller.js';

let poller: Poller | undefined;

/** A link keeps neither end alive, so the poller must not either. */
function pollWeakly(source: WeakRef<ObjectPort>): void {
  const poll = (): boolean => {
    const changed = source.deref()?.check();
    if (changed === undefined) poller!.delete(poll);
    return !!changed;
  };
  (poller ??= new Poller(window)).add(poll);
}

class ObjectPort implements Port {
  readonly #object: Record<string, unknown>;
  readonly #key: string;
  #known: unknown;
  #listener?: () => void;
  /** Set while it is polled. */
  #isLinked?: () => boolean;

  constructor(object: Record<string, unknown>, key: string) {
    this.#object = object;
    this.#key = key;
  }

  get(): unknown {
    return this.#object[this.#key];
  }

  set(value: unknown): boolean {
    this.#object[this.#key] = value;
    this.#known = this.#peek();
    return true;
  }

  listen(listener: () => void): void {
    this.#listener = listener;
  }

  poll(isLinked: () => boolean): void {
    if (this.#isLinked) return;
    this.#isLinked = isLinked;
    this.#known = this.#peek();
    pollWeakly(new WeakRef(this));
  }

  fail(error: unknown): void {
    console.error(error);
  }

  /** Tells links if the value has changed. Undefined once none starts from it. */
  check(): boolean | undefined {
    if (!this.#isLinked?.()) return (this.#isLinked = undefined);
    const value = this.#peek();
    if (same(value, this.#known)) return false;
    this.#known = value;
    this.#listener?.();
    return true;
  }

  /** A getter that starts to throw counts as one change, and the link reports it. */
  #peek(): unknown {
    try {
      return this.get();
    } catch {
      return ObjectPort;
    }
  }
}

/** A property of an object that is no element. */
export const objectPort = (object: object, key: string): Port =>
  new ObjectPort(object as Record<string, unknown>, key);
