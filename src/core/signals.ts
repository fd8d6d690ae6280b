import * as own from '@preact/signals-core';
import { pageWide } from './page-wide.js';

type Signals = Pick<typeof own, 'batch' | 'effect' | 'signal' | 'untracked'>;

// Shared, so that the tags of one copy of the library follow the models of another.
const shared = pageWide<Signals>('signals', () => ({
  batch: own.batch,
  effect: own.effect,
  signal: own.signal,
  untracked: own.untracked,
}));

export const { effect, signal, untracked } = shared;

/** Runs `work`, and holds watchers back until it ends. Returns its result. */
export const batchSignals: <T>(work: () => T) => T = shared.batch;

/** Calls `read` now, and `changed` once when a signal that it read changes. Returns what stops this. */
export function track(read: () => void, changed: () => void): () => void {
  let hasRead = false;
  return effect(() => {
    // The second run reads no signal, so there is no third.
    if (hasRead) return untracked(changed);
    hasRead = true;
    read();
  });
}
