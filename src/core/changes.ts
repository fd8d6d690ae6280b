/** Something whose changes are announced once, after links have settled. */
export interface Cell {
  readonly value: unknown;
  /** Tells observers, unless the two values are the same. */
  announce(value: unknown, old: unknown): void;
}

/** Filled in by `links.ts`, so that a page without links does not load it. */
export const linkHooks: {
  changed?: (owner: object, property: string) => void;
  isLinked?: (owner: object, property: string) => boolean;
  settle?: () => void;
} = {};

// Observers that keep undoing each other would otherwise hang the page.
const MAX_ROUNDS = 50_000;

let depth = 0;
let announcing = false;
const oldValues = new Map<Cell, unknown>();
let notices: [cell: Cell, value: unknown, old: unknown][] = [];

/** Call inside a batch, before the cell's value changes. */
export function willChange(cell: Cell): void {
  if (!oldValues.has(cell)) oldValues.set(cell, cell.value);
}

/** Runs `work`, then settles links and announces each changed cell once. */
export function batch(work: () => void): void {
  depth++;
  try {
    work();
  } finally {
    if (depth === 1) linkHooks.settle?.();
    if (!--depth) announce();
  }
}

function announce(): void {
  for (const [cell, old] of oldValues) notices.push([cell, cell.value, old]);
  oldValues.clear();
  // A change that an observer makes waits its turn, so that all observers hear changes in order.
  if (announcing) return;
  announcing = true;
  for (let round = 0; notices.length && round < MAX_ROUNDS; round++) {
    const due = notices;
    notices = [];
    for (const [cell, value, old] of due) cell.announce(value, old);
  }
  announcing = false;
  if (notices.splice(0).length) console.error('Observers keep changing each other’s values.');
}
