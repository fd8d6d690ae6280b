import { html, nothing, type CSSResultGroup } from 'lit';
import { same } from '../core/equal.js';
import type { Link, Transform } from '../core/links.js';
import type { Loose, OnceKnown } from '../core/loose.js';
import { asFlag, asFunction, asIs, asNumber, asText, oneOf } from '../core/readers.js';
import type { Listening } from '../elements/base/change-listeners.js';
import { ShaoComponent, type Observer } from '../elements/base/component.js';
import { prop } from '../elements/base/element.js';
import { errorStyles } from '../elements/base/error-styles.js';
import { focusFirst } from '../elements/base/focus.js';
import { type FormEntry, type Member } from '../elements/base/member.js';
import { reportToOwner } from '../elements/base/reports.js';
import { hostStyles } from '../elements/base/theme.js';
import { tallInRow } from '../elements/layout/styles.js';
import { print } from '../shaoscript/print.js';
import { Coordinator } from './coordinator.js';
import { HANDLE, type DashboardHandle } from './handle.js';
import { hasEntry } from './members.js';
import type { Reference } from './references.js';
import type { AnyFunction, Kwargs } from './run-context.js';
import type { State, StateReport } from './state/types.js';
import { dashboardStyles } from './styles.js';
import { toSpec } from './to-spec.js';
import type { HeardChange, NewFunction, NewValues, ObservedChange } from './typed.js';
import { collect, namesByMode, type ModeDict } from './values.js';

const renderError = (error: string): unknown =>
  html`<pre part="error" role="alert" dir="ltr" tabindex="0">${error}</pre>`;

/**
 * Gathers widgets, from shaoscript or from child tags, into named values, and runs a function on them.
 *
 * @tagname shao-dashboard
 * @property func
 * @attr state - The URL of a state to apply.
 * @slot - Widgets at any depth, or a `<script type="text/shaoscript">`.
 * @fires {CustomEvent<{value: unknown}>} shao-output - `func` gave a result.
 * @fires {Event} input - The user changed a component.
 * @fires {Event} change - The user finished changing a component.
 * @fires {CustomEvent<{name: string, value: unknown, old: unknown}>} shao-change - A component changed.
 * @csspart target - The box around everything. Each component of a script is a part too, by its name.
 * @csspart output - The output below the widgets.
 * @csspart run - The Run button of a manual dashboard.
 * @csspart error - The message about a script, a name or a link that cannot be used, or about a failed run whose output is out of sight.
 */
