import { isPlainObject } from '../core/equal.js';
import { messageOf, refuse } from '../core/errors.js';
import { limitDepth } from '../core/literal.js';
import { scheduleWrite, STORES, type Store } from './storage.js';

// A browser that has had too many history updates refuses more for up to half a minute.
const RETRY_PAUSE = 2000;
const MOST_RETRIES = 16;

/** The changed values of one dashboard, by path, as one JSON object under one key of a store. */
export class StoredValues {
  readonly #store: Store;
  readonly #key: string;
  readonly #report: (message: string) => void;
  /** Changes not yet written. Undefined removes a value. */
  readonly #unwritten = new Map<string, unknown>();
  /** What the store held when it was last read or written. */
  #text: string | null = null;
  #page = '';
  #failed = false;
  #retries = 0;
  #retry?: ReturnType<typeof setTimeout>;

  constructor(kind: keyof typeof STORES, name: string, report: (message: string) => void) {
    this.#store = STORES[kind];
    this.#key = `shao.${name}`;
    this.#report = report;
  }

  read(): Map<string, unknown> {
    let stored: Record<string, unknown> = {};
    try {
      this.#text = this.#store.read(this.#key);
      const parsed: unknown = limitDepth(JSON.parse(this.#text ?? '{}'));
      stored = isPlainObject(parsed) ? parsed : refuse(parsed, 'an object');
    } catch (error) {
      this.#fail('read', error);
    }
    const values = new Map(Object.entries(stored));
    for (const [path, value] of this.#unwritten) {
      if (value === undefined) values.delete(path);
      else values.set(path, value);
    }
    return values;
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
    const changed = this.#store.read(this.#key) !== this.#text;
    if (changed) this.#unwritten.clear();
    return changed;
  }

  // Reads first, to keep the values of absent components and those that another tab has written.
  readonly #write = (): void => {
    clearTimeout(this.#retry);
    const inAddress = this.#store === STORES.url;
    // A router may have gone to another page since the change.
    if (!this.#unwritten.size || (inAddress && this.#page !== location.pathname)) return;
    const values = this.read();
    try {
      const text = values.size ? JSON.stringify(Object.fromEntries(values)) : null;
      this.#store.write(this.#key, text);
      this.#text = text;
      this.#unwritten.clear();
      this.#failed = false;
    } catch (error) {
      this.#fail('saved', error);
      if (inAddress && this.#retries++ < MOST_RETRIES) {
        this.#retry = setTimeout(() => scheduleWrite(this.#write), RETRY_PAUSE);
      }
    }
  };

  /** Says so once, not on each change. */
  #fail(action: string, error: unknown): void {
    const told = this.#failed;
    this.#failed = true;
    if (!told)
      this.#report(`The values of "${this.#key}" cannot be ${action}: ${messageOf(error)}`);
  }
}
