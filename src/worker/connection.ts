// The page's side of one worker, from its start to its end.
import { messageOf } from '../core/errors.js';
import type { WorkerLike } from '../remote/start-worker.js';
import type { Answer, FromWorker, Notice, ToWorker } from './messages.js';
import type { Source } from './sources.js';

// A module that never calls `expose` cannot be told from one that still loads.
const SILENCE = 10_000;

interface Waiter<Value> {
  resolve(value: Value): void;
  reject(error: Error): void;
}

type Request = Waiter<Answer> & { hear?(notice: Notice): void };

export class Connection {
  /** Why it is over, if it is. */
  ended?: Error;
  readonly ready: Promise<void>;
  readonly #explain: Source['explain'];
  readonly #requests = new Map<number, Request>();
  readonly #collected = new FinalizationRegistry((message: ToWorker) => this.tell(message));
  readonly #silence = setTimeout(() => {
    console.warn('inWorker: The worker is still loading, or its module never calls expose(fn).');
  }, SILENCE);
  #loading?: Waiter<void>;
  #worker?: WorkerLike;
  #lastId = 0;

  constructor({ start, explain }: Source) {
    this.#explain = explain;
    this.ready = new Promise((resolve, reject) => (this.#loading = { resolve, reject }));
    try {
      this.#worker = start();
      this.#worker.addEventListener('message', ({ data }) => this.#hear(data as FromWorker));
      this.#worker.addEventListener('error', (event) => this.#failed(event));
      this.#worker.addEventListener('messageerror', () => this.#died('Its answer was unreadable.'));
    } catch (cause) {
      this.end(new Error(explain(messageOf(cause)), { cause }));
    }
  }

  nextId(): number {
    return ++this.#lastId;
  }

  /** Throws if the message holds something that cannot be copied. */
  tell(message: ToWorker): void {
    if (!this.ended) this.#worker!.postMessage(message);
  }

  tellWhenCollected(target: object, message: ToWorker): void {
    this.#collected.register(target, message);
  }

  /** Call in the task that has sent the request with this id. */
  answerTo(id: number, hear?: Request['hear']): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.ended) reject(this.ended);
      else this.#requests.set(id, { resolve, reject, hear });
    });
  }

  /** Ends the worker. All that waits for it fails with `reason`. */
  end(reason: Error): void {
    if (this.ended) return;
    this.ended = reason;
    clearTimeout(this.#silence);
    this.#worker?.terminate();
    this.#loading?.reject(reason);
    for (const request of this.#requests.values()) request.reject(reason);
    this.#requests.clear();
  }

  #hear(message?: FromWorker): void {
    switch (message?.shaolin) {
      case 'ready':
        clearTimeout(this.#silence);
        this.#loading?.resolve();
        this.#loading = undefined;
        return;
      case 'not-loaded':
        return this.end(new Error(this.#explain(message.error.message), { cause: message.error }));
      case 'closed':
        return this.#died('It called close().');
      case 'progress':
      case 'signal':
        return this.#requests.get(message.id)?.hear?.(message);
      case 'result':
      case 'error':
      case 'emptied':
        this.#requests.get(message.id)?.resolve(message);
        this.#requests.delete(message.id);
    }
  }

  /** An exception that nothing caught. Whatever the function waits for may now never come. */
  #failed(event: ErrorEvent): void {
    event.preventDefault();
    if (this.#loading) this.end(new Error(this.#explain(event.message)));
    else this.#died(event.message);
  }

  #died(reason: string): void {
    const error = new Error(`The worker died, and the next run starts a new one. ${reason}`);
    // Between runs there is no output to tell.
    if (!this.ended && !this.#requests.size) console.error('inWorker:', error);
    this.end(error);
  }
}
