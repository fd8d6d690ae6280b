import { html, nothing, type ReactiveController } from 'lit';
import type { Hosting } from '../../base/lazy-view.js';
import { typingKey } from '../../base/typing.js';
import type { ShaoWidget } from '../../base/widget.js';
import { keyListener, type KeyAction } from '../../base/key-listener.js';
import { Listbox, PAGE_ROWS } from './listbox.js';
import { findMatches, prepareSearch, spellsOut } from './matches.js';

/** What a combobox chooses among. An option is known by the index of its label. */
export interface Choices {
  /** The same array for as long as the options are the same. */
  labels(): readonly string[];
  chosen(): number[];
  /** Of several, this also drops an option that is chosen. */
  choose(index: number): void;
  /** The user has emptied the text of a single choice. */
  emptied?(): void;
  renderIcon?(index: number): unknown;
}

type Host = Hosting<ShaoWidget> & { multiple?: boolean; placeholder?: string; required?: boolean };

interface Look {
  before?: unknown;
  /** Stays on one line with the text, which would look like a gap on a line of its own. */
  beside?: unknown;
  after?: unknown;
  /** A short list needs no on-screen keyboard. */
  isShort?: boolean;
}

const ROWS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_ROWS,
  PageUp: -PAGE_ROWS,
  End: Infinity,
  Home: -Infinity,
};

/** A text field that searches a list, by the ARIA combobox pattern. The focus stays in the field. */
export class Combobox implements ReactiveController {
  readonly #host: Host;
  readonly #choices: Choices;
  /** What has been typed. Until then the field shows the single choice. */
  #query?: string;
  /** While it is open: the options that it lists, and the labels that they were found in. */
  #found?: { listed: readonly number[]; labels: readonly string[] };
  #active = -1;
  #hasMoved = false;
  #listbox?: Listbox;

  constructor(host: Host, choices: Choices) {
    this.#host = host;
    this.#choices = choices;
    host.addController(this);
  }

  get input(): HTMLInputElement {
    return this.#host.renderRoot.querySelector('input')!;
  }

