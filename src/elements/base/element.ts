import { LitElement, type PropertyDeclaration } from 'lit';
import { messageOf } from '../../core/errors.js';
import { kebabCase } from '../../core/names.js';
import { isBlank, asFlag, type Reader } from '../../core/readers.js';

export interface ErrorDetail {
  message: string;
}

/** Registers a tag, unless another copy of the library has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/**
 * Declares a property and its kebab-case attribute. `read` gives it its type, blank input means
 * `fallback`, and input that `read` refuses raises `shao-error` and changes nothing.
 */
export const prop =
  <T>(read: Reader<T>, fallback?: T, { attribute = true } = {}) =>
  (prototype: ShaoElement, name: string): void => {
    (prototype.constructor as typeof ShaoElement).createProperty(name, {
      attribute: attribute && kebabCase(name),
      noAccessor: true,
      converter: (text: string | null) => (text === '' && read === asFlag ? true : text),
    });
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: ShaoElement) {
        return this.settings[name] ?? fallback;
      },
      set(this: ShaoElement, input: unknown) {
        let value;
        try {
          value = isBlank(input) ? undefined : read(input);
        } catch (error) {
          return this.fail(`${name}: ${messageOf(error)}`);
        }
        const old = this.settings[name] ?? fallback;
        this.settings[name] = value;
        this.requestUpdate(name, old);
      },
    });
  };

/**
 * What all elements share: typed properties, events and errors.
 *
 * @fires {CustomEvent<{message: string}>} shao-error - Something could not be used. It reaches the console unless cancelled.
 */
export class ShaoElement extends LitElement {
  /** @internal The values of `@prop` properties that are set. */
  readonly settings: Record<string, unknown> = {};
  #loading?: Promise<unknown>;
  #upgraded = this.isConnected;

  override connectedCallback(): void {
    super.connectedCallback();
    // Lit restores properties from before an upgrade in its first update. Left for later, that
    // would overwrite what the loading script sets next.
    if (this.#upgraded) this.performUpdate();
    this.#upgraded = false;
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (typeof name === 'string' && !Object.is(old, this[name as keyof this])) {
      this.propertyChanged(name);
    }
  }

  /** Called as soon as a declared property has changed, before any rendering. */
  protected propertyChanged(name: string): void {
    void name;
  }

  /** @internal Returns false if the event was cancelled. */
  emit(type: string, detail?: unknown): boolean {
    const cancelable = type === 'shao-error';
    return this.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
    );
  }

  /** @internal Raises `shao-error`. */
  fail(error: unknown): void {
    const message = messageOf(error);
    // The error itself goes to the console, for its stack.
    if (this.emit('shao-error', { message })) console.error(`<${this.localName}>`, error);
  }

  /** Renders again once something that loads on first use is there. `updateComplete` waits for it. */
  protected renderAfter(loading: Promise<unknown>): void {
    this.#loading = loading.then(
      () => this.requestUpdate(),
      (error) => this.fail(error),
    );
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }
}
