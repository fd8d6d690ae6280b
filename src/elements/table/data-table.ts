import { css, type CSSResultGroup } from 'lit';
import { isObject } from '../../core/equal.js';
import { Misfit, quote } from '../../core/errors.js';
import { asList, looksLikeList } from '../../core/literal.js';
import { asFlag, asText } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import { ShaoWidget } from '../base/widget.js';
import { tallInRow } from '../layout/styles.js';
import { asRecords, findRecords, savedRecord, type DataRecord } from './records.js';

const views = new LazyModule('The table', () => import('./data-table-view.js'));

const styles = css`
  :host {
    --_label: 100%;
  }
`;

/**
 * A table that sorts and searches. Its value is an array of the selected records.
 *
 * @tagname shao-data-table
 * @csspart search - The search box.
 * @csspart count - How many rows there are, and how many are selected.
 * @cssprop [--shao-table-height=24em] - The height beyond which it scrolls.
 */
export class ShaoDataTable extends ShaoWidget<DataRecord[]> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, tallInRow, styles];

  /** The records. The attribute takes JSON or a Python literal. */
  @prop(asRecords) data?: readonly DataRecord[];
  /** The column that tells which record is which in new data. Default: all of them together. */
  @prop(asText, '') idColumn!: string;
  /** Whether several rows can be selected. */
  @prop(asFlag, false) multiple!: boolean;
  /** Whether it has a search box. */
  @prop(asFlag, true) search!: boolean;
  /** Whether a form needs a row selected. */
  @prop(asFlag, false) required!: boolean;

  readonly #view = new LazyView(this, views);
  /** What is to be selected once there is data. Until then the value is empty. */
  #awaited?: unknown[];

  /** @internal */
  override get savedValue(): unknown[] {
    const { value, idColumn } = this;
    const items = this.#awaited ?? value;
    return items.map((item) => (isObject(item) ? savedRecord(item, idColumn) : item));
  }

  /** @internal */
  override formValues(): string[] {
    // Writing out many records is slow, and is of no use without a form.
    if (this.#awaited || !(this.outerForm || this.required)) return [];
    return this.savedValue.map((item) => (isObject(item) ? JSON.stringify(item) : String(item)));
  }

  /** @internal */
  usableItems(saved: unknown[]): unknown[] {
    return this.refit(saved);
  }

  protected override constrain(input: unknown): DataRecord[] {
    const isList = typeof input === 'string' ? looksLikeList(input) : Array.isArray(input);
    const items = isList ? asList(input) : [input];
    if (items.length > 1 && !this.multiple) throw new Misfit('Several rows need multiple');
    const records = this.#find(items);
    const missing = records.indexOf(undefined);
    if (missing >= 0) throw new Misfit(`${quote(items[missing])} is not among the rows`);
    return records;
  }

  protected override refit(value: DataRecord[]): DataRecord[] {
    const records = this.#find(this.#awaited ?? value).filter((record) => record !== undefined);
    return this.multiple ? records : records.slice(0, 1);
  }

  protected override fallback(): DataRecord[] {
    return this.#find([]);
  }

  protected override settingsProblem(): string | undefined {
    const { data, idColumn } = this;
    const isMissing = idColumn && data?.length && !data.some((record) => idColumn in record);
    return isMissing ? `idColumn: The data has no column ${quote(idColumn)}` : undefined;
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }

  #find(items: unknown[]): DataRecord[] {
    this.#awaited = this.data ? undefined : items;
    return this.data ? findRecords(this.data, items, this.idColumn) : [];
  }
}

define('shao-data-table', ShaoDataTable);

declare global {
  interface HTMLElementTagNameMap {
    'shao-data-table': ShaoDataTable;
  }
}
