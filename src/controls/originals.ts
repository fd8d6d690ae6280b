import { same } from '../core/equal.js';
import { isInstance } from '../core/instance.js';
import type { Form } from './form.js';
import type { Holder } from './property.js';

const MAX_KEPT = 200;

interface Original {
  /** How the widget showed it. */
  shown: unknown;
  /** Returns what the property is to hold, as `Form.write` does. Undefined if that no longer fits `held`. */
  restore(held: unknown): unknown;
}

function restorer(form: Form, original: unknown): Original['restore'] {
  const keys = form.parts?.(original);
  if (!keys) {
    const copy = isInstance(original, Date) ? new Date(original) : original;
    return (held) => (typeof held === typeof copy && !Array.isArray(held) ? copy : undefined);
  }
  const parts = Object.fromEntries(keys.map((key) => [key, (original as Holder)[key]]));
  return (held) =>
    keys.length && same(form.parts!(held), keys) ? Object.assign(held as Holder, parts) : undefined;
}

/**
 * Values that a program gave a property, as they were. A widget may show one less exactly, as
 * `#ff0000` for `red`, and a reset or an undo must still bring back the very value.
 */
export class Originals {
  readonly #form: Form;
  readonly #kept: Original[] = [];

  constructor(form: Form) {
    this.#form = form;
  }

  /** Their values in the widget. */
  get shown(): unknown[] {
    return this.#kept.map(({ shown }) => shown);
  }

  keep(shown: unknown, held: unknown): void {
    if (this.#kept.length && same(this.#kept.at(-1)!.shown, shown)) return;
    this.#kept.push({ shown, restore: restorer(this.#form, held) });
    // The first stays, for a reset.
    if (this.#kept.length > MAX_KEPT) this.#kept.splice(1, 1);
  }

  /** What the property is to hold for this value of the widget, if it has been kept. */
  restore(value: unknown, held: unknown): unknown {
    return this.#kept.findLast(({ shown }) => same(shown, value))?.restore(held);
  }
}
