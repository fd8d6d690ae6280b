import { same } from '../core/equal.js';
import { isTimeAxis } from './axis.js';
import type { PlotHost } from './host.js';
import type { PlotSelection } from './options.js';
import { keysOf, selectionProblem } from './selection.js';
import type { Dimension, Figure } from './series.js';

/** What a selection on an axis means. That stays if numbers come to be spaced by their logarithm. */
function meaningOf({ axis, columns }: Dimension): string {
  return `${columns} ${isTimeAxis(axis) ? 'time' : axis === 'log' ? 'number' : axis}`;
}

/** Keeps a plot's `selection` to what its axes can show, and tells the page of its changes. */
export class SelectionKeeper {
  readonly #host: PlotHost;
  /** Of the last axes that had values, so that a selection outlasts a moment with no rows. */
  readonly #meanings: { x?: string; y?: string } = {};
  #accepted: PlotSelection | null = null;

  constructor(host: PlotHost) {
    this.#host = host;
  }

  /** Call before rendering, when the data and the selection of this tick have both been set. */
  check(figure: Figure): void {
    const host = this.#host;
    const old = this.#accepted;
    const changed = (['x', 'y'] as const).filter((key) => {
      if (figure[key].isEmpty) return false;
      const last = this.#meanings[key];
      this.#meanings[key] = meaningOf(figure[key]);
      return last && last !== this.#meanings[key];
    });
    const isLost = !old || keysOf(old).some((key) => changed.includes(key));
    const kept = isLost || selectionProblem(old, figure) ? null : old;
    const isNew = host.selection !== old;
    const problem = isNew && host.selection && selectionProblem(host.selection, figure);
    if (problem) host.fail(`selection: ${problem}`);
    if (problem || !isNew) host.selection = kept;
    const { selection } = host;
    this.#accepted = selection;
    if (!same(selection, old)) host.emit('shao-brush', { selection });
  }
}
