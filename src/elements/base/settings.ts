import { messageOf } from '../../core/errors.js';
import { isBlank, type Reader } from '../../core/readers.js';

export interface SettingsHolder {
  /** The values of the settings that have been set. */
  readonly settings: Record<string, unknown>;
  fail(error: unknown): void;
}

interface Setting<Holder> {
  read: Reader<unknown>;
  fallback: unknown;
  /** A default that depends on other settings. Where it gives none, `fallback` holds. */
  derive?(holder: Holder): unknown;
  changed(holder: Holder, old: unknown): void;
}

/**
 * Gives a class a typed property. Blank input means `fallback`, and input that `read` refuses is
 * reported and changes nothing.
 */
export function defineSetting<Holder extends SettingsHolder>(
  prototype: Holder,
  name: string,
  { read, fallback, derive, changed }: Setting<Holder>,
): void {
  const current = (holder: Holder): unknown =>
    holder.settings[name] ?? derive?.(holder) ?? fallback;
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Holder) {
      return current(this);
    },
    set(this: Holder, input: unknown) {
      let value;
      try {
        value = isBlank(input) ? undefined : read(input);
      } catch (error) {
        return this.fail(`${name}: ${messageOf(error)}`);
      }
      const old = current(this);
      this.settings[name] = value;
      if (!Object.is(old, current(this))) changed(this, old);
    },
  });
}
