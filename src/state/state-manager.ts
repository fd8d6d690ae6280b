import { html, nothing, type CSSResultGroup } from 'lit';
import { refuse } from '../core/errors.js';
import { asText } from '../core/readers.js';
import type { ShaoDashboard } from '../dashboard/dashboard.js';
import { handleOf, type DashboardHandle } from '../dashboard/handle.js';
import { memberPaths } from '../dashboard/state/paths.js';
import { define, prop, ShaoElement } from '../elements/base/element.js';
import { errorStyles } from '../elements/base/error-styles.js';
import { hostStyles } from '../elements/base/theme.js';
import '../register.js';
import { Controls } from './manager/controls.js';
import { applyFile, saveFile, unreadable, type Message } from './manager/files.js';
import { History } from './manager/history.js';
import { amountIn } from './manager/lengths.js';
import { Highlight, listenForPicks } from './manager/picker.js';
import { managerStyles } from './manager/styles.js';

const asDashboard = (input: unknown): unknown =>
  handleOf(input) ? input : refuse(input, 'a <shao-dashboard>');

/**
 * Restyles a dashboard's components with a live preview, and saves and loads its state as a file.
 *
 * @tagname shao-state-manager
 * @fires {CustomEvent} shao-state-change - An edit, an undo, a redo or a file may have changed the dashboard's state.
 * @csspart controls - The dashboard that holds its controls.
 * @csspart status - The message about a file that was saved or loaded.
 * @csspart error - The message about a value or a file that cannot be used.
 */
export class ShaoStateManager extends ShaoElement {
  static override styles: CSSResultGroup = [hostStyles, errorStyles, managerStyles];

  /** The id of the dashboard, in the same document or shadow root. */
  @prop(asText, '') for!: string;
  /** The dashboard itself, in place of `for`. */
  @prop(asDashboard, undefined, { attribute: false }) dashboard?: ShaoDashboard;

  readonly #controls = new Controls();
  readonly #highlight = new Highlight();
  /** Waits for a dashboard that is not in the page yet. */
  readonly #lookout = new MutationObserver(() => this.requestUpdate());
  #managed?: DashboardHandle;
  #history?: History;
  #listening?: AbortController;
  /** The control that is being dragged or typed in. */
  #busy?: string;
  /** Why the text that is being typed cannot be used. */
  #problem?: string;
  #message?: Message;
  #hovered?: HTMLElement;

