import type { CSSResultGroup } from 'lit';
import { same } from '../../core/equal.js';
import type { Loose } from '../../core/loose.js';
import { nameFromDescription } from '../../core/names.js';
import { asFlag, asText } from '../../core/readers.js';
import type { ChangeListener } from './change-listeners.js';
import { prop, ShaoElement } from './element.js';
import {
  asMode,
  MEMBER,
  type Change,
  type FormEntry,
  type Invalidity,
  type Kind,
  type Member,
  type Mode,
  type Owner,
} from './member.js';
import { findOwner } from './ownership.js';
import { reportProperty, reportToOwner } from './reports.js';
import { hostStyles } from './theme.js';

export type Observer<T = unknown> = (change: Change<T>) => void;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must have the class's parameters
export interface ShaoComponent<T> {
  addEventListener(
    type: 'shao-change',
    listener: ChangeListener<this, Change<this['value']>>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  // The DOM's two, to the letter: only then can a union with other elements be listened to.
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Type]) => Loose,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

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
  /** A condition on another component of its dashboard, which sets `visible`: `name`, `!name` or `name:value`. */
  @prop(asText, '') showIf!: string;
  /** As `showIf`, but it is disabled while the condition fails. */
  @prop(asText, '') enableIf!: string;

  abstract value: T;

  /** @internal */
  readonly internals = this.attachInternals();
  /** @internal */
  owner?: Owner;
  /** @internal */
  pinned = false;
  /** @internal */
  invalidity?: Invalidity;
  /** @internal */
  valueObservers?: Set<Observer<never>>;

  #generatedName = '';
  #name = '';
  #nameFromDescription = '';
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

  /** @internal */
  get generatedName(): string {
    return this.#generatedName;
  }

  /** @internal */
  set generatedName(name: string) {
    this.#generatedName = name;
    // The name is also that of its control, and of its field in a form.
    if (this.hasUpdated) this.requestUpdate();
    if (this.form) this.formAssociatedCallback();
  }

  /** @internal */
  get [MEMBER](): Member {
    return this;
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
    // Renders first, so that the control exists and is up to date even outside a page.
    this.performUpdate();
    return this.renderRoot.querySelector<HTMLElement>('[part~=target]') ?? this;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** @internal Its form, or that of the owner in whose shadow root it is. */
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
    (this.valueObservers ??= new Set()).add(observer);
    return () => this.unobserve(observer);
  }

  /** Stops an observer. */
  unobserve(observer: Observer<T>): void {
    this.valueObservers?.delete(observer);
  }

  /** Whether it is disabled: itself, or by a fieldset, a box or a dashboard. */
  get inactive(): boolean {
    return this.disabled || !!this.#disabledBy?.size;
  }

  /** @internal */
  disableBy(source: object, disabled: boolean): void {
    if (!disabled && !this.#disabledBy) return;
    const old = this.inactive;
    this.#disabledBy ??= new Set();
    if (disabled) this.#disabledBy.add(source);
    else this.#disabledBy.delete(source);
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

  override connectedCallback(): void {
    super.connectedCallback();
    findOwner(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // It may have left the page together with its owner, and then it stays a member.
    findOwner(this);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    // WebKit also reports a `disabled` attribute that has been dropped in the meantime.
    this.disableBy(this.internals, disabled && this.matches(':disabled'));
  }

  /** @internal */
  formResetCallback(): void {
    // An owner in the same form resets all its members in one batch, so that linked ones agree.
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
    if (name === 'visible') this.toggleCustomState('hidden', !this.visible);
    if (name === 'orientation')
      this.toggleCustomState('vertical', this.settings[name] === 'vertical');
    if (name === 'disabled') this.#dropStaleDisabled();
    reportProperty(this, name);
  }

  /** @internal Custom states style the host without writing attributes on it. */
  protected toggleCustomState(state: string, on: boolean): void {
    if (on) this.internals.states.add(state);
    else this.internals.states.delete(state);
  }

  /** @internal Tells its owner, its observers and the page. */
  announce(value: unknown, old: unknown): void {
    if (this.equals(value, old)) return;
    const change = { name: this.name, value, old };
    reportToOwner(this, { kind: 'changed', change });
    this.notify(change);
    this.emit('shao-change', change);
  }

  /** @internal */
  equals(a: unknown, b: unknown): boolean {
    return same(a, b);
  }

  /** @internal One observer that throws does not stop the others. */
  notify(change: Change): void {
    if (!this.valueObservers) return;
    for (const observer of [...this.valueObservers]) {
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
