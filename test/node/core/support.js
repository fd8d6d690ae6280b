import { batch, willChange } from '../../../dist/core/changes.js';

/** A value that behaves as a widget's does: a port for links, and a cell whose changes it records. */
export class Value {
  /** Each announcement, as `[value, old]`. */
  heard = [];
  errors = [];
  observer = () => {};
  #value;
  #constrain;
  #listeners = [];

  constructor(value = 0, constrain = (input) => input) {
    this.#value = value;
    this.#constrain = constrain;
  }

  get value() {
    return this.get();
  }

  get() {
    return this.#value;
  }

  set(input) {
    const value = this.#constrain(input);
    if (value === undefined) return false;
    if (value === this.#value) return true;
    batch(() => {
      willChange(this);
      for (const listener of this.#listeners) listener();
      this.#value = value;
    });
    return true;
  }

  listen(listener) {
    this.#listeners.push(listener);
  }

  fail(error) {
    this.errors.push(error.message);
  }

  announce(value, old) {
    if (value === old) return;
    this.heard.push([value, old]);
    this.observer(value);
  }
}

export const values = (count) => Array.from({ length: count }, () => new Value());

export const fail = (message) => () => {
  throw new Error(message);
};

/** Keeps `console.error` quiet for a test, and returns a function that gives what it was told. */
export function consoleErrors(t) {
  const { mock } = t.mock.method(console, 'error', () => {});
  return () => mock.calls.map(({ arguments: [error] }) => error.message ?? error);
}
