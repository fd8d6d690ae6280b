import { messageOf } from '../core/errors.js';
import { callerOf, type Caller, type RunContext } from '../dashboard/run-context.js';
import { encode, type Encoded } from './encode.js';
import type { Reply } from './result.js';
import { plainText } from './terminal-text.js';
import type { RemoteCall, RemoteSession } from './transport.js';

// Quick calls would make the Stop button flicker.
const LONG_CALL = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

type Context = Partial<RunContext>;

interface CallsHost {
  session(): Promise<RemoteSession>;
  interruptAfter(): number;
  changed(): void;
  /** Called before `progress` is updated. */
  progress(fraction: number, caller?: Caller): void;
}

/** Keeps one call in flight, and interrupts it when it is both long and stale. */
export class Calls {
  inFlight?: RemoteCall;
  /** Whether the call in flight has run long enough to offer a stop. */
  long = false;
  /** The last report of the call in flight. */
  progress?: number;
  readonly #host: CallsHost;
  /** Dashboards and outputs whose last call found no kernel. */
  readonly #stranded = new Set<Caller>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(host: CallsHost) {
    this.#host = host;
  }

  make(name: string, kwargs: unknown, context: Context = {}): Promise<Reply> {
    // Encoded now, since the arguments may change before their turn.
    const encoding = encode(kwargs, callerOf(context)?.sourceOf);
    encoding.catch(() => {});
    const turn = this.#queue.then(async () => this.#take(name, await encoding, context));
    this.#queue = turn.then(
      () => {},
      () => {},
    );
    return turn;
  }

  /** There is a kernel again. */
  recovered(): void {
    for (const caller of this.#stranded) caller.again();
    this.#stranded.clear();
  }

  async #take(name: string, args: Encoded, context: Context): Promise<Reply> {
    const caller = callerOf(context);
    let session: RemoteSession | undefined;
    if (caller) this.#stranded.delete(caller);
    try {
      session = await this.#host.session();
      return await this.#run(session, name, args, context);
    } catch (error) {
      // A session that is reconnecting does not count, or a call that kills its kernel would repeat for ever.
      if (caller && (!session || session.status === 'disconnected')) this.#stranded.add(caller);
      const message = plainText(messageOf(error));
      throw new Error(session?.redact?.(message) ?? message);
    } finally {
      this.inFlight = this.progress = undefined;
      this.long = false;
      this.#host.changed();
    }
  }

  async #run(
    session: RemoteSession,
    name: string,
    args: Encoded,
    context: Context,
  ): Promise<Reply> {
    const host = this.#host;
    const timers: ReturnType<typeof setTimeout>[] = [];
    const ended = new AbortController();
    // `context.signal` is read only after `interruptAfter`. A dashboard drops the stale results of
    // a function that has read it, and those of quick calls keep the output moving during a drag.
    const watchSignal = (): void => {
      const { signal } = context;
      if (signal?.aborted) call.interrupt();
      else signal?.addEventListener('abort', () => call.interrupt(), { signal: ended.signal });
    };
    const offerStop = (): void => {
      this.long = true;
      host.changed();
    };
    const call = session.createCall(name, args, {
      started: () => {
        const delay = Math.min(host.interruptAfter(), LONGEST_TIMER);
        timers.push(setTimeout(watchSignal, delay), setTimeout(offerStop, LONG_CALL));
      },
      progress: (fraction) => {
        host.progress(fraction, callerOf(context));
        this.progress = fraction;
      },
    });
    this.inFlight = call;
    host.changed();
    try {
      return await call.run();
    } finally {
      timers.forEach(clearTimeout);
      ended.abort();
    }
  }
}
