import {
  ReactiveElement,
  render,
  type PropertyDeclaration,
  type PropertyValues,
  type RootPart,
} from 'lit';
import { inheritedAccessor } from '../../core/accessor.js';
import { kebabCase } from '../../core/names.js';
import { asFlag, type Reader } from '../../core/readers.js';
import { emit, raiseError } from './events.js';
import { defineSetting } from './settings.js';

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
    // Lit's own reactive properties would add time to the making of each element, set or not.
    const changed = (element: ShaoElement, old: unknown): void => element.requestUpdate(name, old);
    defineSetting(prototype, name, { read, fallback, changed });
    if (!attribute) return;
    // A copy, since the table that a class inherits is also that of its base class.
    const Element = prototype.constructor as typeof ShaoElement;
    Element.propsByAttribute = { ...Element.propsByAttribute, [kebabCase(name)]: [name, read] };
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
  /** Whether it was in the page before its class was defined, until it first connects. */
  #upgraded = this.isConnected;
  /** Values that the page set before the class was defined. Left in place, they would hide the setters. */
  #early?: Record<string, unknown>;
  #template?: RootPart;

  constructor() {
    super();
    for (const key of Object.keys(this) as (keyof this & string)[]) {
      if (!inheritedAccessor(this, key)?.set) continue;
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
    if (!property) return super.attributeChangedCallback(name, old, text);
    // Empty text means the default, except that a bare attribute such as `disabled` turns a flag on.
    const isBareFlag = text === '' && read === asFlag;
    Reflect.set(this, property, isBareFlag ? true : text);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (typeof name === 'string' && !Object.is(old, this[name as keyof this])) {
      this.propertyChanged(name);
    }
  }

  /** Called as soon as a declared property has changed, before any rendering. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- subclasses use it
  protected propertyChanged(name: string): void {}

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
    return emit(this, type, detail);
  }

  /** @internal Raises `shao-error`. */
  fail(error: unknown): void {
    raiseError(this, error);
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
