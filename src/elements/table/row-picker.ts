import { clamp } from '../../core/numbers.js';
import type { Hosting } from '../base/lazy-view.js';
import type { Sheet } from '../output/table-sheets.js';
import type { ShaoDataTable } from './data-table.js';
import { findRecords, type DataRecord } from './records.js';

export type TableWidget = Hosting<ShaoDataTable>;

/**
 * Selects rows by their places in the sheet on show. It remembers records and not places, since a
 * sort, a search or new data moves them. Rows that a search hides stay selected.
 */
export class RowPicker {
  readonly #host: TableWidget;
  #sheet?: Sheet;
  #value?: DataRecord[];
  /** The data that `#value` is of. */
  #dataOfValue?: object;
  #picked = new Set<DataRecord>();
  #active = -1;
  /** The place from which Shift selects. */
  #anchor = -1;
  /** What was selected when the anchor was set. A range adds to it. */
  #beforeRange = new Set<DataRecord>();

  constructor(host: TableWidget) {
    this.#host = host;
  }

  get count(): number {
    return this.#sheet?.count ?? 0;
  }

  /** The place of the row that the keys are on, or -1. */
  get active(): number {
    return this.#active;
  }

  get pickedAll(): boolean {
    return (
      this.#picked.size >= this.count && this.#placeWhere((record) => !this.#picked.has(record)) < 0
    );
  }

  /** Call before each render. Tells whether code has selected a row, which is then the active one. */
  follow(sheet: Sheet | undefined): boolean {
    const { value, data } = this.#host;
    if (sheet !== this.#sheet) this.#moveTo(sheet);
    // While new data is sorted, the rows on show are not those that the value is of.
    if (value === this.#value || sheet?.data !== data) return false;
    const old = this.#picked;
    const onlyFollowedData = old.size > 0 && data !== this.#dataOfValue;
    this.#remember(value);
    if (onlyFollowedData) return false;
    this.#anchor = -1;
    const isNew = (record: DataRecord): boolean => this.#picked.has(record) && !old.has(record);
    const place = value.length ? this.#placeWhere(isNew) : -1;
    if (place >= 0) this.#active = place;
    return place >= 0;
  }

  isPicked(place: number): boolean {
    return this.#picked.has(this.#recordAt(place));
  }

  /** With one row to select, the selection goes where the keys go. */
  go(place: number, extend: boolean): void {
    if (!this.count) return;
    const target = clamp(place, 0, this.count - 1);
    if (extend && this.#host.multiple) return this.extendTo(target);
    this.#active = target;
    this.#anchor = -1;
    if (this.#host.multiple) this.#host.requestUpdate();
    else this.#commit([this.#recordAt(target)]);
  }

  toggle(place: number): void {
    const record = this.#recordAt(place);
    const picked = new Set(this.#host.multiple ? this.#picked : []);
    if (this.#picked.has(record)) picked.delete(record);
    else picked.add(record);
    this.#active = place;
    this.#anchor = -1;
    this.#commit(picked);
  }

  extendTo(place: number): void {
    if (this.#anchor < 0) {
      this.#anchor = this.#active < 0 ? place : this.#active;
      this.#beforeRange = this.#picked;
    }
    const picked = new Set(this.#beforeRange);
    const [first, last] = [Math.min(this.#anchor, place), Math.max(this.#anchor, place)];
    for (let at = first; at <= last; at++) picked.add(this.#recordAt(at));
    this.#active = place;
    this.#commit(picked);
  }

  /** Selects all the rows that the search finds, or lets go of them. */
  setAll(isPicked: boolean): void {
    const picked = new Set(this.#picked);
    for (let place = 0; place < this.count; place++) {
      if (isPicked) picked.add(this.#recordAt(place));
      else picked.delete(this.#recordAt(place));
    }
    this.#anchor = -1;
    this.#commit(picked);
  }

  clear(): void {
    this.#anchor = -1;
    this.#commit([]);
  }

  #recordAt(place: number): DataRecord {
    const { data, order } = this.#sheet!;
    return (data as DataRecord[])[order?.[place] ?? place];
  }

  #placeWhere(test: (record: DataRecord) => boolean): number {
    for (let place = 0; place < this.count; place++) if (test(this.#recordAt(place))) return place;
    return -1;
  }

  /** The keys stay on their record, or on their place if new data lacks it. */
  #moveTo(sheet: Sheet | undefined): void {
    const place = this.#active;
    const old = place < 0 ? [] : [this.#recordAt(place)];
    const isNewData = sheet?.data !== this.#sheet?.data;
    this.#sheet = sheet;
    this.#anchor = -1;
    if (!old.length) return;
    const [active] = findRecords(sheet!.data as DataRecord[], old, this.#host.idColumn);
    this.#active =
      !active && isNewData
        ? Math.min(place, this.count - 1)
        : this.#placeWhere((record) => record === active);
  }

  #remember(value: DataRecord[]): void {
    this.#value = value;
    this.#dataOfValue = this.#sheet?.data;
    this.#picked = new Set(value);
  }

  /** The value has the order of the data, whatever the order of the clicks. */
  #commit(records: Iterable<DataRecord>): void {
    const picked = new Set(records);
    const shown = this.#sheet!.data as DataRecord[];
    this.#host.commit(shown.filter((record) => picked.has(record)));
    this.#remember(this.#host.value);
  }
}
