import type { KernelMessage } from '@jupyterlab/services';
import type { Channel } from './channel.js';
import type { Wire } from '../remote/decode.js';
import type { Encoded } from '../remote/encode.js';
import { Lost } from './errors.js';
import { Outputs } from '../remote/outputs.js';
import { failure, type Reply } from '../remote/result.js';
import type { Session } from './session.js';

// Tornado's default limit on a message, above which the server closes the socket.
const LARGEST_MESSAGE = 10 * 2 ** 20;

interface BridgeMessage {
  id: number;
  progress?: number;
  value?: Wire;
  error?: string;
}

interface CallListener {
  /** The kernel has turned to this call. */
  started(): void;
  progress(fraction: number): void;
}

let lastId = 0;

/** One call of a Python function. */
export class Call {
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
    let reply: (BridgeMessage & { buffers: DataView[] }) | undefined;
    const listen = (message: KernelMessage.IIOPubMessage): void => {
      const content = message.content as { comm_id?: string; data?: BridgeMessage };
      if (content.comm_id !== channel.commId)
        return outputs.add(message.header.msg_type, message.content);
      const data = content.data!;
      if (data.progress !== undefined) this.#listener.progress(data.progress);
      else reply = { ...data, buffers: (message.buffers ?? []) as DataView[] };
    };
    const { value: kwargs, buffers } = this.#args;
    try {
      await channel.send({ id, name: this.#name, kwargs }, buffers, (message) => {
        if (!this.#runningOn) this.#start(channel);
        listen(message);
      });
    } catch (error) {
      this.#session.orphaned = !!this.#runningOn;
      throw error;
    } finally {
      this.#runningOn = undefined;
      // An interrupt that is still on its way would hit the next call.
      await this.#interrupting;
    }
    // The server drops messages from a kernel that sends too many, until the kernel is idle.
    if (!reply) await channel.send({ repeat: true }, [], listen);
    if (!reply) throw channel.abandon();
    if (reply.id !== id) throw this.#interrupted();
    if (reply.error === undefined) return { value: reply.value!, buffers: reply.buffers, outputs };
    throw failure(reply.error, outputs);
  }

  #start(channel: Channel): void {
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
