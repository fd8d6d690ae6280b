import { quote } from '../../core/errors.js';
import { fieldOf, isBuiltIn } from '../../core/fields.js';
import { nearestNames } from '../../core/nearest.js';
import { unchangedColumn } from './lists.js';

type Row = Record<string, unknown>;

// A misspelt name is compared with the keys of this many records.
const SAMPLED = 100;

function checkRows(data: unknown[], name: string): void {
  for (let i = 0; i < data.length; i++) {
    const row = data[i];
    if (!row || typeof row !== 'object')
      throw new Error(`${name}[${i}] is ${quote(row)}, not a record`);
  }
}

/** The columns that were last read from some records, by name, while a figure holds them. */
const lastColumns = new WeakMap<Row[], Map<string, WeakRef<ArrayLike<unknown>>>>();

function stillHave(rows: Row[], name: string, cells: ArrayLike<unknown>): boolean {
  if (rows.length !== cells.length) return false;
  let hasObjects = false;
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i]![name];
    if (cell === cells[i]) hasObjects ||= typeof cell === 'object' && cell !== null;
    else if (!Number.isNaN(cell ?? NaN) || !Number.isNaN(cells[i] ?? NaN)) return false;
  }
  // The same object may have changed inside. Of Dates on an axis, their copied times tell.
  return !hasObjects || !!unchangedColumn(cells);
}

/** The `data` of a series, read by column. A column whose cells are as before is the same list. */
export class Records {
  readonly #rows: Row[];
  readonly #declared: string[];
  readonly #cells = new Map<string, ArrayLike<unknown>>();

  constructor(data: unknown, name: string) {
    if (!Array.isArray(data)) {
      throw new Error(`${name} must be an array of records, not ${quote(data)}`);
    }
    checkRows(data, name);
    const { columns } = data as { columns?: unknown };
    this.#rows = data as Row[];
    this.#declared = Array.isArray(columns) ? columns.map(String) : [];
  }

  /** With no rows and no `columns`, any name may be that of a column. */
  has(name: string): boolean {
    const rows = this.#rows;
    if (this.#declared.includes(name) || (!rows.length && !this.#declared.length)) return true;
    return rows.some(isBuiltIn(name) ? (row) => Object.hasOwn(row, name) : (row) => name in row);
  }

  cells(name: string): ArrayLike<unknown> {
    const cells = this.#cells.get(name) ?? this.#readIfChanged(name);
    this.#cells.set(name, cells);
    return cells;
  }

  /** Ends the error about a name that is no column. */
  suggestion(name: string): string {
    const keys = this.#rows.slice(0, SAMPLED).flatMap((row) => Object.keys(row));
    const [nearest] = nearestNames(name, new Set([...this.#declared, ...keys]));
    return nearest === undefined ? '' : `. Did you mean ${quote(nearest)}?`;
  }

  /** 1 for each record that is in the set, and 0 for the others. */
  marks(chosen: ReadonlySet<unknown>): Float64Array {
    const marks = new Float64Array(this.#rows.length);
    this.#rows.forEach((row, i) => (marks[i] = Number(chosen.has(row))));
    return marks;
  }

  #readIfChanged(name: string): ArrayLike<unknown> {
    if (!lastColumns.has(this.#rows)) lastColumns.set(this.#rows, new Map());
    const columns = lastColumns.get(this.#rows)!;
    const last = columns.get(name)?.deref();
    if (last && stillHave(this.#rows, name, last)) return last;
    const cells = this.#read(name);
    columns.set(name, new WeakRef(cells));
    return cells;
  }

  #read(name: string): ArrayLike<unknown> {
    const rows = this.#rows;
    if (isBuiltIn(name)) return rows.map((row) => fieldOf(row, name));
    // Most columns are numbers, which a typed array takes several times faster.
    const numbers = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const cell = rows[i]![name] ?? NaN;
      if (typeof cell !== 'number') return rows.map((row) => row[name]);
      numbers[i] = cell;
    }
    return numbers;
  }
}
