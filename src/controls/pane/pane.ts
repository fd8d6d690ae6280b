import { html, nothing, type CSSResultGroup } from 'lit';
import { isPlainObject } from '../../core/equal.js';
import { refuse } from '../../core/errors.js';
import { asFlag, oneOf } from '../../core/readers.js';
import type { DashboardHandle } from '../../dashboard/handle.js';
import { define, prop, ShaoElement } from '../../elements/base/element.js';
import { hostStyles } from '../../elements/base/theme.js';
import { windowOf } from '../../elements/base/window.js';
import { dashboardsIn, membersOf, rowsIn, type PaneRow } from './content.js';
import { Filter } from './filter.js';
import { History } from './history.js';
import { iconButton } from './icons.js';
import { isolate } from './isolation.js';
import { CORNERS, Placement, type Corner } from './placement.js';
import { Presets, type GivenPresets } from './presets.js';
import { resetContent } from './reset.js';
import { scrubLabelsIn } from './scrub.js';
import { addShortcuts } from './shortcuts.js';
import { paneStyles } from './styles.js';

/** With more rows than this, it offers a filter. */
const FEW_ROWS = 15;

const areMany = (rows: PaneRow[]): boolean =>
  membersOf(rows).filter(({ widget }) => !/^shao-(col|row)$/.test(widget.localName)).length >
  FEW_ROWS;

const asPresets = (input: unknown): GivenPresets =>
  isPlainObject(input) ? (input as GivenPresets) : refuse(input, 'an object of states by name');

const stopInnerEvent = (event: Event): void => event.stopPropagation();

/**
 * A compact panel around widgets or a dashboard, with undo, presets and a filter. It can float.
 *
 * @tagname shao-pane
 * @attr {string} title - The text of its title bar. Default: `Controls`.
 * @slot - A dashboard, widgets or any other content.
 * @csspart bar - The title bar.
 * @csspart title - The button in it that collapses the pane, and moves it.
 * @csspart filter - The field that filters the rows.
 * @csspart presets - The presets, while they are shown.
 * @csspart body - What scrolls.
 * @csspart grip - The corner that resizes it.
 */
