import type { ShaoDashboard } from '../../dashboard/dashboard.js';
import { Outputs } from '../../remote/outputs.js';
import { failure, shownResult } from '../../remote/result.js';
import { plainText } from '../../remote/terminal-text.js';
import type { Run } from '../protocol.js';
import type { Outbox } from './outbox.js';

async function resultOf({
  value = null,
  error,
  buffers,
  outputs: messages,
}: Run): Promise<unknown> {
  const outputs = new Outputs();
  for (const [type, content] of messages) outputs.add(type, content);
  if (error !== undefined) throw failure(plainText(error), outputs);
  return shownResult({ value, buffers, outputs });
}

/** Shows the runs that Python makes, as the results of a dashboard's `func`. */
export class Runs {
  readonly #board: ShaoDashboard;
  readonly #outbox: Outbox;
  readonly #progress = document.createElement('progress');
  #last?: { serial: number; result: Promise<unknown> };
  /** Ends the wait of `func`. */
  #wake?: () => void;
  /** Whether the last result has yet to show. */
  #isNew = false;

  constructor(board: ShaoDashboard, outbox: Outbox) {
    this.#board = board;
    this.#outbox = outbox;
    this.#progress.ariaLabel = 'Progress';
    this.#progress.style.width = '100%';
  }

  /** Gives the last result, once Python has had its turn at what the user has changed. */
  readonly func = async (): Promise<unknown> => {
    if (this.#outbox.isBusy && !this.#isNew) await new Promise<void>((wake) => (this.#wake = wake));
    this.#isNew = false;
    return this.#last?.result;
  };

  /** Call when the traits have changed. `answered` tells whether they answer this view. */
  show(run: Run | null, answered: boolean): void {
    const isNew = !!run && run.serial !== this.#last?.serial;
    if (!isNew && !answered) return;
    if (isNew) {
      this.#last = { serial: run.serial, result: resultOf(run) };
      // The dashboard shows the error.
      this.#last.result.catch(() => {});
      this.#isNew = true;
      this.#progress.remove();
    }
    const wake = this.#wake;
    this.#wake = undefined;
    if (wake) wake();
    else if (isNew) this.#board.interact().catch(() => {});
  }

  showProgress(fraction: number): void {
    this.#progress.value = fraction;
    if (!this.#progress.parentNode) this.#board.append(this.#progress);
  }
}
