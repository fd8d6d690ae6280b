import { isObject } from '../../../core/equal.js';
import { Typing, type CellReader } from '../cells/readers.js';
import { Survey } from '../cells/survey.js';
import type { Job, Steps } from '../job.js';
import { checkShape } from '../limits.js';
import { recordMaker, type Fields, type Records } from '../records.js';
import type { Text } from '../text/pieces.js';
import { parseJson } from './parse.js';
import { itemsOf, type Items } from './shapes.js';

const CELLS_PER_STEP = 2048;

/** JSON has types of its own, so only a column that holds text needs a decision. */
class Column {
  readonly survey = new Survey();
  #hasText = false;
  #hasNested = false;

  add(value: unknown, row: number): void {
    if (typeof value === 'string') {
      this.#hasText ||= value !== '';
      this.survey.add(value, row);
    } else if (isObject(value)) {
      this.#hasNested = true;
    } else if (value != null) {
      // A number that JSON has parsed is never in doubt, so it must not count as 1.234 would.
      const isAmongNumbers =
        typeof value === 'number' && (this.survey.kind ?? 'number') === 'number';
      this.survey.add(isAmongNumbers ? '0' : String(value), row);
    }
  }

  get needsType(): boolean {
    return this.#hasText && !this.#hasNested;
  }
}

const asItIs = (value: unknown): unknown => (value === '' ? null : (value ?? null));

function readersFor(columns: Map<string, Column>, job: Job): ((value: unknown) => unknown)[] {
  const typed = [...columns.values()].filter((column) => column.needsType);
  const typing = new Typing(
    typed.map(({ survey }) => survey),
    true,
    job,
  );
  const readText: CellReader = (text) => text || null;
  return Array.from(columns, ([name, { needsType, survey }]) => {
    if (!needsType || job.options.types === false) return asItIs;
    const read = typing.readerFor(name, survey, readText);
    const keepsNumbers = survey.kind === 'number' && typeof read('0') === 'number';
    return (value) =>
      value == null || (keepsNumbers && typeof value === 'number')
        ? asItIs(value)
        : read(String(value));
  });
}

function* makeRecords(items: Items, job: Job): Steps<Records> {
  const found = new Map(items.columns?.map((name) => [name, new Column()]));
  const isPause = (index: number): boolean =>
    index % Math.ceil(CELLS_PER_STEP / (found.size + 1)) === 0;
  for (let index = 0; index < items.count; index++) {
    const item = items.at(index);
    for (const key of Object.keys(item)) {
      if (!found.has(key)) checkShape(items.count, found.set(key, new Column()).size);
      found.get(key)!.add(item[key], index + 1);
    }
    if (isPause(index)) yield index / items.count / 2;
  }
  const columns = [...found.keys()];
  const readers = readersFor(found, job);
  const makeRecord = recordMaker(columns);
  const records: Fields[] = [];
  for (let index = 0; index < items.count; index++) {
    const item = items.at(index);
    // An item that has every column becomes the record, which halves the memory.
    const record = Object.keys(item).length === columns.length ? item : makeRecord();
    columns.forEach((name, i) => {
      if (Object.hasOwn(item, name)) record[name] = readers[i]!(item[name]);
    });
    records.push(record);
    if (isPause(index)) yield (1 + index / items.count) / 2;
  }
  return { records, columns };
}

export async function readJson(text: Text, job: Job): Promise<Records> {
  const values = await job.run('parse', parseJson(text));
  return job.run('type', makeRecords(itemsOf(values, job), job));
}
