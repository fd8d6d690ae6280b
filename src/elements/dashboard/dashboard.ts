import { html, nothing, type CSSResultGroup } from 'lit';
import { batch } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import { messageOf } from '../../core/errors.js';
import type { Link, Transform } from '../../core/links.js';
import { asFlag, asFunction, asIs, asNumber, asText, isBlank, oneOf } from '../../core/readers.js';
import { ShaoComponent, type Change, type FormEntry, type Mode } from '../base/component.js';
import { earlyProperties, prop } from '../base/element.js';
import { errorStyles } from '../base/error-styles.js';
import { hostStyles } from '../base/theme.js';
import { componentOf, foreignTags } from '../foreign/adopt.js';
import { focusFirst } from '../layout/container.js';
import { tallInRow } from '../layout/styles.js';
import { FormBridge } from './form-bridge.js';
import { dashboardHooks, needsAll } from './hooks.js';
import { hasEntry, isDashboard, unknownName, type Members } from './members.js';
import { Membership } from './membership.js';
import type { NamedLinks, Reference } from './named-links.js';
import { Runs, type DashboardFunction, type Kwargs } from './runs.js';
import { Source } from './source.js';
import { stateHooks, type State, type StateController, type StateReport } from './state-port.js';
import { dashboardStyles } from './styles.js';
import { Assignments, collect } from './values.js';

export type ModeDict = Record<Mode | 'all', string[]>;