export class ShaoPane extends ShaoElement {
  static override styles: CSSResultGroup = [hostStyles, paneStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'title'];
  }

  /** The corner that it floats in: `top-right`, `top-left`, `bottom-right` or `bottom-left`. Without one it is in the flow. */
  @prop(oneOf(...CORNERS), '') position!: Corner | '';
  /** Whether only its title bar shows. */
  @prop(asFlag, false) collapsed!: boolean;
  /** States by name, which it offers beside those that the user has saved. */
  @prop(asPresets, {}, { attribute: false }) presets!: GivenPresets;

  readonly #states = this.attachInternals().states;
  readonly #history = new History(this, () => this.requestUpdate());
  readonly #presets = new Presets(this, this.#history);
  readonly #placement = new Placement(this);
  readonly #filter = new Filter();
  #resizes?: ResizeObserver;
  #query = '';
  #hasMatch = true;
  #hasManyRows = false;
  #showsPresets = false;

  constructor() {
    super();
    scrubLabelsIn(this);
    addShortcuts(this);
    isolate(this);
  }

  /** Takes back the user's last step. */
  undo(): void {
    this.#history.undo();
  }

  /** Makes the step that was last taken back again. */
  redo(): void {
    this.#history.redo();
  }

  /** Returns every value in it to its default, as one step. Folders and tabs stay as they are. */
  reset(): void {
    for (const { backing } of dashboardsIn(this)) backing?.refresh();
    this.#history.record(() => resetContent(this));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#placement.makeRoom();
    // Rows may come and go at any depth and in any shadow root, but not without a change of size.
    const view = windowOf(this);
    this.#resizes = new view.ResizeObserver(() => view.setTimeout(() => this.#sift()));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'title') this.requestUpdate();
  }

  protected override propertyChanged(name: string): void {
    const { position, collapsed } = this;
    const states = {
      collapsed,
      floating: !!position,
      left: position.endsWith('left'),
      bottom: position.startsWith('bottom'),
    };
    for (const [state, isOn] of Object.entries(states))
      this.#states[isOn ? 'add' : 'delete'](state);
    if (name !== 'position') return;
    this.#placement.forget();
    this.#placement.makeRoom();
  }

  protected override willUpdate(): void {
    // Before the first paint, so that the filter does not push the rows down a frame later.
    if (!this.hasUpdated) this.#hasManyRows = areMany(rowsIn(this));
  }

  protected override updated(): void {
    if (this.isConnected) this.#resizes?.observe(this.renderRoot.querySelector('slot')!);
  }

  protected override render(): unknown {
    const title = this.title || 'Controls';
    const dashboard = this.#dashboard;
    // The empty title keeps the pane's own from showing as a tooltip all over it.
    // A press on a label gives the section the focus, so that the keys for undo are heard.
    return html`<section title="" tabindex="-1" aria-label=${title}>
      ${this.#renderBar(title, !!dashboard)}
      <div id="content" ?hidden=${this.collapsed}>
        ${dashboard && this.#showsPresets ? this.#renderPresets(dashboard) : nothing}
        ${this.#hasManyRows || this.#query ? this.#renderFilter() : nothing}
        <div part="body">
          <slot @slotchange=${() => this.requestUpdate()}></slot>
          <div role="status">${this.#hasMatch ? '' : 'No row matches.'}</div>
        </div>
        ${this.position ? this.#renderGrip() : nothing}
      </div>
    </section>`;
  }

  #renderBar(title: string, hasPresets: boolean): unknown {
    const placement = this.#placement;
    const { canUndo, canRedo } = this.#history;
    const togglePresets = (): void => {
      this.#showsPresets = !this.#showsPresets;
      this.requestUpdate();
    };
    const tools = [
      iconButton('undo', 'Undo', () => this.undo(), !canUndo),
      iconButton('redo', 'Redo', () => this.redo(), !canRedo),
      iconButton('reset', 'Reset all', () => this.reset()),
      hasPresets
        ? iconButton('presets', 'Presets', togglePresets, false, this.#showsPresets)
        : nothing,
    ];
    return html`<div part="bar" @mousedown=${this.#dropFocus}>
      <button
        part="title"
        aria-expanded=${!this.collapsed}
        aria-controls="content"
        aria-description=${this.position ? 'Arrow keys move the pane' : nothing}
        @click=${() => (this.collapsed = !this.collapsed)}
        @pointerdown=${(event: PointerEvent) => placement.onPointerdown('move', event)}
        @keydown=${(event: KeyboardEvent) => placement.onKeydown('move', event)}
      >
        <span>${title}</span>
      </button>
      ${this.collapsed ? nothing : tools}
    </div>`;
  }

  #renderPresets(dashboard: DashboardHandle): unknown {
    return html`<div part="presets" @input=${stopInnerEvent}>
      ${this.#presets.render(dashboard)}
    </div>`;
  }

  #renderFilter(): unknown {
    const onInput = (event: Event): void => {
      stopInnerEvent(event);
      this.#query = (event.target as HTMLInputElement).value;
      this.#sift();
    };
    return html`<input
      type="search"
      class="box"
      part="filter"
      aria-label="Filter"
      placeholder="Filter"
      autocomplete="off"
      @input=${onInput}
    />`;
  }

  #renderGrip(): unknown {
    const placement = this.#placement;
    return html`<button
      part="grip"
      aria-label="Resize"
      aria-description="Arrow keys resize the pane"
      @mousedown=${this.#dropFocus}
      @pointerdown=${(event: PointerEvent) => placement.onPointerdown('resize', event)}
      @keydown=${(event: KeyboardEvent) => placement.onKeydown('resize', event)}
    ></button>`;
  }

  /** The one whose states are its presets. With several, no one state holds them all. */
  get #dashboard(): DashboardHandle | undefined {
    const dashboards = dashboardsIn(this);
    return dashboards.length === 1 ? dashboards[0] : undefined;
  }

  #sift(): void {
    const rows = rowsIn(this);
    this.#hasManyRows = areMany(rows);
    this.#hasMatch = this.#filter.apply(rows, this.#query);
    this.requestUpdate();
  }

  /** A click on the frame commits what was typed, and leaves the arrow keys and Space to the page. */
  #dropFocus(event: MouseEvent): void {
    event.preventDefault();
    const { activeElement } = this.getRootNode() as Document;
    if (this.contains(activeElement)) this.renderRoot.querySelector('section')!.focus();
  }
}

define('shao-pane', ShaoPane);

declare global {
  interface HTMLElementTagNameMap {
    'shao-pane': ShaoPane;
  }
}
