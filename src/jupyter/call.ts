import type { CallListener } from '../remote/call-queue.js';
import type { Encoded } from '../remote/encode.js';
import { Outputs } from '../remote/outputs.js';
import { failure, type Reply } from '../remote/result.js';
import type { RemoteCall } from '../remote/transport.js';
import type { Channel } from './channel.js';
import type { Answer } from './comm.js';
import { Lost } from './errors.js';
import type { Server } from './server.js';

// Tornado's default limit on a message, above which the server closes the socket.
const LARGEST_MESSAGE = 10 * 2 ** 20;

/** What a call needs of its session. */
interface Session {
  readonly server: Server;
  readonly channel: Promise<Channel>;
  orphaned: boolean;
}

let lastId = 0;

/** One call of a Python function. */
export class Call implements RemoteCall {
  readonly #session: Session;
  readonly #name: string;
  readonly #args: Encoded;
  readonly #listener: CallListener;
  #runningOn?: Channel;
  #interruptWanted = false;
  #interrupting?: Promise<unknown>;

  constructor(session: Session, name: string, args: Encoded, listener: CallListener) {
    this.#session = session;
    this.#name = name;
    this.#args = args;
    this.#listener = listener;
  }

  /** A call that is cut off is made once more, when the session has recovered. */
  async run(): Promise<Reply> {
    for (let again = false; ; again = true) {
      const channel = await this.#session.channel;
      try {
        return await this.#attempt(channel);
      } catch (error) {
        if (!(error instanceof Lost)) throw error;
        if (this.#interruptWanted) throw this.#interrupted();
        if (again) throw new Error(`${this.#name}() was cut off twice. ${this.#explain(error)}`);
      }
    }
  }

  /** Interrupts only once this call runs: until then a shared kernel may be running someone else's code. */
  interrupt(): void {
    this.#interruptWanted = true;
    if (this.#runningOn) {
      const request = this.#session.server.interrupt(this.#runningOn.kernelId);
      this.#interrupting = Promise.all([this.#interrupting, request]);
    }
  }

  async #attempt(channel: Channel): Promise<Reply> {
    if (this.#interruptWanted) throw this.#interrupted();
    const id = ++lastId;
    const outputs = new Outputs();
    const { value: kwargs, buffers } = this.#args;
    let reply: Answer | undefined;
    try {
      reply = await channel.ask({ id, name: this.#name, kwargs }, buffers, {
        running: () => this.#start(channel),
        progress: (fraction) => this.#listener.progress(fraction),
        output: (type, content) => outputs.add(type, content),
      });
    } catch (error) {
      // Even if it has not been heard to start: that message may have been cut off too.
      this.#session.orphaned = true;
      throw error;
    } finally {
      this.#runningOn = undefined;
      // An interrupt that is still on its way would hit the next call.
      await this.#interrupting;
    }
    // The server drops messages from a kernel that sends too many, until the kernel is idle.
    reply ??= await channel.ask({ id, repeat: true });
    if (!reply) throw channel.abandon();
    if (reply.id !== id) throw this.#interrupted();
    if (reply.error === undefined) return { value: reply.value!, buffers: reply.buffers, outputs };
    throw failure(reply.error, outputs);
  }

  #start(channel: Channel): void {
    if (this.#runningOn) return;
    this.#runningOn = channel;
    if (this.#interruptWanted) this.interrupt();
    this.#listener.started();
  }

  #interrupted(): Error {
    return new Error(`${this.#name}() was interrupted.`);
  }

  #explain(error: Lost): string {
    const { value, buffers } = this.#args;
    const size = buffers.reduce((sum, part) => sum + part.byteLength, JSON.stringify(value).length);
    return error.what === 'socket' && size > LARGEST_MESSAGE
      ? `Its arguments take ${Math.ceil(size / 2 ** 20)} MiB, and a server accepts 10 unless websocket_max_message_size is raised in its ServerApp.tornado_settings.`
      : error.message;
  }
}
