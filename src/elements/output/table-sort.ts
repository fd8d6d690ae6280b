import type { Column } from './table-data.js';
import { isNumber, preview } from './table-text.js';

type Key = number | bigint | string;

// How long the work may hold the page, in milliseconds, and how many steps pass between looks at the clock.
const SLICE = 6;
const STEPS = 1024;

const collator = new Intl.Collator(undefined, { numeric: true });

/** Undefined for a missing value. */
function keyOf(value: unknown): Key | undefined {
  const key = value instanceof Date || typeof value === 'boolean' ? +value : value;
  if (key === null || key === undefined || Number.isNaN(key)) return undefined;
  return isNumber(key) ? key : preview(key);
}

/** Numbers come before text. */
function compare(a: Key, b: Key): number {
  if (a === b) return 0;
  if (typeof a === 'string') return typeof b === 'string' ? collator.compare(a, b) : 1;
  return typeof b === 'string' || a < b ? -1 : +(a > b);
}

/** A merge sort that can pause, as the built-in sort cannot. */
function* sortSteps(
  { at }: Column,
  count: number,
  direction: number,
): Generator<void, Uint32Array> {
  const keys: (Key | undefined)[] = [];
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  for (let row = 0; row < count; row++) {
    keys.push(keyOf(at(row)));
    from[row] = row;
    if (row % STEPS === STEPS - 1) yield;
  }
  const inOrder = (a?: Key, b?: Key): boolean =>
    b === undefined || (a !== undefined && compare(a, b) * direction <= 0);
  for (let width = 1; width < count; width *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let i = start, left = start, right = middle; i < end; i++) {
        const takeLeft =
          right === end || (left < middle && inOrder(keys[from[left]!], keys[from[right]!]));
        to[i] = from[takeLeft ? left++ : right++]!;
        if (i % STEPS === STEPS - 1) yield;
      }
    }
  }
  return from;
}

/** Unlike a timer, a message is not held back when it repeats or when the tab is hidden. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/**
 * The numbers of the rows, in rising (1) or falling (-1) order of a column. Equal rows keep their
 * order, and missing values come last. The page stays live meanwhile.
 */
export async function sortRows(
  column: Column,
  count: number,
  direction: number,
): Promise<Uint32Array> {
  const steps = sortSteps(column, count, direction);
  for (let pauseAt = performance.now() + SLICE; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    await nextTask();
    pauseAt = performance.now() + SLICE;
  }
}
