export interface RunHooks {
  /** Called before each run. A request that it makes is met by that run. */
  prepare?(): void;
  /** What the first run must wait for, if anything. */
  awaited?(): Promise<unknown> | undefined;
  /** Does the work with the newest values. `signal` is a function, so that its use can be seen. */
  run(signal: () => AbortSignal): unknown;
  result(value: unknown): void;
  error(error: unknown): void;
  busy(busy: boolean): void;
}

interface Waiter {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Keeps one run in flight at a time, and always ends on a run with the newest values. */
export class Runner {
  readonly #hooks: RunHooks;
  #inFlight?: AbortController;
  #due = false;
  #started = false;
  #timer?: ReturnType<typeof setTimeout>;
  #waiters: Waiter[] = [];

  constructor(hooks: RunHooks) {
    this.#hooks = hooks;
  }

  /** Asks for a run at the end of this tick, or after `delay` milliseconds without another request. */
  request(delay = 0): void {
    this.#inFlight?.abort();
    clearTimeout(this.#timer);
    this.#due = !delay;
    if (delay) this.#timer = setTimeout(() => this.request(), delay);
    else if (!this.#inFlight) queueMicrotask(() => void this.#start());
  }

  /** Runs as soon as nothing is in flight, and resolves to the first result that is up to date. */
  now(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      this.request();
      void this.#start();
    });
  }

  async #start(): Promise<void> {
    if (!this.#due || this.#inFlight) return;
    const hooks = this.#hooks;
    hooks.prepare?.();
    const awaited = !this.#started && hooks.awaited?.();
    if (awaited) return awaited.then(() => this.#start());
    this.#started = true;
    this.#due = false;
    const { signal } = (this.#inFlight = new AbortController());
    let signalUsed = false;
    try {
      let result = hooks.run(() => ((signalUsed = true), signal));
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
        hooks.busy(true);
        result = await result;
      }
      const { aborted } = signal;
      const waiters = aborted ? [] : this.#waiters.splice(0);
      // A function that took the signal may have stopped half way. One that did not has a whole
      // result, and showing it keeps the output alive during a long drag.
      if (!(aborted && signalUsed)) hooks.result(result);
      for (const waiter of waiters) waiter.resolve(result);
    } catch (error) {
      if (!signal.aborted) {
        for (const waiter of this.#waiters.splice(0)) waiter.reject(error);
        hooks.error(error);
      }
    }
    this.#inFlight = undefined;
    // A function that changes its own input must not starve the page, so the next run is a new task.
    if (this.#due) setTimeout(() => void this.#start());
    else hooks.busy(false);
  }
}
