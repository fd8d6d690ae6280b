import { pageWide } from './page-wide.js';

/** Something whose changes are announced once, after links have settled. */
export interface Cell {
  readonly value: unknown;
  /** Tells observers, unless the two values are the same. */
  announce(value: unknown, old: unknown): void;
}

interface Notice {
  cell: Cell;
  value: unknown;
  old: unknown;
}

// Observers that keep undoing each other would otherwise hang the page.
const MAX_ROUNDS = 50_000;

/** All changes in the page share one queue, so an error in one step must not stop the others. */
function guarded(step: () => void): void {
  try {
    step();
  } catch (error) {
    console.error(error);
  }
}

class ChangeQueue {
  readonly #oldValues = new Map<Cell, unknown>();
  readonly #settlers = new Set<() => void>();
  #notices: Notice[] = [];
  #depth = 0;
  #announcing = false;

  get isAnnouncing(): boolean {
    return this.#announcing;
  }

  willChange(cell: Cell): void {
    if (!this.#oldValues.has(cell)) this.#oldValues.set(cell, cell.value);
  }

  beforeAnnouncing(settle: () => void): void {
    this.#settlers.add(settle);
  }

  batch(work: () => void): void {
    this.#depth++;
    try {
      work();
    } finally {
      // The batch is still open here, so the changes that links make are part of it.
      if (this.#depth === 1) this.#settle();
      this.#depth--;
      if (this.#depth === 0) this.#announce();
    }
  }

  #settle(): void {
    for (const settle of this.#settlers) {
      this.#settlers.delete(settle);
      guarded(settle);
    }
  }

  #announce(): void {
    for (const [cell, old] of this.#oldValues) {
      guarded(() => this.#takeNotice(cell, old));
      this.#oldValues.delete(cell);
    }
    // A change that an observer makes waits its turn, so that all observers hear changes in order.
    if (this.#announcing) return;
    this.#announcing = true;
    for (let round = 0; this.#notices.length && round < MAX_ROUNDS; round++) {
      const due = this.#notices;
      this.#notices = [];
      for (const { cell, value, old } of due) guarded(() => cell.announce(value, old));
    }
    this.#announcing = false;
    if (!this.#notices.length) return;
    this.#notices = [];
    console.error('Observers keep changing each other’s values.');
  }

  #takeNotice(cell: Cell, old: unknown): void {
    const { value } = cell;
    // Reading a dashboard's value can make its links, in a batch that announces this cell itself.
    if (this.#oldValues.has(cell)) this.#notices.push({ cell, value, old });
  }
}

const queue = pageWide('changes', () => new ChangeQueue());

/** Runs `work`. When the outermost batch ends, links settle and each changed cell is announced once. */
export const batch = (work: () => void): void => queue.batch(work);

/** Call inside a batch, before the cell's value changes. */
export const willChange = (cell: Cell): void => queue.willChange(cell);

/** Has `settle` called once when the work of the open batch is done. It may change more cells. */
export const beforeAnnouncing = (settle: () => void): void => queue.beforeAnnouncing(settle);

/** Whether observers are being told of a change. */
export const isAnnouncing = (): boolean => queue.isAnnouncing;
