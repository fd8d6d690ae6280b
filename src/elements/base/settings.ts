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
  changed(holder: Holder, old: unknown): void;
}

/**
 * Gives a class a typed property. Blank input means `fallback`, and input that `read` refuses is
 * reported and changes nothing.
 */
export function defineSetting<Holder extends SettingsHolder>(
  prototype: Holder,
  name: string,
  { read, fallback, changed }: Setting<Holder>,
): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Holder) {
      return this.settings[name] ?? fallback;
    },
    set(this: Holder, input: unknown) {
      let value;
      try {
        value = isBlank(input) ? undefined : read(input);
      } catch (error) {
        return this.fail(`${name}: ${messageOf(error)}`);
      }
      const old = this.settings[name] ?? fallback;
      this.settings[name] = value;
      if (!Object.is(old, value ?? fallback)) changed(this, old);
    },
  });
}
