import { callerOf, type Caller, type RunContext } from '../dashboard/run-context.js';
import { CallQueue, type CallListener } from '../remote/call-queue.js';
import { moveBar } from '../remote/progress-bar.js';
import type { Client } from './client.js';

const STOPPED = 'The run was stopped.';
const CLOSED = 'The worker was closed.';

interface Run {
  caller?: Caller;
  stop(message: string): void;
}

/** The runs of one function. They take turns, and each shows in the output of whoever asked for it. */
export class Runs {
  readonly #client: Client;
  readonly #queue: CallQueue;
  readonly #barName?: string;
  /** The run in flight, and then those that wait. */
  readonly #open = new Set<Run>();
  #hasWarned = false;

  constructor(client: Client, interruptAfter: number, barName?: string) {
    this.#client = client;
    this.#barName = barName;
    this.#queue = new CallQueue({
      interruptAfter: () => interruptAfter,
      changed: (context) => this.#offerStop(callerOf(context)),
      progress: (fraction, context) => this.#showProgress(fraction, callerOf(context)),
    });
  }

  add(kwargs: object, context: Partial<RunContext>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      let hasBegun = false;
      const run: Run = {
        caller: callerOf(context),
        stop: (message) => {
          this.#open.delete(run);
          if (hasBegun) this.#client.end(message);
          else reject(new Error(message));
        },
      };
      const begin = async (listener: CallListener): Promise<unknown> => {
        if (!this.#open.has(run)) return;
        hasBegun = true;
        return this.#client.run(kwargs, context, listener).finally(() => this.#open.delete(run));
      };
      const interrupt = (): void => run.stop(STOPPED);
      this.#open.add(run);
      this.#queue
        .add((listener) => ({ run: () => begin(listener), interrupt }), context)
        .then(resolve, reject);
    });
  }

  interrupt(): void {
    const [first] = this.#open;
    first?.stop(STOPPED);
  }

  close(): void {
    for (const run of this.#open) run.stop(CLOSED);
    this.#client.end(CLOSED);
  }

  /** The button outlasts a run during a drag, and must never stop another dashboard's. */
  #offerStop(caller?: Caller): void {
    const stop = (): void => {
      for (const run of this.#open) if (run.caller === caller) run.stop(STOPPED);
    };
    if (this.#queue.long) caller?.showStatus?.({ stop });
  }

  #showProgress(fraction: number, caller?: Caller): void {
    const name = this.#barName;
    caller?.showStatus?.({ progress: fraction });
    if (!name || moveBar(caller?.sourceOf(name) ?? document.getElementById(name), fraction)) return;
    if (!this.#hasWarned) console.warn(`inWorker: No progress bar has the name or id "${name}".`);
    this.#hasWarned = true;
  }
}