/** Tells a URL from the text of a state, sound or broken, and from that of a pickle. */
const isUrl = (text: unknown): text is string =>
  typeof text === 'string' && /[./]/.test(text) && !/^\s*[[(]|[{\p{Cc}]/u.test(text);

for (const name of ['kwargs', 'modeDict', 'state']) earlyProperties.add(name);

/**
 * Gathers widgets, from shaoscript or from child tags, into named values, and runs a function on them.
 *
 * @tagname shao-dashboard
 * @attr state - The URL of a state to apply.
 * @slot - Widgets at any depth, or a `<script type="text/shaoscript">`.
 * @fires {CustomEvent<{value: unknown}>} shao-output - `func` gave a result.
 * @fires {Event} input - The user changed a component.
 * @fires {Event} change - The user finished changing a component.
 * @fires {CustomEvent<{name: string, value: unknown, old: unknown}>} shao-change - A component changed.
 * @csspart target - The box around everything. Each component of a script is a part too, by its name.
 * @csspart output - The output below the widgets.
 * @csspart run - The Run button of a manual dashboard.
 * @csspart error - The message about a script, a name or a link that cannot be used.
 */
export class ShaoDashboard extends ShaoComponent<Kwargs> {
  static override styles: CSSResultGroup = [hostStyles, tallInRow, errorStyles, dashboardStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'state', 'link', 'dlink'];
  }

  /** The script: text, or list form as real arrays. */
  @prop(asIs) shaoscript?: string | readonly unknown[];
  /** The URL of a script. */
  @prop(asText, '') src!: string;
  /** Called as `func(kwargs, { data, signal })` at the start and after interactive changes. */
  @prop(asFunction, undefined, { attribute: false }) func?: DashboardFunction;
  /** Passed to `func`. */
  @prop(asIs, undefined, { attribute: false }) data: unknown;
  /** Adds a Run button. `func` then runs only on that and on `interact()`. */
  @prop(asFlag, false) manual!: boolean;
  /** Milliseconds without a change before `func` runs. */
  @prop(asNumber, 0) debounce!: number;
  /** Where values are kept, under the dashboard's name: `local` storage or the `url`. */
  @prop(oneOf('local', 'url'), '') persist!: '' | 'local' | 'url';

  readonly #membership: Membership = new Membership(this, {
    settled: (members, entriesChanged) => this.#settled(members, entriesChanged),
    changed: (member, change) => this.#memberChanged(member, change),
    validityChanged: (member) => this.#form.syncValidity(member),
  });
  readonly #source = new Source(this, {
    build: (spec) => {
      this.#scriptError = '';
      this.#membership.build(spec);
    },
    failed: (message) => {
      this.fail((this.#scriptError = message));
      // Whatever waited for the script goes on without it.
      this.restructure();
    },
  });
  readonly #form = new FormBridge(this, () => this.members.all);
  readonly #runs: Runs = new Runs(this);
  readonly #assignments = new Assignments();
  #components: Record<string, HTMLElement> = {};
  #scriptError = '';
  #problems: string[] = [];
  #runDue = true;
  #assigned = false;
  /** Modes that wait for their components. */
  #modes?: Partial<ModeDict> | null;
  #stateController?: StateController;
  #namedLinks?: NamedLinks;

  constructor() {
    super();
    this.#membership.tree.className = 'tree';
    this.#membership.tree.addEventListener('change', ({ target }) => {
      const member = componentOf(target as Element);
      if (member?.owner === this.#membership) this.#form.remember(member);
    });
    new MutationObserver((records) => {
      const ownChild = ({ target }: MutationRecord): boolean =>
        target === this || [target, target.parentNode].some((node) => node?.nodeName === 'SCRIPT');
      if (records.some(ownChild)) this.#source.refresh();
      if (!foreignTags.size) return;
      this.#membership.gather();
      this.restructure();
    }).observe(this, { childList: true, characterData: true, subtree: true });
  }

  /**
   * Its name as a component and in storage. Default: the root component's.
   * @attr name
   */
  override get name(): string {
    const name = super.name;
    if (name !== this.generatedName) return name;
    const only = this.childElementCount === 1 ? this.firstElementChild : null;
    const root = (this.#membership.tree.firstElementChild ?? only) as ShaoComponent | null;
    return (root?.name !== root?.generatedName && root?.name) || name;
  }

  override set name(name: string | null | undefined) {
    super.name = name;
  }

  /** The components by name. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers know their widgets' types
  get components(): Readonly<Record<string, any>> {
    void this.members;
    return this.#components;
  }

  /** The names of the components in document order: all, and by mode. Assigning it sets their modes. */
  get modeDict(): ModeDict {
    const dict: ModeDict = { all: [], active: [], passive: [], interactive: [] };
    for (const [name, { mode }] of this.members.byName) {
      dict.all.push(name);
      dict[mode].push(name);
    }
    return dict;
  }

  set modeDict(dict: Partial<ModeDict> | null | undefined) {
    this.#modes = dict;
    this.restructure();
    void this.members;
  }

  /** The values of the active and interactive components. Assigning it sets several at once. */
  get kwargs(): Kwargs {
    return collect(this.members, hasEntry);
  }

  set kwargs(values: Kwargs | null | undefined) {
    // Vue writes '' for an empty model, which must not wipe out values that were restored.
    if (isBlank(values)) {
      if (this.#assigned) this.reset();
    } else if (this.assign(values, true) && this.#assignments.waiting)
      this.#membership.restructure();
    this.#assigned = !isBlank(values);
  }

  /** The same as `kwargs`. */
  get value(): Kwargs {
    return this.kwargs;
  }

  set value(values: Kwargs | null | undefined) {
    this.kwargs = values;
  }

  /** The values of the interactive components. */
  get interactiveKwargs(): Kwargs {
    return collect(this.members, (member) => hasEntry(member) && member.mode === 'interactive');
  }

  /** The last result of `func`, or `kwargs` without one. */
  get output(): unknown {
    return this.func ? this.#runs.result : this.kwargs;
  }

  /** Values and styling as plain JSON. Assigning an object, its text or its URL applies it. */
  get state(): State {
    return this.stateController.read();
  }

  set state(state: State | object | string | null | undefined) {
    if (isUrl(state)) this.stateController.load(state);
    else if (!isBlank(state)) this.applyState(state!);
  }

  /** A `<shao-state-manager>` for this dashboard, to put anywhere in the page. */
  get stateManager(): HTMLElement {
    return this.stateController.manager;
  }

  /** Applies a state, given as an object, as text or as a file's bytes, by name and as one change. */
  applyState(state: object | string): StateReport {
    return this.stateController.apply(state);
  }

  /** Runs `func` now, and resolves to its result. */
  interact(): Promise<unknown> {
    return this.#runs.now();
  }

  /** Keeps two components equal, starting from the first. */
  link(a: Reference, b: Reference): Link {
    return (this.#links ?? needsAll()).add(a, b, true);
  }

  /** Makes `target` follow `source`, through `transform` if one is given. */
  dlink(source: Reference, target: Reference, transform?: Transform): Link {
    return (this.#links ?? needsAll()).add(source, target, false, transform);
  }

  /** Removes the links between two components. */
  unlink(a: Reference, b: Reference): void {
    this.#links?.remove(a, b);
  }

  /** Returns every component to the value that its script or its tag gave it. */
  reset(): void {
    const { all } = this.members;
    const resetAll = (): void =>
      all.forEach((member) => member.kind !== 'static' && member.reset());
    batch(() => (this.#links ? this.#links.remakeAfter(resetAll) : resetAll()));
    this.#form.forget();
    this.stateController.forget();
  }

  override focus(options?: FocusOptions): void {
    focusFirst(this.members.all, options);
  }

  /** Its components as they are now, as shaoscript. */
  override toString(): string {
    return dashboardHooks.print?.(this) ?? super.toString();
  }

  /** @internal */
  get stateController(): StateController {
    return (this.#stateController ??= stateHooks.create?.(this)) ?? stateHooks.standIn!(this);
  }

  /** @internal */
  get members(): Members {
    // Outside a page nothing else prompts a look at the script child.
    if (!this.isConnected && this.firstElementChild) this.#source.refresh();
    return this.#membership.members;
  }

  /** @internal Looks at its components, links and stored values again. */
  restructure(): void {
    this.#membership.restructure();
  }

  /** @internal A script that is on its way, here or in a nested dashboard. It never rejects. */
  get loading(): Promise<unknown> | undefined {
    const nested = this.members.all.find((member) => (member as ShaoDashboard).loading);
    return this.#source.loading ?? (nested as ShaoDashboard | undefined)?.loading;
  }

  /** @internal Whether all components that are known to be coming have come. */
  get ready(): boolean {
    const { all, built } = this.members;
    return !!all.length && !this.loading && !(this.#membership.arriving && !built.length);
  }

  /** @internal */
  get savedValue(): unknown {
    return collect(this.members, (member) => member.savedValue !== undefined, 'savedValue');
  }

  /** @internal */
  assign(values: unknown, wait = false): boolean {
    try {
      this.#assignments.assign(this.members, values, wait);
      return true;
    } catch (error) {
      this.fail(`kwargs: ${messageOf(error)}`);
      return false;
    }
  }

  /** @internal To its own dashboard it is one component. */
  override announce(value: unknown, old: unknown): void {
    if (!same(value, old)) this.owner?.changed(this, { name: this.name, value, old });
  }

  /** @internal */
  formEntries(): FormEntry[] {
    return this.#form.entries();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    this.#form.setForm(this.form);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.assign(this.#form.restore(state), true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#source.refresh();
    this.#membership.connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stateController.refresh();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'state' && text) this.stateController.load(text);
    // These two are methods here, so only the attributes can name a component.
    if (name === 'link' || name === 'dlink') {
      this.linkedNames[name] = text ?? undefined;
      this.owner?.restructure();
    }
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    if (name === 'shaoscript' || name === 'src') this.#source.refresh();
    if (name === 'func' && !this.func) this.#runs.clear();
    if (/^(func|data|manual)$/.test(name)) this.#runDue = true;
    if (/^(func|data|manual|persist|name)$/.test(name)) this.#membership.restructure();
    if (/^(disabled|inactive)$/.test(name)) {
      for (const member of this.members.all) member.disableBy(this.#membership, this.inactive);
    }
  }

  protected override render(): unknown {
    const error = [this.#scriptError, ...this.#problems].filter(Boolean).join('\n');
    return html`<div part="target" title=${this.tooltip || nothing}>
      ${error ? html`<pre part="error" role="alert" dir="ltr" tabindex="0">${error}</pre>` : nothing}
      ${this.#membership.tree}<slot
      ></slot>${this.manual ? this.#runs.button : nothing}${this.#runs.ownOutput}
    </div>`;
  }

  get #links(): NamedLinks | undefined {
    return (this.#namedLinks ??= dashboardHooks.createLinks?.(() => this.components));
  }

  #settled(members: Members, entriesChanged: boolean): void {
    this.#components = Object.create(null) as Record<string, HTMLElement>;
    for (const [name, { widget }] of members.byName) this.#components[name] = widget;
    const clashes = members.clashes
      .slice(0, 5)
      .map((name) => `Two components are named "${name}". Give one another name.`);
    const unlinked = this.#links?.refresh(members) ?? [];
    this.#assignments.deliver(members);
    this.stateController.refresh();
    const { ready } = this;
    if (ready) this.#deliverModes(members);
    const problems = ready ? [...clashes, ...unlinked] : [];
    const fresh = problems.filter((problem) => !this.#problems.includes(problem));
    this.#problems = problems;
    for (const problem of ready ? [...fresh, ...this.#assignments.unknown(members)] : [])
      this.fail(problem);
    this.requestUpdate();
    this.owner?.restructure(entriesChanged);
    this.#runDue = this.#runs.findOutput(members.all) || entriesChanged || this.#runDue;
    // One with nothing in it runs too, unless that is for want of its script.
    const awaitsScript = this.src || this.loading || this.#scriptError;
    const empty = this.isConnected && !awaitsScript && !this.#membership.arriving;
    if (this.#runDue && (ready || empty)) {
      this.#runDue = false;
      this.#runs.request();
    }
  }

  #deliverModes({ byName }: Members): void {
    const modes = this.#modes;
    this.#modes = null;
    for (const mode of ['active', 'passive', 'interactive'] as const) {
      for (const name of modes?.[mode] ?? []) {
        if (byName.has(name)) byName.get(name)!.mode = mode;
        else this.fail(unknownName(name, byName.keys()));
      }
    }
  }

  #memberChanged(member: ShaoComponent, change: Change): void {
    if (member.localName === 'shao-output') return;
    if (!isDashboard(member)) this.#save(member);
    const interactive = member.mode === 'interactive';
    if (interactive || (!this.func && hasEntry(member))) this.#runs.request(this.debounce);
    if (!interactive) return;
    this.notify(change);
    // A click changes no value, so the dashboard around this one would not hear of it.
    if (member.kind === 'action' && this.owner) {
      const { name, value } = this;
      this.owner.changed(this, { name, value, old: value });
    }
  }

  #save(member: ShaoComponent): void {
    this.stateController.valueChanged(member);
    const outer = this.owner?.host;
    if (outer instanceof ShaoDashboard) outer.#save(member);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'shao-dashboard': ShaoDashboard;
  }
}
