import { isPlainObject } from '../../core/equal.js';
import { limitDepth } from '../../core/literal.js';

/** The presets that the user has saved: one JSON object of states by name, in local storage. */
export class PresetStore {
  readonly #name: () => string;
  /** Where storage is blocked or full, changes last as long as the page. Undefined is a removal. */
  readonly #unwritten = new Map<string, object | undefined>();

  constructor(name: () => string) {
    this.#name = name;
  }

  /** Read anew each time, since another tab may have written. */
  read(): Map<string, object> {
    const presets = new Map<string, object>();
    for (const [name, state] of [...this.#stored(), ...this.#unwritten]) {
      if (isPlainObject(state)) presets.set(name, state);
      else presets.delete(name);
    }
    return presets;
  }

  /** Undefined removes it. Throws if it cannot be stored. */
  write(name: string, state: object | undefined): void {
    this.#unwritten.set(name, state);
    const presets = this.read();
    if (presets.size) localStorage.setItem(this.#key, JSON.stringify(Object.fromEntries(presets)));
    else localStorage.removeItem(this.#key);
    this.#unwritten.clear();
  }

  get #key(): string {
    return `shao-presets.${this.#name()}`;
  }

  #stored(): [string, unknown][] {
    try {
      const stored = limitDepth(JSON.parse(localStorage.getItem(this.#key) ?? '{}'));
      return isPlainObject(stored) ? Object.entries(stored) : [];
    } catch {
      // Blocked or broken, it holds nothing that could be offered.
      return [];
    }
  }
}
