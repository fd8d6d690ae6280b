import { KernelConnection, KernelMessage, type Kernel } from '@jupyterlab/services';
import type { Cell } from '../remote/program.js';
import { plainText } from '../remote/terminal-text.js';
import { Exchange, INSTALL, TARGET, type Answer, type Listener } from './comm.js';
import { Lost } from './errors.js';
import type { Server } from './server.js';

const WATCH_INTERVAL = 2000;
const PING_TIMEOUT = 10_000;
// The server holds a socket back for up to a minute while its kernel starts.
const OPEN_TIMEOUT = 90_000;

class Connection extends KernelConnection {
  // After a restart JupyterLab's client calls this and leaves its failure unhandled. The session makes
  // a new channel instead.
  override async reconnect(): Promise<void> {}
}

/** One socket to one kernel process. When either goes, the channel is over and its requests fail. */
export class Channel {
  /** Why it is over, if it is. */
  ended?: Error;
  hasOpened = false;
  readonly #server: Server;
  readonly #kernel: Connection;
  readonly #onLost: (error: Lost) => void;
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #opened: Promise<void>;
  #process = '';
  #commId = '';
  #heard = false;
  #watching = false;

  constructor(server: Server, model: Kernel.IModel, onLost: (error: Lost) => void) {
    this.#server = server;
    this.#onLost = onLost;
    // JupyterLab's client tries a second socket, without subprotocols, if the first does not open.
    let tries = 2;
    const closed = (): void => {
      tries--;
      if (tries <= 0) this.#lose('socket');
    };
    class Socket extends WebSocket {
      constructor(url: string | URL, protocols?: string | string[]) {
        super(url, protocols);
        this.addEventListener('open', () => (tries = 1));
        this.addEventListener('close', closed);
        this.addEventListener('error', () => tries === 1 && closed());
      }
    }
    const serverSettings = server.settings({ WebSocket: Socket });
    // The client looks its kernel up when a socket does not open, and would take an error that it
    // cannot read for an outage, and wait.
    const getModel = async (): Promise<Kernel.IModel> =>
      (await server.kernel(model.id).catch(() => model)) ?? { ...model, execution_state: 'dead' };
    const kernelAPIClient = { getModel } as unknown as Kernel.IKernelAPIClient;
    // Handling comms would close those it does not know, such as a shared notebook's widgets.
    const kernel = new Connection({ model, serverSettings, kernelAPIClient, handleComms: false });
    this.#kernel = kernel;
    this.#opened = new Promise((resolve) =>
      kernel.connectionStatusChanged.connect((_, status) => status === 'connected' && resolve()),
    );
    kernel.disposed.connect(() => this.#lose('kernel'));
    kernel.anyMessage.connect((_, { msg, direction }) => direction === 'recv' && this.#hear(msg));
  }

  get kernelId(): string {
    return this.#kernel.id;
  }

  /**
   * Waits for the kernel and opens the comm. Resolves to an id of the kernel's process.
   * A socket that opens during a restart may lead nowhere, so then there is a `timeout`.
   */
  async open(timeout?: number): Promise<string> {
    await this.#wait(this.#opened, OPEN_TIMEOUT);
    this.hasOpened = true;
    const info = await this.#wait(this.#kernel.info, timeout);
    const language = info.language_info.name;
    if (!/^python/i.test(language)) {
      throw new Error(
        `The kernel "${this.#kernel.name}" runs ${language}. Choose a Python kernel.`,
      );
    }
    this.#process = await this.execute({ code: INSTALL, label: 'Setting up the kernel' }, true);
    this.#commId = `${this.#kernel.clientId}-comm`;
    await this.#answer(0, this.#comm('comm_open', { target_name: TARGET, data: {} }));
    return this.#process;
  }

  /** Resolves to the id of the process that ran it. */
  async execute({ code, label }: Omit<Cell, 'file'>, silent = false): Promise<string> {
    if (this.ended) throw this.ended;
    const { content, header } = await this.#wait(
      this.#kernel.requestExecute({ code, silent, store_history: false, allow_stdin: false }).done,
    );
    if (content.status === 'ok') return header.session;
    const reason = content.status === 'error' ? content.traceback.join('\n') : 'It was aborted.';
    throw new Error(`${label} failed.\n${plainText(reason).replace(/^-+\n/, '')}`);
  }

