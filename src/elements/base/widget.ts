import type { CSSResultGroup } from 'lit';
import { batch } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import { asText, isBlank } from '../../core/readers.js';
import { ShaoComponent } from './component.js';
import { prop } from './element.js';
import { stopInnerInput } from './events.js';
import { Field } from './field.js';
import { focusableIn } from './focus.js';
import { FormControl } from './form-control.js';
import { groupOf } from './group.js';
import { isActivatingClick, textOfLabels } from './labels.js';
import type { FormEntry } from './member.js';
import { valueWillChange } from './reports.js';
import { submitOnEnter, type EnterRole } from './submit.js';
import { fieldStyles, hostStyles } from './theme.js';
import { ValueStore, type AlsoTaken, type ValueRules } from './value-store.js';

/**
 * The base of all widgets. A subclass says what its value may be (`constrain`, `fallback`), draws
 * its control (`renderControl`), and reports what the user does (`edit`, `commit`).
 *
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished changing the value.
 * @fires {CustomEvent<{name: string, value: unknown, old: unknown}>} shao-change - The value changed: by the user, by code or by a link.
 * @csspart label - The description.
 * @csspart target - The control.
 */
export class ShaoWidget<T = unknown> extends ShaoComponent<T> {
  static override styles: CSSResultGroup = [hostStyles, fieldStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'aria-label'];
  }

  /** The name of a component of the same dashboard to keep equal to. */
  @prop(asText, '') link!: string;
  /** The name of a component of the same dashboard to follow. */
  @prop(asText, '') dlink!: string;

  /** @internal */
  readonly formControl: FormControl = new FormControl(this);
  /** @internal For a value that lives elsewhere, and may have changed there unseen. */
  beforeAssign?: (input: unknown) => void;
  // The cast is needed only because the rules are protected methods.
  readonly #store = new ValueStore(this as unknown as ValueRules<T>);
  /** The value from before the user's edits, until they are committed. */
  #beforeEdit?: { value: T };
  #field?: Field;
  #default: unknown;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick);
  }

  /**
   * The typed value. It can be read right after it is set.
   * @attr value
   */
  get value(): T {
    return this.#store.get();
  }

  set value(value: T | AlsoTaken<T> | null | undefined) {
    this.assign(value);
  }

  /** What a reset returns to, and the value until one is set. The `value` attribute sets it. */
  get defaultValue(): unknown {
    return this.#default;
  }

  set defaultValue(value: unknown) {
    if (same(value, this.#default)) return;
    this.#default = value;
    if (this.#store.started && !this.#store.dirty) this.#store.takeNewDefault();
  }

  /** The `<label>` elements that point at it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** As on native controls. */
  setCustomValidity(message: string): void {
    this.formControl.setCustomError(message);
  }

  /** Returns to the default value. */
  reset(): void {
    this.discardDraft();
    this.assign(undefined);
  }

  override focus(options?: FocusOptions): void {
    focusableIn(this)?.focus(options);
  }

  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** Turns any input into a value of this widget, or throws the reason why it cannot be one. */
  protected constrain(input: unknown): T {
    return input as T;
  }

  /** The value when none is given. */
  protected fallback(): T {
    return null as T;
  }

  /** What becomes of the value when another property changes. Must not throw. */
  protected refit(value: T): T {
    try {
      return this.isValue(value) ? this.constrain(value) : value;
    } catch {
      return this.fallback();
    }
  }

  /** False for input that means "the default". */
  protected isValue(input: unknown): boolean {
    return !isBlank(input);
  }

  /** The reason why its properties contradict each other, if they do. */
  protected settingsProblem(): string | undefined {
    return undefined;
  }

  /** The control, as a Lit template. Give it `id="target" part="target"`. */
  protected renderControl(): unknown {
    return undefined;
  }

  /** @internal For a widget that draws its control by hand. */
  protected drawControl(container: HTMLElement): void {
    this.drawTemplate(this.renderControl(), container);
  }

  /** The user is changing the value: sets it and fires `input`. */
  protected edit(input: unknown): void {
    const old = this.value;
    this.formControl.touched = true;
    this.assign(input);
    // The control must show the value even if a bound or a link put the old one back.
    this.requestUpdate();
    if (same(old, this.value)) return;
    this.#beforeEdit ??= { value: old };
    this.#fire('input');
  }

  /** The user has finished, with this last input if one is given: fires `change`. */
  protected commit(...input: [unknown?]): void {
    if (input.length) this.edit(input[0]);
    const before = this.#beforeEdit;
    this.#beforeEdit = undefined;
    if (before && !same(before.value, this.value)) this.#fire('change');
  }

  /** @internal Undoes the edits since the last commit. Tells whether there were any. */
  protected revert(): boolean {
    const before = this.#beforeEdit;
    if (before) this.commit(before.value);
    return !!before;
  }

  /** @internal Forgets what the user has typed but not committed. */
  protected discardDraft(): void {}

  /** @internal A label was clicked, or `click()` was called. */
  protected activate(): void {
    this.focus();
  }

  /** @internal Call when something other than a property changes what the value may be. */
  protected refitValue(): void {
    this.#store.refit();
  }

  /** The name that assistive technology should give the control. */
  protected get accessibleName(): string {
    const given = this.getAttribute('aria-label') || this.description;
    return given || textOfLabels(this) || this.name || 'Value';
  }

  /** @internal What Enter in its control does to a form, if anything. */
  get enterRole(): EnterRole | undefined {
    return undefined;
  }

  /** @internal */
  assign(input: unknown): boolean {
    this.beforeAssign?.(input);
    return this.#store.set(input);
  }

  /** @internal */
  get savedValue(): unknown {
    const { kind, value } = this;
    if (kind === 'input') return value;
    // A widget that only shows a number or a text is saved if that is an argument of the function.
    const isArgument = kind !== 'action' && this.mode !== 'passive';
    return isArgument && typeof value !== 'object' ? value : undefined;
  }

  /** @internal */
  formValues(): (string | File)[] {
    return [this.value ?? ''].flat().map(String);
  }

  /** @internal */
  formEntries(): FormEntry[] {
    const { name } = this;
    const submits = name && this.kind === 'input' && !this.inactive;
    return submits ? this.formValues().map((value) => [name, value]) : [];
  }

  /** @internal Stores a new value through `change`, and starts links and announcements. */
  store(change: () => void, value: T): void {
    if (this.equals(value, this.value)) return change();
    batch(() => {
      valueWillChange(this);
      change();
      this.formControl.sync();
      groupOf(this)?.valueChanged();
      this.requestUpdate();
    });
  }

  /** @internal */
  override formAssociatedCallback(): void {
    if (this.#store.started) this.formControl.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string') return;
    this.formControl.touched = true;
    this.assign(JSON.parse(state));
  }

  override connectedCallback(): void {
    this.#store.start();
    super.connectedCallback();
    this.formControl.sync();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'aria-label') this.requestUpdate();
    if (name !== 'value') return;
    this.#default = text ?? undefined;
    if (this.#store.started && text !== null) this.assign(text);
  }

  protected override propertyChanged(name: string): void {
    if (name === 'visible') groupOf(this)?.countRows();
    if (!this.#store.started) return super.propertyChanged(name);
    batch(() => {
      super.propertyChanged(name);
      this.#store.refit();
      this.formControl.sync();
    });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('input', stopInnerInput);
    if (this.enterRole) root.addEventListener('keypress', submitOnEnter);
    return root;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const deferred = groupOf(this)?.whenToDraw(this.hasUpdated);
    return deferred ? deferred.then(() => this.performUpdate()) : super.scheduleUpdate();
  }

  /** @internal */
  protected override draw(): void {
    if (this.render) {
      super.draw();
    } else {
      const field = (this.#field ??= new Field(this.renderRoot));
      field.show(this.description, this.tooltip, this.formControl.badInput);
      this.drawControl(field.control);
    }
    this.formControl.rendered();
  }

  #fire(type: string): void {
    this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #onClick(event: MouseEvent): void {
    if (!this.inactive && isActivatingClick(event, this)) this.activate();
  }
}
