/** The work that a `Runner` schedules, and where its outcome goes. */
export interface Job {
  /** Called before each run. A request that it makes is met by that run. */
  prepare?(): void;
  /** Asked when a requested run is about to start, since it may have been ruled out meanwhile. */
  isWanted?(): boolean;
  /** What the first run must wait for, if anything. */
  awaited?(): Promise<unknown> | undefined;
  /** Does the work with the newest values. The runner notes whether it asks for the signal. */
  run(takeSignal: () => AbortSignal, causes: string[]): unknown;
  result(value: unknown): void;
  error(error: unknown): void;
  busy(busy: boolean): void;
}

/** Each cause of a run, and whether it is a click. */
type Causes = Map<string, boolean>;

interface Waiter {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Keeps one run in flight at a time, and always ends on a run with the newest values. */
export class Runner {
  readonly #job: Job;
  #inFlight?: AbortController;
  #due = false;
  #isQueued = false;
  #hasRun = false;
  /** Why the next run is wanted. */
  #causes: Causes = new Map();
  #timer?: ReturnType<typeof setTimeout>;
  #waiters: Waiter[] = [];

  constructor(job: Job) {
    this.#job = job;
  }

  get hasRun(): boolean {
    return this.#hasRun;
  }

  /** Gives the next run a reason. */
  addCause(cause: string, isClick: boolean): void {
    this.#causes.set(cause, isClick);
  }

  /** Asks for a run at the end of this tick, or after `delay` milliseconds without another request. */
  request(delay = 0): void {
    this.#inFlight?.abort();
    // Each of a thousand changes in one tick comes here, and the browser's timers are slow to call.
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = delay ? setTimeout(() => this.request(), delay) : undefined;
    this.#due = !delay;
    if (delay || this.#inFlight || this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      void this.#start();
    });
  }

  /** Runs as soon as nothing is in flight, and resolves to the first result that is up to date. */
  now(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      this.request();
      void this.#start();
    });
  }

  /** The next run must make up for one that was dropped, but must not act on a click a second time. */
  #passOn(causes: Causes): void {
    this.#causes = new Map([...[...causes].filter(([, isClick]) => !isClick), ...this.#causes]);
  }

  async #start(): Promise<void> {
    if (!this.#due || this.#inFlight) return;
    const job = this.#job;
    job.prepare?.();
    const awaited = !this.#hasRun && job.awaited?.();
    if (awaited) return awaited.then(() => this.#start());
    this.#due = false;
    if (!this.#waiters.length && job.isWanted?.() === false) return job.busy(false);
    this.#hasRun = true;

    const { signal } = (this.#inFlight = new AbortController());
    let signalTaken = false;
    const takeSignal = (): AbortSignal => {
      signalTaken = true;
      return signal;
    };
    const causes = this.#causes;
    this.#causes = new Map();
    try {
      let result = job.run(takeSignal, [...causes.keys()]);
      if (isThenable(result)) {
        job.busy(true);
        result = await result;
      }
      const { aborted } = signal;
      const waiters = aborted ? [] : this.#waiters.splice(0);
      // A function that took the signal may have stopped half way. One that did not has a whole
      // result, and showing it keeps the output alive during a long drag.
      if (aborted && signalTaken) this.#passOn(causes);
      else job.result(result);
      for (const waiter of waiters) waiter.resolve(result);
    } catch (error) {
      if (signal.aborted) this.#passOn(causes);
      else {
        for (const waiter of this.#waiters.splice(0)) waiter.reject(error);
        job.error(error);
      }
    }
    this.#inFlight = undefined;
    // A function that changes its own input must not starve the page, so the next run is a new task.
    if (this.#due) setTimeout(() => void this.#start());
    else job.busy(false);
  }
}
