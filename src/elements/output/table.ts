import { html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { messageOf } from '../../core/errors.js';
import { Runner } from '../../core/runner.js';
import { define, ShaoElement } from '../base/element.js';
import { errorStyles } from '../base/error-styles.js';
import { hostStyles } from '../base/theme.js';
import { isFigure } from './pieces.js';
import { readTable, type TableData } from './table-data.js';
import { sortRows } from './table-sort.js';
import { tableStyles } from './table-styles.js';
import { preview, styleOf, type ColumnStyle } from './table-text.js';
import { TableViewer } from './table-viewer.js';
import { rowWindow } from './table-window.js';

interface Sort {
  name: string;
  direction: 1 | -1;
}

/** A table that is ready to render. */
interface Sheet extends TableData {
  styles: ColumnStyle[];
  sort?: Sort;
  order?: Uint32Array;
}

// A table within both limits renders all its rows, so that the browser can find and copy them.
const MAX_WHOLE_ROWS = 200;
const MAX_WHOLE_CELLS = 2000;
const MAX_PRINTED_ROWS = 2000;
// Text that is longer may be cut short by the width of its cell.
const LONG_TEXT = 28;

const isWhole = ({ count, columns }: TableData): boolean =>
  count <= MAX_WHOLE_ROWS && count * columns.length <= MAX_WHOLE_CELLS;

const rowsText = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'row' : 'rows'}`;

/** An output in a cell is no business of the page's listeners. */
const keepInside = (event: Event): void => event.stopPropagation();

/** A cell's tooltip: the exact number if its text is rounded, or the full text if it may be cut short. */
function titleOf(value: unknown, text: string): unknown {
  if (typeof value === 'number' && !Object.is(value, +text)) return value;
  return text.length > LONG_TEXT ? text : nothing;
}

/** @internal How an output shows records and other objects. */
export class ShaoTable extends ShaoElement {
  static override styles: CSSResultGroup = [hostStyles, errorStyles, tableStyles];
  // Declared so that Lit restores data that was set before this file loaded.
  static override properties: PropertyDeclarations = {
    data: { noAccessor: true, attribute: false },
  };

  #data?: object;
  #unsorted?: Sheet;
  #sheet?: Sheet;
  #sort?: Sort;
  #error = '';
  #busy = false;
  readonly #viewer = new TableViewer(this);
  // The old rows stay on show during a sort. Of the data that comes meanwhile, only the last is sorted.
  readonly #runner = new Runner({
    run: () => this.#arrange(),
    result: (sheet) => this.#show(sheet as Sheet),
    error: (error) => this.#showError(error),
    busy: (busy) => {
      this.#busy = busy;
      this.requestUpdate();
    },
  });

  get data(): object | undefined {
    return this.#data;
  }

  /** Setting the same object reads it again, since its content may have changed. */
  set data(data: object | undefined) {
    this.#data = data;
    this.#unsorted = undefined;
    this.#runner.request();
  }

  protected override render(): unknown {
    const sheet = this.#sheet;
    return html`${sheet && this.#renderSheet(sheet)}
    ${this.#error ? html`<pre part="error" role="alert">${this.#error}</pre>` : nothing}`;
  }

  #arrange(): Sheet | Promise<Sheet> {
    const sheet = (this.#unsorted ??= this.#read());
    const sort = this.#sort;
    const column = !sheet.isPairs && sheet.columns.find(({ name }) => name === sort?.name);
    if (!sort || !column) return sheet;
    return sortRows(column, sheet.count, sort.direction).then((order) => ({
      ...sheet,
      sort,
      order,
    }));
  }

  #read(): Sheet {
    const table = readTable(this.#data ?? {});
    // A filter that leaves no rows also leaves no keys, and the table would lose its headings.
    const last = this.#sheet;
    if (!table.count && !table.isPairs && last && !last.isPairs && !('columns' in this.#data!)) {
      return {
        ...table,
        columns: last.columns.map(({ name }) => ({ name, at: () => undefined })),
        styles: last.styles,
      };
    }
    const styles = table.columns.map((column) => styleOf(column, table.count, table.isPairs));
    return { ...table, styles };
  }

  #show(sheet: Sheet): void {
    if (sheet.sort !== this.#sheet?.sort) this.#viewer.scrollTo(0);
    this.#sheet = sheet;
    this.#error = '';
    this.requestUpdate();
  }

  #showError(error: unknown): void {
    this.#error = messageOf(error);
    this.fail(error);
    this.requestUpdate();
  }

  /** Each click on a heading goes on to the next order: rising, falling, and then as given. */
  #sortBy(name: string): void {
    const last = this.#sort?.name === name ? this.#sort.direction : 0;
    this.#sort = last < 0 ? undefined : { name, direction: last ? -1 : 1 };
    this.#runner.request();
  }

  #onScroll(): void {
    this.#viewer.scrolled();
    if (!isWhole(this.#sheet!)) this.requestUpdate();
  }

  #renderSheet(sheet: Sheet): unknown {
    const { count, isPairs, styles } = sheet;
    if (isPairs && !count) return preview(this.#data);
    const { scroll, overflows, printing } = this.#viewer;
    const whole = printing || isWhole(sheet);
    const { first, end, above, below } = whole
      ? { first: 0, end: Math.min(count, MAX_PRINTED_ROWS), above: 0, below: 0 }
      : rowWindow(count, scroll);
    const spacer = (height: number): unknown =>
      whole
        ? nothing
        : html`<tr class="spacer" aria-hidden="true" .style="height:${height}px">
            ${styles.map(({ longest }) => html`<td>${longest}</td>`)}
          </tr>`;
    const places = Array.from({ length: end - first }, (_, i) => first + i);
    const size = rowsText(count);
    const note = whole && end < count ? `The first ${end.toLocaleString('en')} of ${size}` : '';
    return html`${note && html`<div class="count">${note}</div>`}
      <div
        class="scroller"
        role="group"
        aria-label="Table of ${size}"
        tabindex=${overflows ? 0 : nothing}
        @scroll=${this.#onScroll}
      >
        <table
          class="${isPairs ? 'pairs' : ''} ${isPairs && whole ? 'wraps' : ''}"
          aria-rowcount=${isPairs ? count : (count || 1) + 1}
          aria-busy=${this.#busy}
          .style="--_row:${scroll.rowHeight}px"
        >
          ${isPairs || !styles.length ? nothing : this.#renderHead(sheet)}
          <tbody>
            ${spacer(above)}
            ${repeat(
              places,
              (place) => place,
              (place) => this.#renderRow(sheet, place, isWhole(sheet)),
            )}
            ${spacer(below)}
            ${
              count
                ? nothing
                : html`<tr>
                    <td class="empty" colspan=${styles.length || 1}>No rows</td>
                  </tr>`
            }
          </tbody>
        </table>
      </div>
      ${whole && !note ? nothing : html`<div class="count" aria-hidden="true">${note || size}</div>`}`;
  }

  #renderHead({ columns, count, styles, sort }: Sheet): unknown {
    const order = sort?.direction === 1 ? 'ascending' : 'descending';
    const label = (name: string, text: string): unknown =>
      count > 1 ? html`<button @click=${() => this.#sortBy(name)}>${text}</button>` : text;
    const headings = columns.map(
      ({ name }, i) =>
        html`<th
          scope="col"
          class=${styles[i]!.isNumeric ? 'number' : nothing}
          aria-sort=${name === sort?.name ? order : nothing}
        >
          ${label(name, name || `Column ${i + 1}`)}
        </th>`,
    );
    return html`<thead>
      <tr aria-rowindex="1">
        ${headings}
      </tr>
    </thead>`;
  }

  #renderRow({ columns, styles, order, isPairs }: Sheet, place: number, whole: boolean): unknown {
    const cells = columns.map(({ at }, i) => {
      const value = at(order?.[place] ?? place);
      // Not in a long table: its rows are of one height, and are printed before a figure could draw.
      if (whole && isFigure(value, this.renderRoot)) {
        return html`<td class="figure">
          <shao-output .value=${value} @shao-change=${keepInside}></shao-output>
        </td>`;
      }
      const text = styles[i]!.text(value);
      const title = titleOf(value, text);
      const kind = styles[i]!.isNumeric ? 'number' : nothing;
      return isPairs && i === 0
        ? html`<th scope="row" title=${title}>${text}</th>`
        : html`<td class=${kind} title=${title}>${text}</td>`;
    });
    return html`<tr class="row" aria-rowindex=${place + (isPairs ? 1 : 2)}>
      ${cells}
    </tr>`;
  }
}

define('shao-table', ShaoTable);
