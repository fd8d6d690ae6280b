import { html, nothing, type ReactiveController } from 'lit';
import type { ShaoElement } from '../base/element.js';
import { errorStyles } from '../base/error-styles.js';
import { keyListener, type KeyAction } from '../base/key-listener.js';
import type { View } from '../base/lazy-view.js';
import { plainKey, typingKey } from '../base/typing.js';
import { tableStyles } from '../output/table-styles.js';
import { rowsText, TableView } from '../output/table-view.js';
import { dataTableStyles } from './data-table-styles.js';
import { RowPicker, type TableWidget } from './row-picker.js';

export const styles = [errorStyles, tableStyles, dataTableStyles];

const NO_RECORDS: readonly never[] = [];

/** The search box, the count and the grid of a `<shao-data-table>`, with their keys and clicks. */
class DataTableView implements View, ReactiveController {
  readonly #host: TableWidget;
  readonly #table: TableView;
  readonly #picker: RowPicker;
  #data?: object;
  #query = '';
  /** The active row is to be scrolled into view after the next render. */
  #reveals = false;

  constructor(host: TableWidget) {
    this.#host = host;
    this.#table = new TableView(host as unknown as ShaoElement);
    this.#picker = new RowPicker(host);
    host.addController(this);
  }

  render(): unknown {
    const host = this.#host;
    const { sheets } = this.#table;
    const picker = this.#picker;
    const data = host.data ?? NO_RECORDS;
    if (data !== this.#data) sheets.read((this.#data = data));
    if (!host.search && this.#query) this.#search('');
    if (picker.follow(sheets.current)) this.#reveals = true;
    const grid = this.#table.render({
      label: host.accessibleName,
      multiple: host.multiple,
      disabled: host.inactive,
      active: picker.active,
      isPicked: (place) => picker.isPicked(place),
      heading: host.multiple ? this.#renderSelectAll() : html`<span>Selected</span>`,
    });
    return html`<div class="bar">
        ${host.search ? this.#renderSearch() : nothing}
        <span part="count" role="status"><bdi>${this.#countText()}</bdi></span>
      </div>
      <div
        class=${host.multiple ? 'many' : 'one'}
        @mousedown=${this.#onMousedown}
        @click=${this.#onClick}
        @keydown=${this.#onGridKey}
      >
        ${grid}
      </div>`;
  }

  discardDraft(): void {
    this.#search('');
  }

  hostUpdated(): void {
    const { active, count } = this.#picker;
    if (this.#reveals && active >= 0) this.#reveals = !this.#table.viewer.reveal(active, count);
    else this.#reveals = false;
  }

  #renderSearch(): unknown {
    return html`<input
      type="search"
      class="box"
      part="search"
      placeholder="Search"
      aria-label="Search ${this.#host.accessibleName}"
      .value=${this.#query}
      ?disabled=${this.#host.inactive}
      @input=${({ target }: Event) => this.#search((target as HTMLInputElement).value)}
      @keydown=${this.#onSearchKey}
    />`;
  }

  #renderSelectAll(): unknown {
    const picker = this.#picker;
    const isAll = picker.count > 0 && picker.pickedAll;
    // No native box, since `focus()` would go to one that is ticked and not to the grid.
    return html`<button
      role="checkbox"
      aria-label="Select all rows"
      aria-checked=${isAll || (this.#host.value.length > 0 && 'mixed')}
      ?disabled=${this.#host.inactive || !picker.count}
      @click=${() => picker.setAll(!isAll)}
    ></button>`;
  }

  #countText(): string {
    const sheet = this.#table.sheets.current;
    if (!sheet) return '';
    const all = rowsText((sheet.data as unknown[]).length);
    const rows = sheet.query ? `${sheet.count.toLocaleString('en')} of ${all}` : all;
    const { length } = this.#host.value;
    return length ? `${rows}, ${length.toLocaleString('en')} selected` : rows;
  }

  #search(query: string): void {
    this.#table.sheets.search((this.#query = query));
  }

  readonly #onSearchKey = keyListener((event) => {
    const key = plainKey(event);
    if (key === 'ArrowDown') return () => this.#host.focus();
    return key === 'Escape' && this.#query ? () => this.#search('') : undefined;
  });

  // A press with Shift would also select the text between the rows.
  readonly #onMousedown = (event: MouseEvent): void => {
    if (!event.shiftKey || !this.#host.multiple || this.#placeOf(event) < 0) return;
    event.preventDefault();
    this.#host.focus({ preventScroll: true });
  };

  readonly #onClick = (event: MouseEvent): void => {
    const place = this.#placeOf(event);
    if (place < 0 || this.#host.inactive) return;
    if (event.shiftKey && this.#host.multiple) this.#picker.extendTo(place);
    else this.#picker.toggle(place);
  };

  /** The place of the row under the pointer, or -1. What a cell's output shows keeps its clicks. */
  #placeOf({ target }: Event): number {
    const row = (target as Element).closest('.row, shao-output');
    return row?.matches('.row') ? Number(row.ariaRowIndex) - 2 : -1;
  }

  readonly #onGridKey = keyListener((event) => {
    if ((event.target as Element).role !== 'grid' || this.#host.inactive) return undefined;
    const action = this.#actionFor(event);
    if (!action) return undefined;
    return () => {
      this.#reveals = event.key !== 'Escape';
      action();
    };
  });

  #actionFor(event: KeyboardEvent): KeyAction {
    const picker = this.#picker;
    const { multiple, value } = this.#host;
    if ((event.ctrlKey || event.metaKey) && typingKey(event).toLowerCase() === 'a') {
      return multiple ? () => picker.setAll(true) : undefined;
    }
    const key = plainKey(event);
    if (key === 'Escape') return value.length ? () => picker.clear() : undefined;
    if (key === ' ' || key === 'Enter') {
      return picker.count ? () => picker.toggle(Math.max(0, picker.active)) : undefined;
    }
    const place = this.#placeAfter(key);
    return place === undefined ? undefined : () => picker.go(place, event.shiftKey);
  }

  #placeAfter(key: string): number | undefined {
    const { active, count } = this.#picker;
    const { top, height, rowHeight } = this.#table.viewer.scroll;
    const page = Math.max(1, Math.floor(height / rowHeight) - 2);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }[key];
    if (steps === undefined) return { Home: 0, End: count - 1 }[key];
    return active < 0 ? Math.ceil(top / rowHeight) : active + steps;
  }
}

export const createView = (host: TableWidget): View => new DataTableView(host);