  constructor() {
    super();
    const { element, widgets } = this.#controls;
    element.part.add('controls');
    const on = (name: string, type: string, act: () => void): void =>
      widgets[name].addEventListener(type, () => {
        act();
        this.requestUpdate();
      });
    const step = (name: string, text: () => string | undefined): void =>
      on(name, 'change', () => {
        this.#finish();
        this.#edit(name, text());
        this.#finish();
      });
    const { keyword, amount, unit, flag, value, trait } = widgets;
    for (const name of ['component', 'group', 'place', 'trait', 'pick']) {
      on(name, 'change', () => this.#moveOn());
    }
    step('keyword', () => keyword.value || undefined);
    step('flag', () => String(flag.value));
    step('unit', () => amountIn(unit.value, this.#controls.field!) + unit.value);
    step('default', () => undefined);
    // The button is about to be disabled, which would drop the focus.
    on('default', 'change', () => trait.focus());
    on('amount', 'input', () => this.#edit('amount', amount.value + unit.value));
    on('value', 'input', () => {
      this.#busy = 'value';
      if (this.#controls.field!.previews) this.#edit('value', value.value);
    });
    on('value', 'change', () => this.#edit('value', value.value));
    for (const name of ['amount', 'value']) {
      for (const type of ['change', 'focusout']) on(name, type, () => this.#finish());
    }
    on('undo', 'change', () => this.#travel('undo'));
    on('redo', 'change', () => this.#travel('redo'));
    on('save', 'change', () => (this.#message = saveFile(this.#managed!.element)));
    on('load', 'change', () => this.renderRoot.querySelector('input')!.click());
    // Its changes are no news to a form or a dashboard around it.
    for (const type of ['input', 'change', 'shao-change']) {
      element.addEventListener(type, (event) => event.stopPropagation());
    }
    // The outline shows only while the manager has the pointer or the focus. Rendering then also
    // picks up what code has changed in the dashboard.
    for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout']) {
      this.addEventListener(type, () => this.requestUpdate());
    }
    this.addEventListener('keydown', this.#onKeydown);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    this.#controls.element.focus(options);
  }

  protected override willUpdate(): void {
    this.#follow();
    const controls = this.#controls;
    const { undo, redo, actions, pick } = controls.widgets;
    controls.show(this.#managed ? memberPaths(this.#managed) : [], this.#busy);
    actions.disabled = !this.#managed;
    undo.disabled = !this.#history?.canUndo;
    redo.disabled = !this.#history?.canRedo;
    const attended = this.isConnected && (pick.value || this.matches(':hover,:focus-within'));
    const chosen = controls.field?.element ?? controls.member?.widget;
    this.#highlight.show(attended ? (pick.value && this.#hovered) || chosen : undefined);
  }

  protected override render(): unknown {
    const { text, isError } = this.#managed ? (this.#message ?? { text: '' }) : this.#absence();
    return html`${this.#controls.element}
      <input type="file" hidden @change=${this.#load} @input=${(e: Event) => e.stopPropagation()} />
      <div role="status">${text && !isError ? html`<p part="status">${text}</p>` : nothing}</div>
      ${isError ? html`<pre part="error" role="alert">${text}</pre>` : nothing}`;
  }

  #absence(): Message {
    const text = this.for
      ? `No dashboard has the id "${this.for}".`
      : 'Set "for" to the id of a dashboard.';
    return { text, isError: true };
  }

  /** Finds the dashboard, and listens to it for as long as the manager is in a page. */
  #follow(): void {
    const root = this.getRootNode() as Partial<Document> & Node;
    const found = this.dashboard ?? root.getElementById?.(this.for);
    const dashboard = handleOf(found);
    this.#lookout.disconnect();
    if (!dashboard && this.for && this.isConnected) {
      this.#lookout.observe(root, { childList: true, subtree: true, attributeFilter: ['id'] });
    }
    if (dashboard !== this.#managed || !this.isConnected) {
      this.#listening?.abort();
      this.#listening = undefined;
    }
    if (!this.isConnected) return;
    if (dashboard !== this.#managed) {
      this.#managed = dashboard;
      this.#history = dashboard && new History(dashboard);
      this.#busy = this.#problem = this.#message = undefined;
    }
    if (dashboard && !this.#listening) this.#listen(dashboard);
  }

  #listen(dashboard: DashboardHandle): void {
    const { component, pick } = this.#controls.widgets;
    const hover = (element?: HTMLElement): void => {
      if (element !== this.#hovered) this.requestUpdate();
      this.#hovered = element;
    };
    const listener = {
      picking: () => pick.value,
      hover,
      choose: (path: string) => {
        // Typed text belongs to the component that was chosen when it was typed.
        this.#controls.widgets.value.blur();
        this.#controls.widgets.amount.blur();
        this.#moveOn();
        component.value = path;
        this.requestUpdate();
      },
      stopPicking: () => {
        pick.value = false;
        this.#hovered = undefined;
        this.requestUpdate();
      },
    };
    this.#listening = new AbortController();
    listenForPicks(dashboard, this, listener, this.#listening.signal);
    dashboard.onRefresh(() => this.requestUpdate(), this.#listening.signal);
  }

  /** Shows a value in the dashboard at once. It becomes a step to undo on `#finish`. */
  #edit(control: string, text?: string): void {
    this.#busy = control;
    this.#message = undefined;
    this.#history!.begin();
    this.#problem = this.#controls.field!.write(text);
    this.emit('shao-state-change');
  }

  #finish(): void {
    const problem = this.#problem;
    this.#problem = undefined;
    if (problem) {
      // What was previewed on the way goes, and the text stays to be corrected.
      this.#history!.cancel();
      this.#message = { text: problem, isError: true };
      this.emit('shao-state-change');
    } else {
      this.#history?.end();
      if (!this.#message?.isError) this.#busy = undefined;
    }
  }

  #moveOn(): void {
    this.#finish();
    this.#busy = this.#message = undefined;
  }

  #travel(way: 'undo' | 'redo'): void {
    this.#moveOn();
    const history = this.#history!;
    history[way]();
    this.emit('shao-state-change');
    const { undo, redo } = this.#controls.widgets;
    const [pressed, other, more] =
      way === 'undo' ? [undo, redo, history.canUndo] : [redo, undo, history.canRedo];
    if (more || !pressed.matches(':focus-within')) return;
    // The button is about to be disabled, which would drop the focus.
    other.disabled = false;
    void other.updateComplete.then(() => other.focus());
  }

  #onKeydown(event: KeyboardEvent): void {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    // A text field has an undo of its own.
    const typing = (event.composedPath()[0] as HTMLInputElement).type === 'text';
    if (typing || !this.#history || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    this.#travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    this.requestUpdate();
  }

  async #load(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const file = input.files![0];
    if (!file) return;
    try {
      const bytes = await file.arrayBuffer();
      this.#moveOn();
      this.#history!.begin();
      this.#message = applyFile(this.#managed!.element, file.name, bytes);
      this.#history!.end();
      this.emit('shao-state-change');
    } catch (error) {
      this.#message = unreadable(file.name, error);
    }
    // So that the same file can be chosen again.
    input.value = '';
    this.requestUpdate();
  }
}

define('shao-state-manager', ShaoStateManager);

declare global {
  interface HTMLElementTagNameMap {
    'shao-state-manager': ShaoStateManager;
  }
}
