import { isObject, same } from '../core/equal.js';
import type { Form, Restorer } from './form.js';
import { hasSetter, readKey, whyReadOnly, type Holder, type Property } from './property.js';

const MAX_ORIGINALS = 200;

export interface Reading {
  holder: Holder;
  /** What the property holds, as the value of a widget. */
  value: unknown;
  /** Why it cannot be set, as `whyReadOnly` says. */
  lock?: string;
}

/** Reads and writes a property in the terms of a widget. */
export class Binding {
  readonly #property: Property;
  readonly #form: Form;
  /** Text takes long to read as a colour, so the last reading of a primitive is kept. */
  #last?: { held: unknown; value: unknown };
  #written?: { value: unknown };
  /**
   * What the program's values were before the widget replaced them. It may show one less exactly,
   * as `#ff0000` for `red`, and a reset or an undo must still bring back the very value.
   */
  readonly #originals: { value: unknown; restore?: Restorer }[] = [];

  constructor(property: Property, form: Form) {
    this.#property = property;
    this.#form = form;
  }

  /** The values that a reset or an undo may bring back. */
  get originals(): unknown[] {
    return this.#originals.map(({ value }) => value);
  }

  /** Throws if the property is missing or of another kind, and whatever a getter throws. */
  read(): Reading {
    const { holder, key } = this.#property;
    const held = readKey(holder, key);
    const value = this.#valueOf(held);
    const [part] = this.#form.parts?.(held) ?? [];
    return { holder, value, lock: whyReadOnly(part ? (held as object) : holder, part ?? key) };
  }

  /** Keeps what the property holds now, unless the widget has put it there. */
  keepOriginal(held = this.#property.read()): void {
    const value = this.#valueOf(held);
    if (this.#written && same(value, this.#written.value)) return;
    this.#originals.push({ value, restore: this.#form.remember?.(held) });
    // The first stays, for a reset.
    if (this.#originals.length > MAX_ORIGINALS) this.#originals.splice(1, 1);
  }

  /** `before` is the widget's value until now. */
  write(value: unknown, before: unknown): void {
    const { holder, key } = this.#property;
    const held = readKey(holder, key);
    this.keepOriginal(held);
    this.#written = { value };
    const original = this.#originals.findLast((kept) => same(kept.value, value));
    const next = original?.restore?.(held) ?? this.#form.write(value, held, before);
    // A getter may have given a copy, and a setter may do more than store.
    if (!isObject(held) || next !== held || hasSetter(holder, key)) holder[key] = next;
  }

  /** Calls the function that the property holds, with its object as `this`. */
  call(): unknown {
    const { holder, key } = this.#property;
    return Reflect.apply(holder[key] as () => unknown, holder, []);
  }

  #valueOf(held: unknown): unknown {
    if (isObject(held)) return this.#form.read(held);
    if (!this.#last || !Object.is(held, this.#last.held)) {
      this.#last = { held, value: this.#form.read(held) };
    }
    return this.#last.value;
  }
}