export class ShaoDashboard<Values = Kwargs, Components = unknown> extends ShaoComponent<Loose> {
  static override styles: CSSResultGroup = [hostStyles, tallInRow, errorStyles, dashboardStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'state', 'link', 'dlink'];
  }

  /** The script: text, or list form as real arrays. */
  @prop(asIs) shaoscript?: string | readonly unknown[];
  /** The URL of a script. */
  @prop(asText, '') src!: string;
  /** Passed to `func`. */
  @prop(asIs, undefined, { attribute: false }) data: unknown;
  /** Adds a Run button. `func` then runs only on that and on `interact()`. */
  @prop(asFlag, false) manual!: boolean;
  /** Milliseconds without a change before `func` runs. */
  @prop(asNumber, 0) debounce!: number;
  /** Where values are kept, under the dashboard's name: `local` storage or the `url`. */
  @prop(oneOf('local', 'url'), '') persist!: '' | 'local' | 'url';

  /** With `compact`, its rows are low and its fields flat, as in a pane. */
  @prop(oneOf('normal', 'compact'), 'normal') density!: 'normal' | 'compact';

  static {
    // Not by a decorator, since `func` has one type to read and another to set: see below.
    prop(asFunction, undefined, { attribute: false })(this.prototype, 'func');
  }

  readonly #inner: Coordinator = new Coordinator(this);

  /**
   * Its name as a component and in storage. Default: the root component's.
   * @attr name
   */
  override get name(): string {
    const name = super.name;
    if (name !== this.generatedName) return name;
    const only = this.childElementCount === 1 ? this.firstElementChild : null;
    const root = this.#inner.membership.tree.element.firstElementChild ?? only;
    // The root need not be a widget: a `<form name>` or a `<fieldset name>` names it too.
    const { name: rootName, generatedName } = (root ?? {}) as Partial<Member>;
    return rootName && rootName !== generatedName ? rootName : name;
  }

  override set name(name: string | null | undefined) {
    super.name = name;
  }

  /** The components by name. */
  get components(): OnceKnown<Readonly<Components & Record<string, Loose>>, Components> {
    return this.#inner.members.components as Loose;
  }

  /** The names of the components in document order: all, and by mode. Assigning it sets their modes. */
  get modeDict(): ModeDict {
    return namesByMode(this.#inner.members);
  }

  set modeDict(dict: Partial<ModeDict> | null | undefined) {
    this.#inner.setModes(dict);
  }

  /** The values of the active and interactive components. Assigning it sets several at once. */
  get kwargs(): OnceKnown<Values> {
    return this.#inner.values(hasEntry) as Loose;
  }

  set kwargs(values: NewValues<Values> | null | undefined) {
    this.#inner.setKwargs(values);
  }

  /** The same as `kwargs`. */
  get value(): OnceKnown<Values> {
    return this.kwargs;
  }

  set value(values: NewValues<Values> | null | undefined) {
    this.kwargs = values;
  }

  /** The values of the interactive components. */
  get interactiveKwargs(): OnceKnown<Partial<Values>, Values> {
    return this.#inner.values(
      (member) => hasEntry(member) && member.mode === 'interactive',
    ) as Loose;
  }

  /** The last result of `func`, or `kwargs` without one. */
  get output(): unknown {
    return this.func ? this.#inner.runs.results.value : this.kwargs;
  }

  /** Values and styling as plain JSON. Assigning an object, its text or its URL applies it. */
  get state(): State {
    return this.#inner.state.read();
  }

  set state(state: State | object | string | null | undefined) {
    this.#inner.state.set(state);
  }

  /** A `<shao-state-manager>` for this dashboard, to put anywhere in the page. */
  get stateManager(): HTMLElement {
    return this.#inner.state.manager;
  }

  /** Applies a state, given as an object, as text or as a file's bytes, by name and as one change. */
  applyState(state: object | string): StateReport {
    return this.#inner.state.apply(state);
  }

  /** Runs `func` now, and resolves to its result. */
  interact(): Promise<unknown> {
    return this.#inner.runs.now();
  }

  /** Keeps two components equal, starting from the first. */
  link(a: Reference, b: Reference): Link {
    return this.#inner.links.add(a, b, true);
  }

  /** Makes `target` follow `source`, through `transform` if one is given. */
  dlink(source: Reference, target: Reference, transform?: Transform): Link {
    return this.#inner.links.add(source, target, false, transform);
  }

  /** Removes the links between two components. */
  unlink(a: Reference, b: Reference): void {
    this.#inner.links.remove(a, b);
  }

  /** Returns every component to the value that its script or its tag gave it. */
  reset(): void {
    this.#inner.reset();
  }

  override focus(options?: FocusOptions): void {
    focusFirst(this.#inner.members.all, options);
  }

  /** Its components as they are now, as shaoscript. */
  override toString(): string {
    this.#inner.backing?.refresh();
    return print(toSpec(this.#inner));
  }

  /** @internal */
  get [HANDLE](): DashboardHandle {
    return this.#inner;
  }

  /** @internal */
  get savedValue(): unknown {
    return collect(this.#inner.members, (member) => member.savedValue !== undefined, 'savedValue');
  }

  /** @internal */
  assign(values: unknown): boolean {
    return this.#inner.assign(values, false);
  }

  /** @internal Only its owner hears of it as one value. Observers and the page hear of each member. */
  override announce(value: unknown, old: unknown): void {
    if (same(value, old)) return;
    reportToOwner(this, { kind: 'changed', change: { name: this.name, value, old } });
  }

  /** @internal */
  formEntries(): FormEntry[] {
    return this.#inner.form.entries();
  }

  /** @internal */
  get fieldCount(): number {
    return this.#inner.form.countFields();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    this.#inner.form.setForm(this.form);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.#inner.assign(this.#inner.form.restore(state), true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#inner.source.refresh();
    this.#inner.membership.connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#inner.state.refresh();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'state' && text) this.#inner.state.load(text);
    // These two are methods here, so only the attributes can name a component.
    if (name === 'link' || name === 'dlink') {
      this.settings[name] = text ?? undefined;
      reportToOwner(this, { kind: 'restructured' });
    }
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    const { source, membership, runs } = this.#inner;
    switch (name) {
      case 'shaoscript':
      case 'src':
        return source.refresh();
      case 'func':
      case 'data':
      case 'manual':
        if (name === 'func' && !this.func) runs.clear();
        runs.markDue();
        return membership.markStale();
      case 'name':
      case 'persist':
        // The next index restores the values that are stored in the new place.
        return membership.markStale();
      case 'density':
        return this.toggleCustomState('compact', this.density === 'compact');
      case 'disabled':
      case 'inactive':
        return membership.passDisabled();
    }
  }

  protected override render(): unknown {
    const { errorText, membership, runs } = this.#inner;
    return html`<div part="target" title=${this.tooltip || nothing}>
      ${errorText ? renderError(errorText) : nothing} ${membership.tree.element}
      <slot></slot>
      ${this.manual ? runs.button : nothing} ${runs.results.ownOutput ?? runs.results.standIn}
    </div>`;
  }
}

// Each use of the type parameters is behind `OnceKnown`. So a variable that holds one dashboard can
// be given any other, whatever their scripts.
export interface ShaoDashboard<Values, Components> {
  /** Called as `func(kwargs, { data, signal, changed })` at the start and after interactive changes. */
  get func(): AnyFunction | undefined;
  set func(func: NewFunction<Values> | undefined);
  observe(
    observer: OnceKnown<(change: ObservedChange<Values, Components>) => void, Values>,
  ): () => void;
  // For observers that were annotated for release 0.1.0.
  observe(observer: Observer<Kwargs>): () => void;
  unobserve(observer: (change: never) => void): void;
  addEventListener: OnceKnown<Listening<this, HeardChange<Values, Components>>, Values>;
  removeEventListener: OnceKnown<Listening<this, HeardChange<Values, Components>>, Values>;
}

declare global {
  interface HTMLElementTagNameMap {
    'shao-dashboard': ShaoDashboard;
  }
}
