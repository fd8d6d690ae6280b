// The worker's side: runs the function for the page.
import type { Loose } from '../core/loose.js';
import { clamp } from '../core/numbers.js';
import { sentError, tellPage, type Answer, type RunRequest, type ToWorker } from './messages.js';
import { pack, unpack } from './packing.js';
import { Transfers } from './transfers.js';

/** The second argument of a function in a worker. */
export interface WorkerContext<Data = Loose> {
  /** A copy of the dashboard's `data`. */
  data: Data;
  /** Aborted when a change makes this run stale. Only a function that awaits can see that. */
  signal: AbortSignal;
  /** The names of the components that caused this run, buttons included. */
  changed: string[];
  /** Shows how far the run has come. */
  progress(done: number, total?: number): void;
}

export type ExposedFunction = (kwargs: Loose, context: WorkerContext) => unknown;

const PROGRESS_INTERVAL = 50;

/** A function may report in its innermost loop, and the page must not drown in messages. */
function reporter(id: number): WorkerContext['progress'] {
  let last = { time: -Infinity, fraction: NaN };
  return (done, total = 1) => {
    const fraction = total ? clamp(done / total, 0, 1) : 1;
    const time = performance.now();
    const isDue = fraction === 1 || time - last.time >= PROGRESS_INTERVAL;
    if (!isDue || fraction === last.fraction || Number.isNaN(fraction)) return;
    last = { time, fraction };
    tellPage({ shaolin: 'progress', id, fraction });
  };
}

function sendResult(answer: Answer, moved: ArrayBuffer[]): void {
  try {
    tellPage(answer, moved);
  } catch {
    // The memory of WebAssembly cannot move, and only trying tells.
    tellPage(answer);
  }
}

export class Responder {
  func: ExposedFunction;
  readonly #transfers = new Transfers();
  /** `rows` is a list of its own, since the function may sort its data in place. */
  readonly #slots = new Map<number, { data: unknown; rows?: unknown[] }>();
  /** The functions of the downloads that the page may still show. */
  readonly #contents = new Map<number, () => unknown>();
  #lastKey = 0;
  #running?: { id: number; controller: AbortController };

  constructor(func: ExposedFunction) {
    this.func = func;
    addEventListener('message', ({ data }: MessageEvent<ToWorker | undefined>) => this.#hear(data));
    // A page gets no event when its worker closes itself.
    const close = globalThis.close.bind(globalThis);
    globalThis.close = () => {
      tellPage({ shaolin: 'closed' });
      close();
    };
    tellPage({ shaolin: 'ready' });
  }

  #hear(message?: ToWorker): void {
    switch (message?.shaolin) {
      case 'run':
        return void this.#answer(message.id, () => this.#run(message), message.transfers);
      case 'abort':
        if (this.#running?.id === message.id) this.#running.controller.abort();
        return;
      case 'content':
        return void this.#answer(message.id, this.#contents.get(message.key)!, false);
      case 'forget-content':
        return void this.#contents.delete(message.key);
      case 'forget-data':
        return void this.#slots.delete(message.slot);
    }
  }

  #run({ id, kwargs, changed, slot, data: newData }: RunRequest): unknown {
    if (newData) {
      const data = unpack(newData);
      this.#slots.set(slot, { data, rows: Array.isArray(data) ? [...data] : undefined });
      this.#transfers.spare(newData.binaries);
    }
    const { data, rows } = this.#slots.get(slot)!;
    const controller = new AbortController();
    this.#running = { id, controller };
    let isSignalTaken = false;
    return this.func(unpack(kwargs, { rows }), {
      data,
      changed,
      progress: reporter(id),
      get signal() {
        // In a later task. By then a function that never awaits has answered, with a whole result
        // that is worth showing even if it is stale.
        if (!isSignalTaken) setTimeout(() => tellPage({ shaolin: 'signal', id }));
        isSignalTaken = true;
        return controller.signal;
      },
    });
  }

  async #answer(id: number, work: () => unknown, transfers: boolean): Promise<void> {
    const keepContent = (content: () => unknown): number => {
      this.#contents.set(++this.#lastKey, content);
      return this.#lastKey;
    };
    try {
      const result = pack(await work(), 'result', { keepContent });
      if (this.#transfers.hasEmptied(result.binaries)) return tellPage({ shaolin: 'emptied', id });
      // The function of a download may read any array of its run.
      const hasContents = result.notes.some(([kind]) => kind === 'content');
      const moved = transfers && !hasContents ? this.#transfers.take(result.binaries) : [];
      sendResult({ shaolin: 'result', id, result }, moved);
    } catch (error) {
      if (this.#transfers.explains(error)) tellPage({ shaolin: 'emptied', id });
      else tellPage({ shaolin: 'error', id, error: sentError(error) });
    }
  }
}
