import { messageOf } from '../core/errors.js';
import { callerOf, type Caller, type RunContext } from '../dashboard/run-context.js';
import { CallQueue, type CallListener, type QueueHost } from './call-queue.js';
import { encode } from './encode.js';
import type { Reply } from './result.js';
import { plainText } from './terminal-text.js';
import type { RemoteCall, RemoteSession } from './transport.js';

interface CallsHost extends QueueHost {
  session(): Promise<RemoteSession>;
}

/** The calls that an element makes to its Python, and the callers that wait for it to come back. */
export class PythonCalls extends CallQueue {
  readonly #host: CallsHost;
  /** Dashboards and outputs whose last call found no Python. */
  readonly #stranded = new Set<Caller>();

  constructor(host: CallsHost) {
    super(host);
    this.#host = host;
  }

  async make(name: string, kwargs: unknown, context: Partial<RunContext> = {}): Promise<Reply> {
    const caller = callerOf(context);
    // Encoded now, since the arguments may change before their turn.
    const encoding = encode(kwargs, caller?.sourceOf);
    encoding.catch(() => {});
    let wasEncoded = false;
    let session: RemoteSession | undefined;
    const create = async (listener: CallListener): Promise<RemoteCall> => {
      const args = await encoding;
      wasEncoded = true;
      if (caller) this.#stranded.delete(caller);
      session = await this.#host.session();
      return session.createCall(name, args, listener);
    };
    try {
      return await this.add(create, context);
    } catch (error) {
      if (!wasEncoded) throw error;
      // A session that is reconnecting does not count, or a call that kills its Python would repeat for ever.
      if (caller && (!session || session.status === 'disconnected')) this.#stranded.add(caller);
      const message = plainText(messageOf(error));
      throw new Error(session?.redact?.(message) ?? message);
    }
  }

  /** There is a Python again. */
  recovered(): void {
    for (const caller of this.#stranded) caller.again();
    this.#stranded.clear();
  }
}
