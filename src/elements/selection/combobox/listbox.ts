import { html, nothing, render } from 'lit';
import { windowOf } from '../../base/window.js';
import { rowWindow, type RowWindow } from '../../output/table-window.js';
import { Popup } from './popup.js';

// Half a row shows that there are more.
const MOST_ROWS = 8.5;
export const PAGE_ROWS = Math.floor(MOST_ROWS);
/** The border and the padding of the list, above and below together, in pixels. */
const FRAME = 8;
const LEAST_WIDTH_IN_EMS = 13;

export interface Rows {
  labels: readonly string[];
  /** The indices of the labels that are listed. */
  listed: readonly number[];
  chosen: ReadonlySet<number>;
  /** The place in `listed` of the row that Enter would choose, or -1. */
  active: number;
  renderIcon?(index: number): unknown;
}

interface Listeners {
  choose(place: number): void;
  lost(): void;
}

/** The list of a combobox, for as long as it is open. It draws only the rows that are in sight. */
export class Listbox {
  readonly #input: HTMLElement;
  readonly #scroller: HTMLElement;
  readonly #popup: Popup;
  readonly #listeners: Listeners;
  readonly #rowHeight: number;
  #rows: Rows;

  constructor(root: ParentNode, rows: Rows, listeners: Listeners) {
    const list = root.querySelector<HTMLElement>('[part=list]')!;
    const field = root.querySelector<HTMLElement>('[part=field]')!;
    this.#input = root.querySelector('input')!;
    this.#scroller = root.querySelector('[role=listbox]')!;
    this.#rows = rows;
    this.#listeners = listeners;
    const view = windowOf(list);
    const em = parseFloat(view.getComputedStyle(field).fontSize);
    const least = view.matchMedia('(pointer: coarse)').matches ? 40 : 24;
    this.#rowHeight = Math.max(least, Math.round(1.875 * em));
    list.style.setProperty('--_row', `${this.#rowHeight}px`);
    const size = () => ({
      leastWidth: LEAST_WIDTH_IN_EMS * em,
      height: Math.min(this.#rows.listed.length || 1, MOST_ROWS) * this.#rowHeight + FRAME,
    });
    this.#popup = new Popup(list, field, size, listeners.lost);
    this.#scroller.addEventListener('scroll', this.#draw);
  }

  /** With `reveals`, it scrolls to the active row, or to the top if there is none. */
  show(rows: Rows, reveals: boolean): void {
    this.#rows = rows;
    this.#popup.place();
    this.#draw();
    if (!reveals) return;
    this.#reveal(Math.max(0, rows.active));
    this.#draw();
  }

  close(): void {
    this.#scroller.removeEventListener('scroll', this.#draw);
    this.#input.removeAttribute('aria-activedescendant');
    render(nothing, this.#scroller);
    this.#popup.hide();
  }

  get #window(): RowWindow {
    const { scrollTop: top } = this.#scroller;
    const rowHeight = this.#rowHeight;
    return rowWindow(this.#rows.listed.length, { top, height: MOST_ROWS * rowHeight, rowHeight });
  }

  #reveal(place: number): void {
    const scroller = this.#scroller;
    const rowHeight = this.#rowHeight;
    // A list too tall for the browser skips rows as it scrolls, so the first move only comes near.
    const scale = Math.min(1, scroller.scrollHeight / (this.#rows.listed.length * rowHeight));
    for (const share of [scale, 1, 1]) {
      const { first, above } = this.#window;
      const top = above + (place - first) * rowHeight - scroller.scrollTop;
      const beyond = top < 0 ? top : Math.max(0, top + rowHeight - scroller.clientHeight);
      if (!beyond) return;
      scroller.scrollTop += beyond * share;
    }
  }

  readonly #draw = (): void => {
    const { listed, active } = this.#rows;
    const { first, end, above, below } = this.#window;
    const rows = listed.slice(first, end).map((index, row) => this.#renderRow(index, first + row));
    render(
      html`<div role="none" .style=${`padding:${above}px 0 ${below}px`}>${rows}</div>`,
      this.#scroller,
    );
    const input = this.#input;
    if (active < first || active >= end) input.removeAttribute('aria-activedescendant');
    else input.setAttribute('aria-activedescendant', `option-${listed[active]}`);
  };

  #renderRow(index: number, place: number): unknown {
    const { labels, listed, chosen, active, renderIcon } = this.#rows;
    return html`<div
      id="option-${index}"
      part="option"
      role="option"
      class=${place === active ? 'active' : nothing}
      title=${labels[index]!}
      aria-selected=${chosen.has(index)}
      aria-posinset=${place + 1}
      aria-setsize=${listed.length}
      @click=${() => this.#listeners.choose(place)}
    >
      ${renderIcon?.(index)}<span class="text">${labels[index]}</span>
    </div>`;
  }
}
