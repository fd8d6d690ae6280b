import type { CSSResultGroup } from 'lit';
import { batch, linkHooks } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import { nameFromDescription } from '../../core/names.js';
import { asFlag, asText, oneOf } from '../../core/readers.js';
import { requestOwner, type Owner } from './context.js';
import { prop, ShaoElement } from './element.js';
import { hostStyles } from './theme.js';

export type Mode = 'active' | 'passive' | 'interactive';

/**
 * What a component is to a dashboard. An `input` has a value that people set, an `action` is a
 * button, a `display` shows a value, and `static` text and boxes are components only when named.
 */
export type Kind = 'input' | 'action' | 'display' | 'static';

export interface Change<T = unknown> {
  name: string;
  value: T;
  old: T;
}

export type Observer<T = unknown> = (change: Change<T>) => void;

export type FormEntry = [name: string, value: string | File];

export const asMode = oneOf<Mode>('active', 'passive', 'interactive');

/** Connected components with no dashboard. One that comes later, of any copy of the library, asks them again. */
export const ownerless = ((globalThis as Record<symbol, unknown>)[
  Symbol.for('shaolin.ownerless')
] ??= new Set()) as Set<ShaoComponent>;

/** What widgets and dashboards share: a name, a mode, observers, and a place in a dashboard and a form. */
export abstract class ShaoComponent<T = unknown> extends ShaoElement {
  static formAssociated = true;
  static override styles: CSSResultGroup = hostStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'name'];
  }

  /** The label. */
  @prop(asText, '') description!: string;
  /** How its dashboard treats it: `passive` is left out of `kwargs`, and `interactive` runs `func`. */
  @prop(asMode, 'active') mode!: Mode;
  /** Whether it is shown. */
  @prop(asFlag, true) visible!: boolean;
  /** Whether it refuses input and stays out of forms. */
  @prop(asFlag, false) disabled!: boolean;
  /** Help that shows on hover. */
  @prop(asText, '') tooltip!: string;

  abstract value: T;

  /** @internal */
  readonly internals = this.attachInternals();
  /** @internal */
  owner?: Owner;
  /** @internal Its dashboard built it, and keeps it wherever it is moved. */
  pinned = false;
  /** @internal Given by its dashboard, for want of a name and a description. */
  generatedName = '';
  /** @internal The control at which the browser points when it is invalid. */
  validityAnchor?: HTMLElement;

  #name = '';
  #nameFromDescription = '';
  #observers?: Set<Observer<never>>;
  #disabledBy?: Set<object>;

  /**
   * Its key in `kwargs` and in forms. Default: the description in lower case, with `_` for spaces.
   * @attr name
   */
  get name(): string {
    return this.#name || this.#nameFromDescription || this.generatedName;
  }

  set name(name: string | null | undefined) {
    const old = this.name;
    this.#name = String(name ?? '');
    this.requestUpdate('name', old);
  }

  /** @internal The names that its `link` and `dlink` attributes give. */
  get linkedNames(): { link?: string; dlink?: string } {
    return this.settings;
  }

  /** @internal */
  get kind(): Kind {
    return 'input';
  }

  /** The element itself. */
  get widget(): HTMLElement {
    return this;
  }

  /** The control inside, `::part(target)` in CSS. */
  get target(): HTMLElement {
    // Whoever asks finds it up to date, in a page or not.
    this.performUpdate();
    return this.renderRoot.querySelector<HTMLElement>('[part~=target]') ?? this;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** @internal Its form, or that of the dashboard in whose shadow root it is. */
  get outerForm(): HTMLFormElement | null {
    return this.form ?? this.owner?.host.outerForm ?? null;
  }

  /** As on native controls. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** As on native controls. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** As on native controls. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** As on native controls. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Calls `observer({ name, value, old })` on each change. Returns a function that stops it. */
  observe(observer: Observer<T>): () => void {
    (this.#observers ??= new Set()).add(observer);
    return () => this.unobserve(observer);
  }

  /** Stops an observer. */
  unobserve(observer: Observer<T>): void {
    this.#observers?.delete(observer);
  }

  /** Whether it is disabled: itself, or by a fieldset, a box or a dashboard. */
  get inactive(): boolean {
    return this.disabled || !!this.#disabledBy?.size;
  }

  /** @internal */
  disableBy(source: object, disabled: boolean): void {
    if (!disabled && !this.#disabledBy) return;
    const old = this.inactive;
    (this.#disabledBy ??= new Set())[disabled ? 'add' : 'delete'](source);
    if (old === this.inactive) return;
    this.propertyChanged('inactive');
    this.requestUpdate();
  }

  /** @internal The fields that it submits. */
  abstract formEntries(): FormEntry[];

  /** @internal Its value as JSON that the `value` setter takes back, or undefined if it has none to save. */
  abstract get savedValue(): unknown;

  /** @internal Sets the value, and tells whether it could be used. */
  abstract assign(value: unknown): boolean;

  /** Returns to the default value. */
  abstract reset(): void;

  /** @internal */
  setOwner(owner: Owner | undefined): void {
    if (owner !== this.owner) {
      this.owner?.remove(this);
      this.owner = owner;
    }
    owner?.add(this);
    ownerless[!owner && this.isConnected ? 'add' : 'delete'](this);
  }

  /** @internal With `onlyNew`, the dashboard that it has already is not told again. */
  findOwner(onlyNew?: boolean): void {
    if (this.pinned) return;
    const owner = requestOwner(this.widget);
    if (!onlyNew || owner !== this.owner) this.setOwner(owner);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.findOwner();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Asks again rather than leaves: it may have been taken out together with its dashboard.
    this.findOwner();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.disableBy(this.internals, disabled);
  }

  /** @internal */
  formResetCallback(): void {
    // A dashboard in the same form resets all its components together, which keeps links true.
    if (this.owner?.host.form !== this.form) this.reset();
  }

  /** @internal */
  formAssociatedCallback(): void {}

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'name') this.name = text;
    if (name === 'disabled') this.#dropStaleDisabled();
  }

  protected override propertyChanged(name: string): void {
    if (name === 'description') this.#nameFromDescription = nameFromDescription(this.description);
    if (name === 'visible') this.#setState('hidden', !this.visible);
    if (name === 'orientation') this.#setState('vertical', this.settings[name] === 'vertical');
    if (name === 'disabled') this.#dropStaleDisabled();
    if (this.owner && /^(name|description|mode|d?link)$/.test(name)) this.owner.restructure();
    if (linkHooks.isLinked?.(this, name)) batch(() => linkHooks.changed!(this, name));
  }

  // Custom states style the host without writing attributes on it.
  #setState(state: string, on: boolean): void {
    this.internals.states[on ? 'add' : 'delete'](state);
  }

  /** @internal Tells its dashboard, its observers and the page. */
  announce(value: unknown, old: unknown): void {
    if (this.equals(value, old)) return;
    const change = { name: this.name, value, old };
    this.owner?.changed(this, change);
    this.notify(change);
    this.emit('shao-change', change);
  }

  /** @internal */
  equals(a: unknown, b: unknown): boolean {
    return same(a, b);
  }

  /** @internal One observer that throws does not stop the others. */
  notify(change: Change): void {
    for (const observer of this.#observers ? [...this.#observers] : []) {
      try {
        (observer as Observer)(change);
      } catch (error) {
        this.fail(error);
      }
    }
  }

  // The browser disables the element for any `disabled` attribute, even one that says "false".
  #dropStaleDisabled(): void {
    if (!this.disabled) this.removeAttribute('disabled');
  }
}
