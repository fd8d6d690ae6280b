import { same } from '../../core/equal.js';
import { messageOf } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { STORES, withChanges, type Store, type Values } from './storage.js';
import { scheduleWrite } from './write-queue.js';

// A browser that has had too many history updates refuses more for up to half a minute.
const RETRY_PAUSE = 2000;
const MAX_RETRIES = 16;

/** The changed values of one dashboard in a store, with those that are yet to be written. */
export class StoredValues {
  readonly #store: Store;
  readonly #name: string;
  readonly #report: (message: string) => void;
  /** Undefined removes a value. */
  readonly #unwritten: Values = new Map();
  /** What the store held when it was last read or written. */
  #known: unknown[] = [];
  #page = '';
  #failed = false;
  #retries = 0;
  #retry?: ReturnType<typeof setTimeout>;

  constructor(kind: keyof typeof STORES, name: string, report: (message: string) => void) {
    this.#store = STORES[kind];
    this.#name = name;
    this.#report = report;
  }

  read(): Values {
    let values: Values = new Map();
    try {
      values = this.#store.read(this.#name);
    } catch (error) {
      this.#fail('read', error);
    }
    this.#known = [...values];
    return withChanges(values, this.#unwritten);
  }

  /** Undefined removes the value. */
  set(path: string, value: unknown): void {
    this.#unwritten.set(path, value);
    this.#page = location.pathname;
    this.#retries = 0;
    scheduleWrite(this.#write);
  }

  /** Tells whether the address has other values than before. They then replace unwritten ones. */
  followAddress(): boolean {
    const changed = !same([...this.#store.read(this.#name)], this.#known);
    if (changed) this.#unwritten.clear();
    return changed;
  }

  readonly #write = (): void => {
    clearTimeout(this.#retry);
    const inAddress = this.#store === STORES.url;
    // A router may have gone to another page since the change.
    if (!this.#unwritten.size || (inAddress && this.#page !== location.pathname)) return;
    try {
      this.#store.write(this.#name, this.#unwritten);
      this.#unwritten.clear();
      this.#failed = false;
      if (inAddress) this.read();
    } catch (error) {
      this.#fail('saved', error);
      if (inAddress && !isInstance(error, RangeError) && this.#retries++ < MAX_RETRIES) {
        this.#retry = setTimeout(() => scheduleWrite(this.#write), RETRY_PAUSE);
      }
    }
  };

  /** Says so once, not on each change. */
  #fail(action: string, error: unknown): void {
    if (this.#failed) return;
    this.#failed = true;
    this.#report(`The values of "${this.#name}" cannot be ${action}: ${messageOf(error)}`);
  }
}
