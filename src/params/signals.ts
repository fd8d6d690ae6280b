import * as own from '@preact/signals-core';
import { viewHooks } from '../core/display.js';

type Signals = Pick<typeof own, 'batch' | 'effect' | 'signal' | 'untracked'>;

// One graph for all copies of the library, so that the tags of one follow the models of another.
const shared = ((globalThis as Record<symbol, Signals>)[Symbol.for('shaolin.signals')] ??= {
  batch: own.batch,
  effect: own.effect,
  signal: own.signal,
  untracked: own.untracked,
});

export const { effect, signal, untracked } = shared;

/** Runs `work`, and holds watchers back until it ends. Returns its result. */
export const batch: <T>(work: () => T) => T = shared.batch;

viewHooks.track = (read, changed) => {
  let runs = 0;
  // The second run reads nothing, so there is no third.
  return effect(() => void (runs++ ? untracked(changed) : read()));
};
