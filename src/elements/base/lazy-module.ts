import { messageOf } from '../../core/errors.js';
import { WeakList } from '../../core/weak-list.js';
import { raiseError } from './events.js';
import { showNotice } from './notice.js';

// In milliseconds. The wait doubles after each failure.
const FIRST_WAIT = 1000;
const LONGEST_WAIT = 30_000;

interface Waiter<T> {
  use(module: T): void;
  unlist(): void;
}

/** One for each element, even if two loaders bring its tag. */
const notices = new WeakMap<Element, HTMLElement>();

/** Code that loads on first use. The elements that need it show a failure, until a later try works. */
export class LazyModule<T> {
  readonly #what: string;
  readonly #import: () => Promise<T>;
  // Weak, since a file that never loads must not keep elements alive.
  readonly #elements = new WeakList<Element>();
  readonly #waiters = new WeakMap<Element, Waiter<T>>();
  #trying?: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;
  #wait = FIRST_WAIT;

  /** `what` starts the message: "The plot could not be loaded". */
  constructor(what: string, importModule: () => Promise<T>) {
    this.#what = what;
    this.#import = importModule;
  }

  /**
   * Calls `use` once the module is there, in place of any earlier `use` of this element. The
   * promise is for the try that starts now, and never rejects.
   */
  load(element: Element, use: (module: T) => void): Promise<void> {
    const waiter = this.#waiters.get(element) ?? { unlist: this.#elements.add(element) };
    this.#waiters.set(element, { ...waiter, use });
    return this.#try();
  }

  /** Call when an element no longer needs the module. */
  forget(element: Element): void {
    this.#waiters.get(element)?.unlist();
    if (!this.#waiters.delete(element)) return;
    notices.get(element)?.remove();
    notices.delete(element);
  }

  readonly #try = (): Promise<void> => {
    clearTimeout(this.#timer);
    removeEventListener('online', this.#try);
    return (this.#trying ??= this.#import().then(
      (module) => this.#deliver(module),
      (error) => this.#report(error),
    ));
  };

  #deliver(module: T): void {
    this.#trying = undefined;
    for (const element of this.#elements.items) {
      const waiter = this.#waiters.get(element);
      this.forget(element);
      try {
        waiter?.use(module);
      } catch (error) {
        raiseError(element, error);
      }
    }
  }

  #report(cause: unknown): void {
    this.#trying = undefined;
    const elements = this.#elements.items;
    if (!elements.length) return;
    this.#timer = setTimeout(this.#try, this.#wait);
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
    addEventListener('online', this.#try);
    const failure = `${this.#what} could not be loaded`;
    for (const element of elements) {
      if (notices.has(element)) continue;
      notices.set(element, showNotice(element, `${failure}. Trying again…`));
      raiseError(element, new Error(`${failure}: ${messageOf(cause)}`, { cause }));
    }
  }
}
