import { callerOf, type RunContext } from '../dashboard/run-context.js';
import type { CallListener } from '../remote/call-queue.js';
import { Connection } from './connection.js';
import { receivedError, type Answer, type Notice } from './messages.js';
import { unpack } from './packing.js';
import { SentData } from './sent-data.js';
import type { Source } from './sources.js';

type Context = Partial<RunContext>;

// A browser keeps a worker alive for as long as its page, even if nothing can reach it.
const unreachable = new FinalizationRegistry((connection: WeakRef<Connection>) =>
  connection.deref()?.end(new Error('The function is no longer in use.')),
);

/** Runs one function, in a worker that it starts when it has none. */
export class Client {
  readonly #source: Source;
  #current?: { connection: Connection; data: SentData };
  /** Off once the function has turned out to keep the arrays that it returns. */
  #transfers = true;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Ends the worker, if there is one. The run in flight fails with this message. */
  end(message: string): void {
    this.#current?.connection.end(new Error(message));
  }

  async run(kwargs: unknown, context: Context, listener: CallListener): Promise<unknown> {
    const { connection, data } = this.#connect();
    listener.waiting();
    await connection.ready;
    listener.started();
    const id = connection.nextId();
    const { changed = [] } = context;
    const request = { shaolin: 'run', id, changed, transfers: this.#transfers } as const;
    data.send(request, kwargs, context.data, callerOf(context) ?? this);

    const answered = new AbortController();
    const abort = (): void => connection.tell({ shaolin: 'abort', id });
    // The signal is read only if the function reads its own, since that drops its stale results.
    const hear = (notice: Notice): void => {
      if (notice.shaolin === 'progress') listener.progress(notice.fraction);
      else if (context.signal?.aborted) abort();
      else context.signal?.addEventListener('abort', abort, { signal: answered.signal });
    };
    const answer = await connection.answerTo(id, hear).finally(() => answered.abort());
    if (answer.shaolin !== 'emptied' || !this.#transfers) return this.#valueOf(answer, connection);
    // Only a new worker has that array whole again.
    this.#transfers = false;
    this.end('The worker was restarted.');
    return this.run(kwargs, context, listener);
  }

  #connect(): { connection: Connection; data: SentData } {
    if (this.#current && !this.#current.connection.ended) return this.#current;
    const connection = new Connection(this.#source);
    unreachable.register(this, new WeakRef(connection));
    return (this.#current = { connection, data: new SentData(connection) });
  }

  #valueOf(answer: Answer, connection: Connection): unknown {
    if (answer.shaolin === 'error') throw receivedError(answer.error);
    if (answer.shaolin === 'emptied') {
      throw new Error('It uses an array that has moved to the page. Return a copy, by slice().');
    }
    return unpack(answer.result, { contentOf: (key) => this.#contentOf(key, connection) });
  }

  /** Stands for the function of a `download`, which stays in the worker that made it. */
  #contentOf(key: number, connection: Connection): () => Promise<unknown> {
    const content = async (): Promise<unknown> => {
      if (connection.ended) throw new Error('Its worker has ended. Run the function again.');
      const id = connection.nextId();
      connection.tell({ shaolin: 'content', id, key });
      return this.#valueOf(await connection.answerTo(id), connection);
    };
    connection.tellWhenCollected(content, { shaolin: 'forget-content', key });
    return content;
  }
}
