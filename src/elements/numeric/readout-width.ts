// The readouts of a column are as wide as its widest, so that its tracks end in one line.
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** In digits, as in the styles. */
const USUAL_SIZE = 6;
/** A longer readout shortens only its own track. */
const LARGEST_SHARED_SIZE = 14;

interface Host extends ReactiveControllerHost, HTMLElement {
  readonly hasUpdated: boolean;
  readonly readout: boolean;
  readonly visible: boolean;
  readonly orientation?: string;
}

/** For each column with wide readouts: how many it has of each size. Most have none. */
const wideReadouts = new WeakMap<ParentNode, number[]>();

const sharedSize = (column: ParentNode | undefined): number =>
  Math.max(USUAL_SIZE, (column && wideReadouts.get(column)?.findLastIndex(Boolean)) ?? 0);

function count(column: ParentNode, size: number, change: 1 | -1): void {
  const before = sharedSize(column);
  const counts = wideReadouts.get(column) ?? [];
  counts[size] = (counts[size] ?? 0) + change;
  wideReadouts.set(column, counts);
  if (sharedSize(column) === before) return;
  for (const row of column.querySelectorAll<Host>('*')) if (row.readout) row.requestUpdate?.();
}

/** What stacks a widget, outside any wrappers that we have made. A row stacks nothing. */
function columnOf(host: Host): ParentNode | undefined {
  const { isConnected, readout, visible, orientation } = host;
  if (!isConnected || !readout || !visible || orientation === 'vertical') return undefined;
  let column = host.parentNode as Element;
  while (column.matches?.('[data-shao-group],[data-shao-wrapper]'))
    column = column.parentNode as Element;
  return column.localName === 'shao-row' ? undefined : column;
}

/** Sets `--_size`, the width of a widget's readouts in digits. */
export class ReadoutWidth implements ReactiveController {
  readonly #host: Host;
  #counted?: { column: ParentNode; size: number };
  #size = USUAL_SIZE;
  #ofBounds = 0;
  #length = 0;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#countIn(undefined, 0);
  }

  /**
   * Makes room in the readouts inside `container` for the texts of the bounds and of the value.
   * Room for a value is kept until the bounds change, or the tracks would jitter during a drag.
   */
  fit(container: HTMLElement, ofBounds: number, ofValue: number, linesUp = true): void {
    const kept = ofBounds === this.#ofBounds ? this.#length : 0;
    const length = Math.max(ofBounds, ofValue, kept);
    [this.#ofBounds, this.#length] = [ofBounds, length];
    const column = linesUp ? columnOf(this.#host) : undefined;
    this.#countIn(length > USUAL_SIZE ? column : undefined, Math.min(length, LARGEST_SHARED_SIZE));
    const size = Math.max(length, sharedSize(column));
    if (size !== this.#size) container.style.setProperty('--_size', String((this.#size = size)));
  }

  #countIn(column: ParentNode | undefined, size: number): void {
    const old = this.#counted;
    this.#counted = column && { column, size };
    // The new count comes first, so that a size that stays disturbs nobody.
    if (column) count(column, size, 1);
    if (old) count(old.column, old.size, -1);
  }
}
