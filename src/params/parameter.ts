import type { Signal } from '@preact/signals-core';
import { same } from '../core/equal.js';
import { isInstance } from '../core/instance.js';
import type { Options } from '../core/options.js';
import type { Model } from './brand.js';
import { KINDS, type Bounds, type Kind, type Limits } from './kinds.js';
import { defaultOf, limitsOf, naming, readSetting } from './settings.js';
import type { Definition, Settings } from './settings.js';
import { batchSignals, signal, untracked } from '../core/signals.js';

/** `lineWidth` and `line_width` both give "Line width". */
const labelFromName = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])[A-Z][a-z]/g, (start) => ` ${start.toLowerCase()}`)
    .replace(/_+/g, ' ')
    .trim()
    .replace(/^./, (first) => first.toUpperCase());

// A Date cannot be frozen, so callers get a copy. Changing the stored one would skip the checks.
const copyDate = <T>(value: T): T => (isInstance(value, Date) ? (new Date(value) as T) : value);

/** One parameter of one model. Its settings can be changed, and views track them as they do values. */
export class Parameter<T = unknown> {
  readonly name: string;
  readonly kind: Kind;

  readonly #definition: Definition;
  readonly #declared: Limits;
  /** What its errors start with, as in `Circle.radius`. */
  readonly #subject: string;
  readonly #value: Signal<unknown>;
  readonly #settings = new Map<keyof Settings, Signal<unknown>>();
  /** Made on first use. It is wrapped, since the default itself may be null. */
  #default?: { value: unknown };

  /** @internal */
  constructor(owner: Model, name: string, definition: Definition, given: unknown) {
    this.name = name;
    this.kind = definition.kind;
    this.#definition = definition;
    this.#subject = `${owner.constructor.name}.${name}`;
    this.#declared = { ...this.#naming(() => limitsOf(definition)), owner };
    this.#value = signal(
      given === undefined
        ? this.default
        : this.#naming(() => KINDS[this.kind].check(given, this.#declared)),
    );
  }

  /** The same as the model's property. */
  get value(): T {
    return this.#expose(this.#value.value);
  }

  set value(input: T) {
    this.store(this.check(input));
  }

  /** The value that its class declares. */
  get default(): T {
    this.#default ??= { value: this.#naming(() => defaultOf(this.#definition, this.#declared)) };
    return this.#expose(this.#default.value);
  }

  /** `[min, max]`, with `null` for an open end. New bounds clamp the value. */
  get bounds(): Bounds<T extends Date ? Date : number> {
    return Object.freeze((this.#get('bounds') ?? [null, null]).map(copyDate)) as never;
  }

  set bounds(bounds: Bounds<T extends Date ? Date | string : number> | undefined) {
    this.#set('bounds', bounds);
  }

  /** The choices. New ones keep the value if it is still there, or else give the first. */
  get options(): Options | undefined {
    return this.#get('options');
  }

  set options(options: Options | undefined) {
    this.#set('options', options);
  }

  /** How far an editor moves the value. It does not limit the value. */
  get step(): number | undefined {
    return this.#get('step');
  }

  set step(step: number | undefined) {
    this.#set('step', step);
  }

  /** Default: the name, in words. */
  get label(): string {
    return this.#get('label') ?? labelFromName(this.name);
  }

  set label(label: string | undefined) {
    this.#set('label', label);
  }

  /** What it is for. An editor shows this as a tooltip. */
  get doc(): string {
    return this.#get('doc') ?? '';
  }

  set doc(doc: string | undefined) {
    this.#set('doc', doc);
  }

  /** Whether it refuses to change. */
  get constant(): boolean {
    return this.#get('constant') ?? false;
  }

  set constant(constant: boolean | undefined) {
    this.#set('constant', constant);
  }

  /** Its place in an editor: lowest first, and hidden when negative. */
  get precedence(): number {
    return this.#get('precedence') ?? 0;
  }

  set precedence(precedence: number | undefined) {
    this.#set('precedence', precedence);
  }

  /** @internal The value that an assignment would give. Throws the rule that it breaks. */
  check(input: unknown): unknown {
    return this.#naming(() => this.#checkChange(input, this.#limits()));
  }

  /** @internal Takes a value that `check` gave. */
  store(value: unknown): void {
    if (same(value, this.#value.peek())) return;
    // Watchers run after this write, as the batch ends. So the write itself throws only when the
    // signals library finds that watchers have set each other off too many times.
    batchSignals(() =>
      naming(`${this.#subject}: watchers keep changing it`, () => (this.#value.value = value)),
    );
  }

  #expose(value: unknown): T {
    return (this.kind === 'date' ? copyDate(value) : value) as T;
  }

  /** Runs `work` without tracking what it reads, and puts the parameter's name before its error. */
  #naming<R>(work: () => R): R {
    return untracked(() => naming(this.#subject, work));
  }

  #limits(): Limits {
    return { ...this.#declared, bounds: this.#get('bounds'), options: this.#get('options') };
  }

  #checkChange(input: unknown, limits: Limits): unknown {
    const value = KINDS[this.kind].check(input, limits);
    if (this.constant && !same(value, this.#value.peek())) throw new Error('it is constant');
    return value;
  }

  #signal(key: keyof Settings): Signal<unknown> {
    if (!this.#settings.has(key)) {
      const start = key === 'options' ? this.#declared.options : this.#definition.settings[key];
      this.#settings.set(key, signal(start));
    }
    return this.#settings.get(key)!;
  }

  #get<K extends keyof Settings>(key: K): Settings[K] {
    return this.#signal(key).value as Settings[K];
  }

  #set(key: keyof Settings, input: unknown): void {
    const [setting, value] = this.#naming(() => {
      const setting = readSetting(this.kind, key, input);
      const old = this.#value.peek();
      if (key !== 'bounds' && key !== 'options') return [setting, old];
      const limits = { ...this.#limits(), [key]: setting };
      return [setting, this.#checkChange(KINDS[this.kind].refit!(old as never, limits), limits)];
    });
    const kept = this.#signal(key);
    // Options are compared as entries, since `same` ignores the order of an object's keys.
    const entries = (options: unknown): unknown => options && Object.entries(options);
    const unchanged =
      key === 'options' ? same(entries(setting), entries(kept.peek())) : same(setting, kept.peek());
    batchSignals(() => {
      if (!unchanged) kept.value = setting;
      this.store(value);
    });
  }
}
