import {
  ReactiveElement,
  render,
  type PropertyDeclaration,
  type PropertyValues,
  type RootPart,
} from 'lit';
import { messageOf } from '../../core/errors.js';
import { kebabCase } from '../../core/names.js';
import { isBlank, asFlag, type Reader } from '../../core/readers.js';

/** @internal The properties that a page may set on an element before it is upgraded. */
export const earlyProperties = new Set(['name', 'value', 'defaultValue']);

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
    // Not one of Lit's properties, which each cost every new element some time.
    const Element = prototype.constructor as typeof ShaoElement;
    if (attribute) {
      Element.propsByAttribute = { ...Element.propsByAttribute, [kebabCase(name)]: [name, read] };
    }
    earlyProperties.add(name);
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
        if (!Object.is(old, value ?? fallback)) this.requestUpdate(name, old);
      },
    });
  };

/**
 * What all elements share: typed properties, events and errors.
 *
 * @fires {CustomEvent<{message: string}>} shao-error - Something could not be used. It reaches the console unless cancelled.
 */
export class ShaoElement extends ReactiveElement {
  /** @internal */
  static propsByAttribute: Record<string, [name: string, read: Reader<unknown>]> = {};

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.propsByAttribute)];
  }

  /** @internal The values of `@prop` properties that are set. */
  readonly settings: Record<string, unknown> = {};
  #loading?: Promise<unknown>;
  #upgraded = this.isConnected;
  /** Properties from before the upgrade, which would hide the accessors. */
  #early?: Record<string, unknown>;
  #template?: RootPart;

  constructor() {
    super();
    for (const key of Object.keys(this) as (keyof this & string)[]) {
      if (!earlyProperties.has(key)) continue;
      if (!this.#early) queueMicrotask(() => this.#restoreEarly());
      (this.#early ??= {})[key] = this[key];
      delete this[key];
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#template?.setConnected(true);
    this.#restoreEarly();
    // Lit restores its own properties from before an upgrade in its first update. Left for later,
    // that would overwrite what the loading script sets next.
    if (this.#upgraded) this.performUpdate();
    this.#upgraded = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#template?.setConnected(false);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    const [property, read] = (this.constructor as typeof ShaoElement).propsByAttribute[name] ?? [];
    if (property) Reflect.set(this, property, text === '' && read === asFlag ? true : text);
    else super.attributeChangedCallback(name, old, text);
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

  /** The content of its shadow root, as a Lit template. */
  protected render?(): unknown;

  /** @internal */
  protected draw(): void {
    this.drawTemplate(this.render?.(), this.renderRoot);
  }

  /** @internal */
  protected drawTemplate(template: unknown, container: HTMLElement | DocumentFragment): void {
    const { isConnected } = this;
    this.#template = render(template, container, { host: this, isConnected });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.draw();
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

  #restoreEarly(): void {
    const early = this.#early;
    this.#early = undefined;
    if (early) Object.assign(this, early);
  }
}