  /** Sends a request to the bridge. Resolves to undefined if the kernel dealt with it and no answer came. */
  async ask(
    data: { id: number; [key: string]: unknown },
    buffers?: ArrayBuffer[],
    listener?: Listener,
  ): Promise<Answer | undefined> {
    if (this.ended) throw this.ended;
    return this.#answer(data.id, this.#comm('comm_msg', { data }, buffers), listener);
  }

  /** Declares the kernel's process gone. */
  abandon(): Error {
    this.#lose('kernel');
    return this.ended!;
  }

  close(reason: Error): void {
    if (this.ended) return;
    this.ended = reason;
    for (const reject of this.#waiting) reject(reason);
    if (this.#commId && !(reason instanceof Lost)) this.#comm('comm_close', { data: {} });
    this.#kernel.dispose();
  }

  #lose(what: Lost['what']): void {
    if (this.ended) return;
    const error = new Lost(what);
    this.close(error);
    this.#onLost(error);
  }

  #hear({ header, content }: KernelMessage.IMessage): void {
    this.#heard = true;
    const type = header.msg_type;
    const state = type === 'status' && (content as { execution_state: string }).execution_state;
    const replaced = this.#process && type.endsWith('_reply') && header.session !== this.#process;
    if (state === 'restarting' || state === 'dead' || type === 'shutdown_reply' || replaced) {
      this.#lose('kernel');
    }
  }

  #comm(type: string, content: object, buffers?: ArrayBuffer[]): Kernel.IShellFuture {
    return this.#kernel.sendShellMessage(
      KernelMessage.createMessage<KernelMessage.ICommMsgMsg<'shell'>>({
        msgType: type as 'comm_msg',
        channel: 'shell',
        session: this.#kernel.clientId,
        content: { comm_id: this.#commId, ...content } as never,
        buffers,
      }),
    );
  }

  async #answer(
    id: number,
    request: Kernel.IShellFuture,
    listener: Listener = {},
  ): Promise<Answer | undefined> {
    const repeat = (): Kernel.IShellFuture =>
      this.#comm('comm_msg', { data: { id, repeat: true } });
    const exchange = new Exchange(this.#commId, id, request, repeat, listener);
    try {
      return await this.#wait(exchange.answer);
    } finally {
      exchange.end();
    }
  }

  /** As `promise`, but fails when the channel ends, and ends the channel after `timeout`. */
  #wait<T>(promise: Promise<T>, timeout?: number): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = timeout && setTimeout(() => this.#lose('socket'), timeout);
      const fail = (error: Error): void => {
        clearTimeout(timer);
        this.#waiting.delete(fail);
        reject(error);
      };
      this.#waiting.add(fail);
      promise.then((value) => {
        clearTimeout(timer);
        this.#waiting.delete(fail);
        resolve(value);
      }, fail);
      if (this.ended) fail(this.ended);
      else void this.#watch();
    });
  }

  /** While a request waits in silence, checks that there is something to wait for. */
  async #watch(): Promise<void> {
    if (this.#watching) return;
    this.#watching = true;
    while (this.#waiting.size) {
      this.#heard = false;
      await new Promise((resolve) => setTimeout(resolve, WATCH_INTERVAL));
      if (this.#heard || !this.#waiting.size) continue;
      const state = await this.#server.kernel(this.kernelId).then(
        (model) => (model ? model.execution_state : 'dead'),
        () => 'unreachable',
      );
      if (state === 'dead') this.#lose('kernel');
      // A busy kernel is not asked: compiled code can keep it from answering for any time.
      else if (state === 'idle' || state === 'unreachable') await this.#ping();
    }
    this.#watching = false;
  }

  async #ping(): Promise<void> {
    if (this.ended || this.#heard || this.#kernel.connectionStatus !== 'connected') return;
    const message = KernelMessage.createMessage({
      msgType: 'kernel_info_request',
      channel: 'control',
      session: this.#kernel.clientId,
      content: {},
    } as never) as unknown as KernelMessage.IControlMessage;
    const { done } = this.#kernel.sendControlMessage(message, true);
    await Promise.race([
      done.catch(() => {}),
      new Promise((resolve) => setTimeout(resolve, PING_TIMEOUT)),
    ]);
    if (!this.#heard) this.#lose('socket');
  }
}