  /** Lists these options, or else those that match what has been typed. */
  open(only?: readonly number[]): void {
    const labels = this.#choices.labels();
    const listed = only ?? findMatches(labels, this.#query ?? '');
    this.#found = { listed, labels };
    if (this.#query?.trim()) this.#moveTo(0);
    else if (this.#query !== undefined || this.#host.multiple) this.#moveTo(-1);
    else this.#moveTo(this.#choices.chosen()[0] ?? -1);
  }

  /** Also forgets what has been typed. */
  readonly close = (): void => {
    this.#found = this.#query = undefined;
    this.#listbox?.close();
    this.#listbox = undefined;
    this.#host.requestUpdate();
  };

  render({ before, beside, after, isShort }: Look): unknown {
    const host = this.#host;
    if (this.#found && host.inactive) this.close();
    if (this.#found && this.#found.labels !== this.#choices.labels()) this.open();
    const count = this.#found?.listed.length;
    const hasChips = host.multiple && this.#choices.chosen().length > 0;
    return html`
      <div class="box" part="field" @mousedown=${this.#keepFocus} @click=${this.#onClick}>
        <div class="entries">
          ${before}
          <div class="line ${this.#query ? 'typed' : ''}">
            ${beside}<input
              id="target"
              role="combobox"
              tabindex="0"
              autocomplete="off"
              autocapitalize="off"
              spellcheck="false"
              inputmode=${isShort ? 'none' : nothing}
              placeholder=${(!hasChips && host.placeholder) || nothing}
              aria-label=${host.accessibleName}
              aria-autocomplete="list"
              aria-controls="listbox"
              aria-describedby=${hasChips ? 'summary' : nothing}
              aria-expanded=${!!count}
              aria-required=${host.required || nothing}
              ?disabled=${host.inactive}
              @focus=${this.#onFocus}
              @blur=${this.#finish}
              @input=${this.#onInput}
              @keydown=${this.#onKeydown}
            />
          </div>
        </div>
        ${after}
        <svg class="arrow" viewBox="0 0 12 12"><path d="M2.5 4.5 6 8l3.5-3.5" /></svg>
      </div>
      <div part="list" popover="manual" @mousedown=${this.#keepFocus}>
        <div
          id="listbox"
          role="listbox"
          tabindex="-1"
          aria-label=${host.accessibleName}
          aria-multiselectable=${!!host.multiple}
          ?hidden=${!count}
        ></div>
        <div class="empty" ?hidden=${count !== 0}>${count === 0 ? this.#status : ''}</div>
      </div>
      <span class="unseen" role="status">${this.#status}</span>
    `;
  }

  hostUpdated(): void {
    if (this.#query === undefined) this.#showChoice();
    if (!this.#found || !this.#host.isConnected) return;
    const { chosen, renderIcon } = this.#choices;
    const rows = { ...this.#found, chosen: new Set(chosen()), active: this.#active, renderIcon };
    const listeners = { choose: this.#choose, lost: this.close };
    this.#listbox ??= new Listbox(this.#host.renderRoot, rows, listeners);
    this.#listbox.show(rows, this.#hasMoved);
    this.#hasMoved = false;
  }

  hostDisconnected(): void {
    this.close();
  }

  get #status(): string {
    const count = this.#found?.listed.length;
    if (count === undefined) return '';
    if (!this.#query) return count ? '' : 'No options';
    return count === 1 ? '1 match' : `${count || 'No'} matches`;
  }

  #showChoice(): void {
    const { input } = this;
    const { labels, chosen } = this.#choices;
    const text = this.#host.multiple ? '' : (labels()[chosen()[0] ?? -1] ?? '');
    if (input.value === text) return;
    input.value = text;
    // Selected, so that the next key starts a new search.
    if (this.#host.shadowRoot!.activeElement === input) input.select();
  }

  #moveTo(place: number): void {
    this.#active = Math.min(place, this.#found!.listed.length - 1);
    this.#hasMoved = true;
    this.#host.requestUpdate();
  }

  readonly #choose = (place: number): void => {
    const index = this.#found!.listed[place]!;
    // Several choices can be made from one search.
    if (this.#host.multiple) this.#moveTo(place);
    else this.close();
    this.input.select();
    this.#choices.choose(index);
  };

  readonly #keepFocus = (event: MouseEvent): void => {
    if (event.target !== this.input) event.preventDefault();
  };

  readonly #onClick = ({ target }: MouseEvent): void => {
    const { input } = this;
    if (this.#host.inactive || (target as Element).closest('button')) return;
    input.focus();
    if (!this.#found) {
      input.select();
      this.open();
    } else if (target !== input) this.close();
  };

  readonly #onFocus = (): void => {
    this.input.select();
    prepareSearch(this.#choices.labels());
  };

  readonly #onInput = (): void => {
    this.#query = this.input.value;
    this.open();
  };

  /** Leaving takes a label that has been typed out, and no guess. */
  readonly #finish = (): void => {
    const query = this.#host.multiple ? undefined : this.#query;
    const { listed: [best] = [], labels = [] } = this.#found ?? {};
    this.close();
    if (query === undefined) return;
    if (!query.trim()) this.#choices.emptied?.();
    else if (best !== undefined && spellsOut(query, labels[best]!)) this.#choices.choose(best);
  };

  readonly #onKeydown = keyListener((event) => this.#actionFor(event));

  #actionFor(event: KeyboardEvent): KeyAction {
    const key = typingKey(event);
    if (event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
    if (!this.#found) return key === 'ArrowDown' || key === 'ArrowUp' ? this.#openByKey : undefined;
    if (key === 'Escape' || (key === 'ArrowUp' && event.altKey)) return this.close;
    if (key === 'Enter') return this.#enter;
    const rows = ROWS_BY_KEY[key];
    // In typed text, Home and End move the caret.
    if (!rows || (this.#query && !Number.isFinite(rows))) return undefined;
    return () => this.#moveTo(Math.max(0, this.#active + rows));
  }

  readonly #openByKey = (): void => {
    this.open();
    if (this.#active < 0) this.#moveTo(0);
  };

  readonly #enter = (): void => {
    if (this.#active >= 0) this.#choose(this.#active);
    // Text that matches nothing stays, to be corrected.
    else if (!this.#query?.trim()) this.#finish();
  };
}
