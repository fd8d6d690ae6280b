import { messageOf } from '../../core/errors.js';
import { Runner } from '../../core/runner.js';
import { searchWords } from '../../core/search.js';
import { runInSlices } from '../../core/slices.js';
import type { ShaoElement } from '../base/element.js';
import { tableDataOf, type TableData } from './table-data.js';
import { searchSteps } from './table-search.js';
import { sortRows } from './table-sort.js';
import { styleOf, type ColumnStyle } from './table-text.js';

export interface Sort {
  name: string;
  direction: 1 | -1;
}

/** A table that is ready to render. Its `count` is of the rows that a search has left. */
export interface Sheet extends TableData {
  /** What it was read from. */
  data: object;
  styles: ColumnStyle[];
  sort?: Sort;
  query: string;
  /** The row of the data at each place. Without it, they are as given. */
  order?: Uint32Array;
}

export type TableHost = Pick<ShaoElement, 'requestUpdate' | 'fail'>;

/** Turns a table's data, sort and search into the sheet on show. The old one stays meanwhile. */
export class Sheets {
  current?: Sheet;
  error = '';
  busy = false;
  readonly #host: TableHost;
  #data: object = {};
  #sort?: Sort;
  #query = '';
  #unsorted?: Sheet;
  #sorted?: Sheet;
  // Of the requests that come during a sort or a search, only the last is met.
  readonly #runner = new Runner({
    run: () => this.#arrange(),
    result: (sheet) => this.#show(sheet as Sheet),
    error: (error) => this.#showError(error),
    busy: (busy) => {
      this.busy = busy;
      this.#host.requestUpdate();
    },
  });

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** The same object is read again, since its content may have changed. */
  read(data: object): void {
    this.#data = data;
    this.#unsorted = undefined;
    this.#runner.request();
  }

  /** Each call goes on to a column's next order: rising, falling, and then as given. */
  sortBy(name: string): void {
    const last = this.#sort?.name === name ? this.#sort.direction : 0;
    this.#sort = last < 0 ? undefined : { name, direction: last ? -1 : 1 };
    this.#runner.request();
  }

  search(query: string): void {
    this.#query = query;
    this.#runner.request();
  }

  /** With nothing to sort or search it gives no promise, so that the rows show in this tick. */
  #arrange(): Sheet | Promise<Sheet> {
    const query = this.#query;
    const sorted = this.#sortedSheet();
    const words = searchWords(query);
    if (!words.length) return sorted;
    return Promise.resolve(sorted).then(async (sheet) => {
      const order = await runInSlices(searchSteps(sheet, words));
      return { ...sheet, query, order, count: order.length };
    });
  }

  #sortedSheet(): Sheet | Promise<Sheet> {
    const sheet = (this.#unsorted ??= this.#readSheet());
    const sort = this.#sort;
    if (this.#sorted?.columns === sheet.columns && this.#sorted.sort === sort) return this.#sorted;
    this.#sorted = undefined;
    const column = !sheet.isPairs && sheet.columns.find(({ name }) => name === sort?.name);
    if (!sort || !column) return sheet;
    return sortRows(column, sheet.count, sort.direction).then(
      (order) => (this.#sorted = { ...sheet, sort, order }),
    );
  }

  #readSheet(): Sheet {
    const data = this.#data;
    const table = { ...tableDataOf(data), data, query: '' };
    // A filter that leaves no rows also leaves no keys, and the table would lose its headings.
    const last = this.current;
    if (!table.count && !table.isPairs && last && !last.isPairs && !('columns' in data)) {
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
    this.current = sheet;
    this.error = '';
    this.#host.requestUpdate();
  }

  #showError(error: unknown): void {
    this.error = messageOf(error);
    this.#host.fail(error);
    this.#host.requestUpdate();
  }
}
