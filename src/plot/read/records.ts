import { quote } from '../../core/errors.js';
import { fieldOf } from '../../core/fields.js';
import { nearestNames } from '../../core/nearest.js';

type Row = Record<string, unknown>;

// A misspelt name is compared with the keys of this many records.
const SAMPLED = 100;

/** Every object inherits these, such as `constructor`, so only a record's own one is a cell. */
const isBuiltIn = (name: string): boolean => name in Object.prototype;

/** The `data` of a series, read by column. */
export class Records {
  readonly #rows: Row[];
  readonly #declared: string[];
  readonly #cells = new Map<string, ArrayLike<unknown>>();

  constructor(data: unknown, name: string) {
    if (!Array.isArray(data)) {
      throw new Error(`${name} must be an array of records, not ${quote(data)}`);
    }
    const bad = data.findIndex((row) => !row || typeof row !== 'object');
    if (bad >= 0) throw new Error(`${name}[${bad}] is ${quote(data[bad])}, not a record`);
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
    const cells = this.#cells.get(name) ?? this.#read(name);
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
