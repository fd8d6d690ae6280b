import { messageOf } from '../core/errors.js';
import { CALLER, type Caller, type RunContext } from '../elements/dashboard/runs.js';
import { Call, type Reply } from './call.js';
import { encode, type Encoded } from './encode.js';
import { plainText } from './errors.js';
import type { Session } from './session.js';

// Quick calls would make the Stop button flicker.
const LONG_CALL = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

type Context = Partial<RunContext> & { [CALLER]?: Caller };

interface CallsHooks {
  session(): Promise<Session>;
  interruptAfter(): number;
  changed(): void;
  /** Called before `progress` is updated. */
  progress(fraction: number, caller?: Caller): void;
}

/** Keeps one call in flight, and interrupts it when it is both long and stale. */
export class Calls {
  inFlight?: Call;
  /** Whether the call in flight has run long enough to offer a stop. */
  long = false;
  /** The last report of the call in flight. */
  progress?: number;
  readonly #hooks: CallsHooks;
  /** Dashboards and outputs whose last call found no kernel. */
  readonly #stranded = new Set<Caller>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(hooks: CallsHooks) {
    this.#hooks = hooks;
  }

  make(name: string, kwargs: unknown, context: Context = {}): Promise<Reply> {
    // Encoded now, since the arguments may change before their turn.
    const encoding = encode(kwargs, context[CALLER]?.sourceOf);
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
    const caller = context[CALLER];
    let session: Session | undefined;
    if (caller) this.#stranded.delete(caller);
    try {
      session = await this.#hooks.session();
      return await this.#run(session, name, args, context);
    } catch (error) {
      // Not while it merely reconnects: a call that kills its kernel would be made for ever.
      if (caller && (!session || session.status === 'disconnected')) this.#stranded.add(caller);
      const message = plainText(messageOf(error));
      throw new Error(session?.server.redact(message) ?? message);
    } finally {
      this.inFlight = this.progress = undefined;
      this.long = false;
      this.#hooks.changed();
    }
  }

  async #run(session: Session, name: string, args: Encoded, context: Context): Promise<Reply> {
    const hooks = this.#hooks;
    const timers: ReturnType<typeof setTimeout>[] = [];
    const ended = new AbortController();
    // The signal is left untouched until then: a dashboard drops the stale results of a function
    // that took it, and those of quick calls keep the output moving during a drag.
    const watchSignal = (): void => {
      const { signal } = context;
      if (signal?.aborted) call.interrupt();
      else signal?.addEventListener('abort', () => call.interrupt(), { signal: ended.signal });
    };
    const offerStop = (): void => {
      this.long = true;
      hooks.changed();
    };
    const call = new Call(session, name, args, {
      started: () => {
        const delay = Math.min(hooks.interruptAfter(), LONGEST_TIMER);
        timers.push(setTimeout(watchSignal, delay), setTimeout(offerStop, LONG_CALL));
      },
      progress: (fraction) => {
        hooks.progress(fraction, context[CALLER]);
        this.progress = fraction;
      },
    });
    this.inFlight = call;
    hooks.changed();
    try {
      return await call.run();
    } finally {
      timers.forEach(clearTimeout);
      ended.abort();
    }
  }
}
