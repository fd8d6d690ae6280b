import { html, nothing, type ReactiveElement } from 'lit';
import { messageOf } from '../../core/errors.js';
import { handleOf, type DashboardHandle } from '../../dashboard/handle.js';
import { toState } from '../../dashboard/state/format.js';
import type { ComponentState } from '../../dashboard/state/types.js';
import { typingKey } from '../../elements/base/typing.js';
import { windowOf } from '../../elements/base/window.js';
import { isSetByUser } from './content.js';
import type { History } from './history.js';
import { iconButton } from './icons.js';
import { PresetStore } from './preset-store.js';

export type GivenPresets = Readonly<Record<string, object | string>>;

interface Host extends ReactiveElement {
  readonly presets: GivenPresets;
}

type Entries = Record<string, ComponentState>;

/** Only the values of inputs: a preset opens no folder, and restyles nothing. */
function inputsOf({ members }: DashboardHandle, entries: Entries): Entries {
  const kept = Object.entries(entries).flatMap<[string, ComponentState]>(
    ([name, { value, components }]) => {
      const member = members.byName.get(name);
      const nested = handleOf(member);
      if (nested && components) return [[name, { components: inputsOf(nested, components) }]];
      return member && isSetByUser(member) && value !== undefined ? [[name, { value }]] : [];
    },
  );
  return Object.fromEntries(kept);
}

const stateOf = (dashboard: DashboardHandle): object =>
  toState(inputsOf(dashboard, dashboard.element.state.components));

/** The part of a pane where presets are saved, applied, copied and deleted. */
export class Presets {
  readonly #host: Host;
  readonly #history: History;
  readonly #store: PresetStore;
  #status = '';
  /** A state that the clipboard would not take, for the user to copy. */
  #uncopied = '';

  constructor(host: Host, history: History) {
    this.#host = host;
    this.#history = history;
    this.#store = new PresetStore(() => host.id || `${location.pathname} ${host.title}`.trim());
  }

  render(dashboard: DashboardHandle): unknown {
    const saved = this.#store.read();
    const all = new Map([...Object.entries(this.#host.presets), ...saved]);
    const row = ([name, state]: [string, object | string]): unknown =>
      html`<div class="line">
        <button class="box" @click=${() => this.#apply(dashboard, name, state)}>${name}</button>
        ${iconButton('copy', `Copy ${name} as a state`, () => this.#copy(state))}
        ${iconButton('delete', `Delete ${name}`, () => this.#delete(name), !saved.has(name))}
      </div>`;
    return html`<div class="line">
        <input
          class="box"
          id="name"
          aria-label="Preset name"
          placeholder="Preset name"
          autocomplete="off"
          @keydown=${(event: Event) => typingKey(event) === 'Enter' && this.#save(dashboard)}
        />
        <button class="box" @click=${() => this.#save(dashboard)}>Save</button>
        ${iconButton('copy', 'Copy these values as a state', () => this.#copy(stateOf(dashboard)))}
      </div>
      ${Array.from(all, row)}
      <div role="status">${this.#status}</div>
      ${
        this.#uncopied
          ? html`<textarea
              class="box"
              aria-label="State"
              readonly
              .value=${this.#uncopied}
            ></textarea>`
          : nothing
      }`;
  }

  get #nameField(): HTMLInputElement {
    return this.#host.renderRoot.querySelector<HTMLInputElement>('#name')!;
  }

  #save(dashboard: DashboardHandle): void {
    const field = this.#nameField;
    const name = field.value.trim() || this.#freeName();
    field.value = '';
    this.#change(name, stateOf(dashboard), `Saved ${name}.`);
  }

  #freeName(): string {
    const saved = this.#store.read();
    let count = 1;
    while (saved.has(`Preset ${count}`)) count++;
    return `Preset ${count}`;
  }

  #delete(name: string): void {
    // The button that has the focus is about to go.
    this.#nameField.focus();
    this.#change(name, undefined, `Deleted ${name}. Undo brings it back.`);
  }

  /** Replacing or deleting a preset is a step, so that a slip loses nothing. */
  #change(name: string, state: object | undefined, status: string): void {
    const old = this.#store.read().get(name);
    this.#write(name, state, status);
    if (!old) return;
    this.#history.add({
      undo: () => this.#write(name, old, `${name} is back.`),
      redo: () => this.#write(name, state, status),
    });
  }

  #write(name: string, state: object | undefined, status: string): void {
    try {
      this.#store.write(name, state);
      this.#tell(status);
    } catch (error) {
      this.#tell(`This lasts only until the page closes: ${messageOf(error)}`);
    }
  }

  #apply(dashboard: DashboardHandle, name: string, state: object | string): void {
    dashboard.backing?.refresh();
    this.#history.record(() => {
      const { problems } = dashboard.element.applyState(state);
      this.#tell(problems.length ? problems.slice(0, 3).join(' ') : `Applied ${name}.`);
    });
  }

  async #copy(state: object | string): Promise<void> {
    const text = typeof state === 'string' ? state : JSON.stringify(state);
    try {
      await windowOf(this.#host).navigator.clipboard.writeText(text);
      this.#tell('Copied.');
    } catch {
      // A page that is not secure has no clipboard, and a frame may not be allowed to use it.
      this.#tell('The clipboard is not available. Copy this:', text);
      await this.#host.updateComplete;
      this.#host.renderRoot.querySelector('textarea')?.select();
    }
  }

  #tell(status: string, uncopied = ''): void {
    [this.#status, this.#uncopied] = [status, uncopied];
    this.#host.requestUpdate();
  }
}
