import { isInstance } from '../core/instance.js';
import type { WorkerLike } from '../remote/start-worker.js';
import type { Answer, FromWorker, Task, ToWorker } from './messages.js';

const NO_WORKER =
  "The worker for Python could not start. Check that this library's files are all served, and that any Content-Security-Policy allows blob: in worker-src.";

interface Pending {
  resolve(answer: Answer): void;
  reject(error: Error): void;
  progress?(fraction: number): void;
}

/** One worker, from its start to its end. The user's code can post messages too, so none is trusted. */
export class Interpreter {
  /** Why it is gone. */
  ended?: Error;
  readonly #worker: WorkerLike;
  readonly #died: (error: Error) => void;
  #interrupts?: Int32Array;
  #pending?: Pending;
  #id = 0;

  constructor(worker: WorkerLike, died: (error: Error) => void) {
    this.#worker = worker;
    this.#died = died;
    worker.addEventListener('message', ({ data }) => this.#receive(data as FromWorker | null));
    worker.addEventListener('error', (event) => {
      event.preventDefault?.();
      this.#die(event.message);
    });
  }

  /** Whether an interrupt reaches Python while it computes. */
  get sharesMemory(): boolean {
    return !!this.#interrupts;
  }

  ask(task: Task, progress?: Pending['progress']): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.ended) throw this.ended;
      this.#pending = { resolve, reject, progress };
      this.#post({ ...task, id: ++this.#id }, task.type === 'call' ? task.buffers : []);
    });
  }

  /** It names the call, so one that comes late does not hit the next. */
  interrupt(): void {
    if (this.#interrupts) Atomics.store(this.#interrupts, 0, this.#id);
    this.#post({ type: 'interrupt', id: this.#id });
  }

  /** The task in flight fails with `reason`. */
  end(reason: Error): void {
    if (this.ended) return;
    this.ended = reason;
    this.#worker.terminate();
    this.#pending?.reject(reason);
  }

  #post(message: ToWorker, transfer: Transferable[] = []): void {
    this.#worker.postMessage(message, transfer);
  }

  #receive(message: FromWorker | null): void {
    if (this.ended) return;
    if (message?.type === 'died') this.#die(String(message.reason));
    if (message?.type === 'progress' && message.fraction >= 0 && message.fraction <= 1) {
      this.#pending?.progress?.(Number(message.fraction));
    }
    if (message?.type !== 'answer' || message.id !== this.#id) return;
    const { error, interrupts } = message;
    if (isInstance(interrupts, Int32Array) && interrupts.length) this.#interrupts = interrupts;
    if (error === undefined) this.#pending?.resolve(message);
    else this.#pending?.reject(new Error(String(error)));
    this.#pending = undefined;
  }

  /** A worker whose file does not load gives no reason. */
  #die(reason?: string): void {
    if (this.ended) return;
    const error = new Error(reason ? `Python stopped, and lost its state: ${reason}` : NO_WORKER);
    this.end(error);
    this.#died(error);
  }
}
