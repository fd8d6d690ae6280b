import { Misfit, messageOf } from '../../core/errors.js';
import { currentTick } from '../../core/tick.js';

/** A widget's rules for its value. */
export interface ValueRules<T> {
  defaultValue: unknown;
  isValue(input: unknown): boolean;
  constrain(input: unknown): T;
  refit(value: T): T;
  fallback(): T;
  settingsProblem(): string | undefined;
  store(change: () => void, value: T): void;
  fail(message: string): void;
}

/**
 * Holds a widget's value. It remembers what was asked for until the tick ends and works the value
 * out again when another property changes, so that the order of assignments does not matter.
 */
export class ValueStore<T> {
  /** False until the value is first read: attributes and scripts set a widget up without events. */
  started = false;
  /** A value has been set since the last reset, so a new default must not replace it. */
  dirty = false;
  readonly #rules: ValueRules<T>;
  #value!: T;
  /** The value before this tick's request. */
  #lastGood!: T;
  #request?: { input: unknown; first?: boolean };
  #tick = -1;
  #misfit?: string;
  #reported?: string;

  constructor(rules: ValueRules<T>) {
    this.#rules = rules;
  }

  get(): T {
    if (!this.started) {
      this.started = true;
      this.#value = this.#lastGood = this.#rules.fallback();
      this.#tick = currentTick();
      this.#request = { input: undefined, first: true };
      this.#value = this.#derive();
    }
    return this.#value;
  }

  /** Tells whether the input could be used. `first` marks a default that has not been tried yet. */
  set(input: unknown, first?: boolean): boolean {
    this.#lastGood = this.get();
    this.#tick = currentTick();
    this.#request = { input, first };
    this.#reported = undefined;
    const value = this.#derive();
    const used = !!this.#request && !this.#misfit;
    if (this.#request) this.dirty = this.#rules.isValue(input);
    this.#store(value);
    return used;
  }

  /** Call when something that the value depends on has changed. */
  refit(): void {
    if (!this.started) return;
    if (this.#tick !== currentTick()) {
      this.#tick = currentTick();
      this.#lastGood = this.#value;
      this.#request = undefined;
    }
    this.#store(this.#derive());
  }

  #store(value: T): void {
    this.#rules.store(() => (this.#value = value), value);
  }

  #derive(): T {
    const rules = this.#rules;
    const request = this.#request;
    const given = rules.isValue(request?.input);
    const input = given ? request!.input : rules.defaultValue;
    this.#misfit = undefined;
    if (rules.settingsProblem()) this.#reportLater();
    else this.#reported = undefined;
    try {
      if (request) return rules.isValue(input) ? rules.constrain(input) : rules.fallback();
    } catch (error) {
      // A default that has stopped fitting is no fault of whoever asks for a reset.
      if (!given && !request!.first) return rules.fallback();
      const message = `value: ${messageOf(error)}`;
      if (error instanceof Misfit) {
        this.#misfit = message;
        this.#reportLater();
      } else {
        this.#request = undefined;
        rules.fail(message);
      }
    }
    return rules.refit(this.#lastGood);
  }

  // The rest of this tick may yet put it right.
  #reportLater(): void {
    queueMicrotask(() => {
      const problem = this.#misfit ?? this.#rules.settingsProblem();
      if (problem && problem !== this.#reported) this.#rules.fail((this.#reported = problem));
    });
  }
}
