import {
  ReactiveElement,
  render,
  type PropertyDeclaration,
  type PropertyValues,
  type RootPart,
} from 'lit';
import { inheritedAccessor } from '../../core/accessor.js';
import { isInstance } from '../../core/instance.js';
import type { Loose } from '../../core/loose.js';
import { kebabCase } from '../../core/names.js';
import { asFlag, type Reader } from '../../core/readers.js';
import { emit, raiseError } from './events.js';
import type { LazyModule } from './lazy-module.js';
import { renderBeforePrint } from './print.js';
import { defineSetting } from './settings.js';
import { sheetsFor, type Styles } from './sheets.js';

const NO_STYLES: readonly Styles[] = [];

/** Registers a tag, unless another copy of the library has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

interface PropOptions<T> {
  attribute?: boolean;
  /** A default that depends on other properties. Where it gives none, `fallback` holds. */
  derive?(element: object): T | undefined;
}

/**
 * Declares a property and its kebab-case attribute. `read` gives it its type, blank input means
 * `fallback`, and input that `read` refuses raises `shao-error` and changes nothing.
 */
export const prop =
  <T>(read: Reader<T>, fallback?: T, { attribute = true, derive }: PropOptions<T> = {}) =>
  (prototype: ShaoElement, name: string): void => {
    // Lit's own reactive properties would add time to the making of each element, set or not.
    const changed = (element: ShaoElement, old: unknown): void => element.requestUpdate(name, old);
    defineSetting(prototype, name, { read, fallback, derive, changed });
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
  #extraStyles: readonly Styles[] = NO_STYLES;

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
    renderBeforePrint(this);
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

  /** @internal The browser drops the sheets of an element that moves to another document. */
  adoptedCallback(): void {
    if (isInstance(this.renderRoot, ShadowRoot)) this.#adoptStyles(this.renderRoot);
  }

  /** @internal Gives it styles besides those of its class, in place of any that were given before. */
  useStyles(styles: readonly Styles[]): void {
    const root = this.renderRoot as ShadowRoot;
    const old = sheetsFor(root, this.#extraStyles);
    const kept = root.adoptedStyleSheets.filter((sheet) => !old.includes(sheet));
    root.adoptedStyleSheets = [...kept, ...sheetsFor(root, (this.#extraStyles = styles))];
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions } = this.constructor as typeof ShaoElement;
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
    this.#adoptStyles(root);
    return root;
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

  /** @internal Makes an update that is due, without waiting for its turn. */
  renderNow(): void {
    this.performUpdate();
  }

  /** @internal Returns false if the event was cancelled. */
  emit(type: string, detail?: unknown): boolean {
    return emit(this, type, detail);
  }

  /** @internal Raises `shao-error`. */
  fail(error: unknown): void {
    raiseError(this, error);
  }

  /** Renders again once something that is on its way is there. `updateComplete` waits for it. */
  protected renderAfter(loading: Promise<unknown>): void {
    this.#loading = loading.then(
      () => this.requestUpdate(),
      (error) => this.fail(error),
    );
  }

  /** @internal Hands a module that loads on first use to `use`, and renders again. */
  protected renderWith<T>(module: LazyModule<T>, use: (loaded: T) => void): void {
    this.#loading = module.load(this, (loaded) => {
      this.requestUpdate();
      use(loaded);
    });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  #adoptStyles(root: ShadowRoot): void {
    const { elementStyles } = this.constructor as typeof ShaoElement;
    root.adoptedStyleSheets = sheetsFor(root, [...elementStyles, ...this.#extraStyles]);
  }

  #restoreEarly(): void {
    const early = this.#early;
    this.#early = undefined;
    if (early) Object.assign(this, early);
  }
}

/** These bubble, so any element may hear them from any widget. */
interface ShaoEventMap {
  'shao-change': CustomEvent<{ name: string; value: Loose; old: Loose }>;
  'shao-output': CustomEvent<{ value: Loose }>;
  'shao-error': CustomEvent<{ message: string }>;
  'shao-status': CustomEvent<{ status: 'connecting' | 'busy' | 'idle' | 'disconnected' }>;
  'shao-brush': CustomEvent<{ selection: Loose }>;
  'shao-state-change': CustomEvent;
}

declare global {
  // As a base, so that a program's own declaration of an event overrides ours and does not clash.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends ShaoEventMap {}
}
