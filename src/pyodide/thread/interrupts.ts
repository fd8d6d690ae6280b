const SIGINT = 2;

/** Knows whether the page wants the running call interrupted. */
export class Interrupts {
  /** The id of the call to interrupt. With isolation the page writes it, even while Python computes. */
  readonly #wanted = new Int32Array(
    crossOriginIsolated ? new SharedArrayBuffer(4) : new ArrayBuffer(4),
  );
  #running?: number;
  #taken?: number;

  get isWanted(): boolean {
    return Atomics.load(this.#wanted, 0) === this.#running;
  }

  get shared(): Int32Array | undefined {
    return crossOriginIsolated ? this.#wanted : undefined;
  }

  /**
   * What Pyodide polls for signals. It reads and then clears its buffer, so one that the page
   * wrote to could lose a signal, or keep one for the next call.
   */
  get signalBuffer(): { 0: number } {
    const buffer = { 0: 0 };
    return Object.defineProperty(buffer, 0, { get: () => (this.take() ? SIGINT : 0), set() {} });
  }

  watch(id?: number): void {
    this.#running = id;
  }

  want(id: number): void {
    Atomics.store(this.#wanted, 0, id);
  }

  /** True once for each call that is to be interrupted. */
  take(): boolean {
    if (!this.isWanted || this.#taken === this.#running) return false;
    this.#taken = this.#running;
    return true;
  }
}
