import { refuse } from '../core/errors.js';
import { asNumber, type Reader } from '../core/readers.js';
import type { RunContext } from '../dashboard/run-context.js';

// Quick calls would make the Stop button flicker.
const LONG_CALL = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Reads `interruptAfter`. */
export const asDelay: Reader<number> = (input) => {
  if (['never', 'Infinity'].includes(String(input))) return Infinity;
  return asNumber(input) >= 0 ? asNumber(input) : refuse(input, 'zero or more');
};

export interface CallListener {
  /** The function has begun to run. */
  started(): void;
  /** It waits for something that may never come, so the user should be able to stop it. */
  waiting(): void;
  progress(fraction: number): void;
}

export interface Call<Result> {
  run(): Promise<Result>;
  /** Makes `run` fail, whether the function has begun or not. */
  interrupt(): void;
}

export interface QueueHost {
  interruptAfter(): number;
  /** `inFlight` or `long` has changed. */
  changed(context: Partial<RunContext>): void;
  /** Called before `progress` is updated. */
  progress(fraction: number, context: Partial<RunContext>): void;
}

type CreateCall<Result> = (listener: CallListener) => Call<Result> | Promise<Call<Result>>;

/** Keeps one call in flight, and interrupts it when it is both long and stale. */
export class CallQueue {
  inFlight?: Call<unknown>;
  /** Whether the call in flight has run long enough to offer a stop. */
  long = false;
  /** The last report of the call in flight. */
  progress?: number;
  readonly #host: QueueHost;
  #last: Promise<unknown> = Promise.resolve();

  constructor(host: QueueHost) {
    this.#host = host;
  }

  /** `create` is called when the calls before this one have ended. */
  add<Result>(create: CreateCall<Result>, context: Partial<RunContext>): Promise<Result> {
    const turn = this.#last.then(() => this.#run(create, context));
    // Not the result itself, which the queue would keep alive.
    this.#last = turn.then(
      () => {},
      () => {},
    );
    return turn;
  }

  async #run<Result>(create: CreateCall<Result>, context: Partial<RunContext>): Promise<Result> {
    const host = this.#host;
    const timers: ReturnType<typeof setTimeout>[] = [];
    const ended = new AbortController();
    const interrupt = (): void => this.inFlight?.interrupt();
    // `context.signal` is read only after `interruptAfter`. A dashboard drops the stale results of
    // a function that has read it, and those of quick calls keep the output moving during a drag.
    const watchSignal = (): void => {
      const { signal } = context;
      if (signal?.aborted) interrupt();
      else signal?.addEventListener('abort', interrupt, { signal: ended.signal });
    };
    const offerStop = (): void => {
      this.long = true;
      host.changed(context);
    };
    try {
      const call = await create({
        started: () => {
          const delay = Math.min(host.interruptAfter(), LONGEST_TIMER);
          timers.push(setTimeout(watchSignal, delay), setTimeout(offerStop, LONG_CALL));
        },
        waiting: () => timers.push(setTimeout(offerStop, LONG_CALL)),
        progress: (fraction) => {
          host.progress(fraction, context);
          this.progress = fraction;
        },
      });
      this.inFlight = call;
      host.changed(context);
      return await call.run();
    } finally {
      timers.forEach(clearTimeout);
      ended.abort();
      this.inFlight = this.progress = undefined;
      this.long = false;
      host.changed(context);
    }
  }
}
