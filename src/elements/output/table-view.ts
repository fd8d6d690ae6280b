import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ShaoElement } from '../base/element.js';
import { isFigure } from './pieces.js';
import type { TableData } from './table-data.js';
import { Sheets, type Sheet } from './table-sheets.js';
import { preview } from './table-text.js';
import { TableViewer } from './table-viewer.js';
import { rowWindow } from './table-window.js';

/** What makes a table a grid whose rows can be selected. */
export interface Picking {
  label: string;
  multiple: boolean;
  disabled: boolean;
  /** The place of the row that the keys are on, or -1. */
  active: number;
  isPicked(place: number): boolean;
  /** What stands above the rows' marks. */
  heading: unknown;
}

// A table within both limits renders all its rows, so that the browser can find and copy them.
const MAX_WHOLE_ROWS = 200;
const MAX_WHOLE_CELLS = 2000;
const MAX_PRINTED_ROWS = 2000;
// Text that is longer may be cut short by the width of its cell.
const LONG_TEXT = 28;

const isWhole = ({ count, columns }: TableData): boolean =>
  count <= MAX_WHOLE_ROWS && count * columns.length <= MAX_WHOLE_CELLS;

export const rowsText = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'row' : 'rows'}`;

/** An output in a cell is no business of the page's listeners. */
const keepInside = (event: Event): void => event.stopPropagation();

/** A cell's tooltip: the exact number if its text is rounded, or the full text if it may be cut short. */
function titleOf(value: unknown, text: string): unknown {
  if (typeof value === 'number' && !Object.is(value, +text)) return value;
  return text.length > LONG_TEXT ? text : nothing;
}

/** Draws a table in an element's shadow root, with only the rows near the view if it is long. */
export class TableView {
  readonly sheets: Sheets;
  readonly viewer: TableViewer;
  readonly #host: ShaoElement;
  #drawn?: Sheet;
  #picking?: Picking;

  constructor(host: ShaoElement) {
    this.#host = host;
    this.sheets = new Sheets(host);
    this.viewer = new TableViewer(host);
  }

  render(picking?: Picking): unknown {
    const { current: sheet, error } = this.sheets;
    const last = this.#drawn;
    if (last && (sheet?.sort !== last.sort || sheet?.query !== last.query)) this.viewer.scrollTo(0);
    this.#drawn = sheet;
    this.#picking = picking;
    return html`${sheet && this.#renderSheet(sheet)}
    ${error ? html`<pre part="error" role="alert">${error}</pre>` : nothing}`;
  }

  /**
   * In a grid the scroller has the role and the focus, since focus on a table that is taller would
   * scroll it. The rows and cells then need their roles spelt out.
   */
  #ifGrid<Value>(value: Value): Value | typeof nothing {
    return this.#picking ? value : nothing;
  }

  readonly #onScroll = (): void => {
    this.viewer.scrolled();
    if (!isWhole(this.#drawn!)) this.#host.requestUpdate();
  };

  #renderSheet(sheet: Sheet): unknown {
    const { count, isPairs, styles, data } = sheet;
    if (isPairs && !count) return preview(data);
    const picking = this.#picking;
    const { scroll, overflows, printing } = this.viewer;
    const whole = printing || isWhole(sheet);
    const { first, end, above, below } = whole
      ? { first: 0, end: Math.min(count, MAX_PRINTED_ROWS), above: 0, below: 0 }
      : rowWindow(count, scroll);
    const places = Array.from({ length: end - first }, (_, i) => first + i);
    const size = rowsText(count);
    const note = whole && end < count ? `The first ${end.toLocaleString('en')} of ${size}` : '';
    const footer = note || (whole || picking ? '' : size);
    const rowCount = isPairs ? count : (count || 1) + 1;
    const active = picking?.active ?? -1;
    return html`${note && html`<div class="count"><bdi>${note}</bdi></div>`}
      <div
        class="scroller"
        role=${picking ? 'grid' : 'group'}
        aria-label=${picking?.label ?? `Table of ${size}`}
        aria-rowcount=${this.#ifGrid(rowCount)}
        aria-multiselectable=${this.#ifGrid(picking?.multiple)}
        aria-disabled=${picking?.disabled || nothing}
        aria-activedescendant=${places.includes(active) ? `row-${active}` : nothing}
        tabindex=${overflows || picking?.disabled === false ? 0 : nothing}
        @scroll=${this.#onScroll}
      >
        <table
          class="${isPairs ? 'pairs' : ''} ${isPairs && whole ? 'wraps' : ''} ${this.sheets.busy ? 'busy' : ''}"
          role=${this.#ifGrid('none')}
          aria-rowcount=${picking ? nothing : rowCount}
          aria-busy=${picking ? nothing : this.sheets.busy}
          .style="--_row:${scroll.rowHeight}px"
        >
          ${isPairs || !styles.length ? nothing : this.#renderHead(sheet)}
          <tbody>
            ${whole ? nothing : this.#renderSpacer(sheet, above)}
            ${repeat(
              places,
              (place) => place,
              (place) => this.#renderRow(sheet, place),
            )}
            ${whole ? nothing : this.#renderSpacer(sheet, below)}
            ${count ? nothing : this.#renderNoRows(sheet)}
          </tbody>
        </table>
      </div>
      ${footer && html`<div class="count" aria-hidden="true"><bdi>${footer}</bdi></div>`}`;
  }

  #renderSpacer({ styles }: Sheet, height: number): unknown {
    return html`<tr class="spacer" aria-hidden="true" .style="height:${height}px">
      ${this.#ifGrid(html`<td class="mark"></td>`)}
      ${styles.map(({ longest }) => html`<td>${longest}</td>`)}
    </tr>`;
  }

  #renderNoRows({ styles }: Sheet): unknown {
    const span = (styles.length || 1) + (this.#picking ? 1 : 0);
    return html`<tr role=${this.#ifGrid('row')}>
      <td class="empty" role=${this.#ifGrid('gridcell')} colspan=${span}>No rows</td>
    </tr>`;
  }

  #renderHead({ columns, count, styles, sort }: Sheet): unknown {
    const order = sort?.direction === 1 ? 'ascending' : 'descending';
    const canSort = count > 1 && !this.#picking?.disabled;
    const label = (name: string, text: string): unknown =>
      canSort ? html`<button @click=${() => this.sheets.sortBy(name)}>${text}</button>` : text;
    const headings = columns.map(
      ({ name }, i) =>
        html`<th
          scope="col"
          role=${this.#ifGrid('columnheader')}
          class=${styles[i]!.isNumeric ? 'number' : nothing}
          aria-sort=${name === sort?.name ? order : nothing}
        >
          ${label(name, name || `Column ${i + 1}`)}
        </th>`,
    );
    return html`<thead>
      <tr role=${this.#ifGrid('row')} aria-rowindex="1">
        ${this.#ifGrid(html`<th class="mark" role="columnheader">${this.#picking?.heading}</th>`)}
        ${headings}
      </tr>
    </thead>`;
  }

  #renderRow(sheet: Sheet, place: number): unknown {
    const { columns, styles, order, isPairs } = sheet;
    const picking = this.#picking;
    const role = this.#ifGrid('gridcell');
    const cells = columns.map(({ at }, i) => {
      const value = at(order?.[place] ?? place);
      // Not in a long table: its rows are of one height, and are printed before a figure could draw.
      if (isWhole(sheet) && isFigure(value, this.#host.renderRoot)) {
        return html`<td class="figure" role=${role}>
          <shao-output .value=${value} @shao-change=${keepInside}></shao-output>
        </td>`;
      }
      const text = styles[i]!.text(value);
      const title = titleOf(value, text);
      const kind = styles[i]!.isNumeric ? 'number' : nothing;
      return isPairs && i === 0
        ? html`<th scope="row" title=${title}>${text}</th>`
        : html`<td class=${kind} role=${role} title=${title}>${text}</td>`;
    });
    return html`<tr
      class="row${place === picking?.active ? ' active' : ''}"
      id=${this.#ifGrid(`row-${place}`)}
      role=${this.#ifGrid('row')}
      aria-rowindex=${place + (isPairs ? 1 : 2)}
      aria-selected=${this.#ifGrid(picking?.isPicked(place))}
    >
      ${this.#ifGrid(html`<td class="mark" role="gridcell"></td>`)} ${cells}
    </tr>`;
  }
}
