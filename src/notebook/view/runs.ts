import type { ShaoDashboard } from '../../dashboard/dashboard.js';
import { Outputs } from '../../remote/outputs.js';
import { failure, shownResult } from '../../remote/result.js';
import { plainText } from '../../remote/terminal-text.js';
import type { Run } from '../protocol.js';
import { withCharts, type Easel } from './charts.js';
import { library } from './libraries.js';
import type { Model } from './model.js';
import type { Outbox } from './outbox.js';
import { Progress } from './progress.js';

/** What the dashboards of one view share. */
export interface Connection {
  model: Model;
  outbox: Outbox;
  /** Aborts when the host takes the view away. */
  shown: AbortSignal;
}

interface Result {
  serial: number;
  value: Promise<unknown>;
  discard: AbortController;
}

const DETACHED_WIDTH = 700;

async function valueOf({ value = null, error, buffers, outputs: messages }: Run): Promise<unknown> {
  const outputs = new Outputs();
  for (const [type, content] of messages) outputs.add(type, content);
  if (error !== undefined) throw failure(plainText(error), outputs);
  return shownResult({ value, buffers, outputs });
}

/** Shows the runs that Python makes, as the results of a dashboard's `func`. */
export class Runs {
  readonly progress: Progress;
  readonly #board: ShaoDashboard;
  readonly #connection: Connection;
  #last: Run | null = null;
  /** The results that may be on show, oldest first. */
  readonly #results: Result[] = [];
  /** Ends the wait of `func`. */
  #wake?: () => void;
  /** Whether the last result has yet to show. */
  #isNew = false;

  constructor(board: ShaoDashboard, connection: Connection) {
    this.progress = new Progress(board);
    this.#board = board;
    this.#connection = connection;
    // A failure leaves the result before it on show, so only a success frees the others.
    board.addEventListener(
      'shao-output',
      ({ target }) => target === board && this.#discardAllBut(1),
    );
    connection.shown.addEventListener('abort', () => this.#discardAllBut(0));
  }

  /** Gives the last result, once Python has had its turn at what the user has changed. */
  readonly func = async (): Promise<unknown> => {
    if (this.#connection.outbox.isBusy && !this.#isNew)
      await new Promise<void>((wake) => (this.#wake = wake));
    this.#isNew = false;
    return this.#last ? this.#resultOf(this.#last).value : undefined;
  };

  /** Call when the traits have changed. `answered` tells whether they answer this view. */
  show(run: Run | null, answered: boolean): void {
    const isNew = !!run && run.serial !== this.#last?.serial;
    if (!isNew && !answered) return;
    if (isNew) {
      this.#last = run;
      this.#isNew = true;
      this.progress.hide();
    }
    const wake = this.#wake;
    this.#wake = undefined;
    if (wake) wake();
    else if (isNew) this.#board.interact().catch(() => {});
  }

  /** Stops waiting for a run that will not come. */
  giveUp(): void {
    this.progress.hide();
    this.show(this.#last, true);
  }

  /** Made when it is due to show, so that a run that is overtaken draws no chart. */
  #resultOf(run: Run): Result {
    const newest = this.#results.at(-1);
    if (newest?.serial === run.serial) return newest;
    const { model, shown } = this.#connection;
    const discard = new AbortController();
    const easel: Easel = {
      library: (name) => library(name, model, shown),
      width: () => this.#board.clientWidth || DETACHED_WIDTH,
      discarded: discard.signal,
    };
    const result = { serial: run.serial, value: withCharts(easel, () => valueOf(run)), discard };
    this.#results.push(result);
    return result;
  }

  #discardAllBut(newest: number): void {
    for (const { discard } of this.#results.splice(0, this.#results.length - newest))
      discard.abort();
  }
}
