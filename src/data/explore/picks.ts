import type { Row, Rows } from './columns.js';
import { create } from './elements.js';

/** The table, and the rows that are picked in it. They stay picked while a filter or the brush hides them. */
export class Picks {
  readonly table = create('shao-data-table', { ariaLabel: 'Rows', multiple: true });
  readonly #picked = new Set<Row>();

  constructor(changed: () => void) {
    const { table } = this;
    table.addEventListener('change', () => {
      for (const row of this.shown) this.#picked.delete(row);
      for (const row of table.value as Rows) this.#picked.add(row);
      changed();
    });
  }

  get shown(): Rows {
    return (this.table.data as Rows | undefined) ?? [];
  }

  get picked(): Row[] {
    return [...this.#picked];
  }

  readonly isPicked = (row: Row): boolean => this.#picked.has(row);

  show(rows: Rows): void {
    // Emptied first, or the table would look for a record that equals one that has left.
    Object.assign(this.table, { value: [], data: rows });
    if (this.#picked.size) this.table.value = rows.filter(this.isPicked);
  }

  clear(): void {
    this.#picked.clear();
  }
}
