import { Misfit, messageOf } from '../../core/errors.js';
import { currentTick } from '../../core/tick.js';

/** The other forms in which a value of this type can be given. */
export type AlsoTaken<T> = T extends Date
  ? string
  : T extends number
    ? `${number}`
    : T extends File[]
      ? File | FileList
      : T extends (infer Item)[]
        ? readonly Item[]
        : never;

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

/** What was last assigned. */
interface Request {
  input: unknown;
}

const NEW_DEFAULT: Request = { input: undefined };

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
  /** Dropped when the tick ends, or when its input can never be a value. */
  #request?: Request;
  #tick = -1;
  /** Why the request does not fit the other properties as they are now. */
  #misfit?: string;
  /** The last problem that was reported, so that it is not reported twice. */
  #reported?: string;

  constructor(rules: ValueRules<T>) {
    this.#rules = rules;
  }

  /** Works out the first value. From then on, changes are announced. */
  start(): void {
    if (this.started) return;
    this.started = true;
    this.#value = this.#lastGood = this.#rules.fallback();
    this.#tick = currentTick();
    this.#request = NEW_DEFAULT;
    this.#value = this.#derive();
  }

  get(): T {
    this.start();
    return this.#value;
  }

  /** Tells whether the input could be used. */
  set(input: unknown): boolean {
    return this.#take({ input });
  }

  /** Goes to a default that has just been given, and reports it if it cannot be used. */
  takeNewDefault(): void {
    this.#take(NEW_DEFAULT);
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

  #take(request: Request): boolean {
    this.#lastGood = this.get();
    this.#tick = currentTick();
    this.#request = request;
    this.#reported = undefined;
    const value = this.#derive();
    const used = !!this.#request && !this.#misfit;
    if (this.#request) this.dirty = this.#rules.isValue(request.input);
    this.#store(value);
    return used;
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
      // New options may have left an old default out. A reset then falls back without an error.
      if (!given && request !== NEW_DEFAULT) return rules.fallback();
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

  // Waits for the end of the tick, since another property may yet be set that solves the problem.
  #reportLater(): void {
    queueMicrotask(() => {
      const problem = this.#misfit ?? this.#rules.settingsProblem();
      if (problem && problem !== this.#reported) this.#rules.fail((this.#reported = problem));
    });
  }
}
