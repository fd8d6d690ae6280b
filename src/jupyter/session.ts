import type { Kernel } from '@jupyterlab/services';
import { messageOf } from '../core/errors.js';
import type { CallListener } from '../remote/call-queue.js';
import type { Encoded } from '../remote/encode.js';
import { readProgram } from '../remote/program.js';
import type { RemoteSession } from '../remote/transport.js';
import { Call } from './call.js';
import { Channel } from './channel.js';
import { isOnHub } from './diagnosis.js';
import { Lost, Outage } from './errors.js';
import type { KernelSpecs, Server } from './server.js';

interface Plan {
  path: string;
  scripts: string[];
  kernel: string;
  kernelId: string;
}

const LOSSES_IN_A_ROW = 3;
const RESTART_TIMEOUT = 5000;
const LONGEST_PAUSE = 10_000;

// Chromium does not send the header by which a Hub's server tells a socket from a page.
const HUB_REFUSES =
  "JupyterHub refuses the socket to the kernel. Set JUPYTERHUB_ALLOW_TOKEN_IN_URL to 1 in the Hub's Spawner.environment, and restart the server. If it is set, check that any proxy passes WebSockets on.";

/** Keeps a kernel that has run the code within reach, through restarts and dropped sockets. */
export class Session implements RemoteSession {
  status: RemoteSession['status'] = 'connecting';
  error?: Error;
  /** A call was cut off, and may still be running. */
  orphaned = false;
  readonly server: Server;
  readonly #plan: Plan;
  readonly #changed: () => void;
  #ready!: Promise<Channel>;
  #channel?: Channel;
  #started?: Kernel.IModel;
  /** The process that has run the code. */
  #loadedIn = '';
  #restarting = false;
  #connecting = false;
  #closed?: Error;
  #pause = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(server: Server, plan: Plan, changed: () => void) {
    this.server = server;
    this.#plan = plan;
    this.#changed = changed;
    this.#connect();
  }

  /** Waits while it connects, and fails at once while it is disconnected. */
  get channel(): Promise<Channel> {
    return this.#closed ? Promise.reject(this.#closed) : this.#ready;
  }

  createCall(name: string, args: Encoded, listener: CallListener): Call {
    return new Call(this, name, args, listener);
  }

  redact(text: string): string {
    return this.server.redact(text);
  }

  retry(): void {
    if (this.status !== 'disconnected') return;
    this.#set('connecting');
    this.#connect();
  }

  /** Shuts the kernel down, if this session started it. */
  close(reason: Error): void {
    this.#closed = reason;
    this.status = 'disconnected';
    clearTimeout(this.#timer);
    this.#channel?.close(reason);
    if (this.#started) this.server.shutDown(this.#started.id);
    this.#started = undefined;
  }

  #set(status: Session['status'], error?: Error): void {
    if (this.#closed) return;
    this.status = status;
    this.error = error;
    this.#changed();
  }

  #connect(): void {
    if (this.#connecting || this.#closed) return;
    this.#connecting = true;
    clearTimeout(this.#timer);
    this.#ready = this.#persist().then(
      (channel) => {
        this.#connecting = false;
        this.#pause = 0;
        this.#set('idle');
        return channel;
      },
      (cause: unknown) => {
        this.#connecting = false;
        const error = this.#closed ?? new Error(this.server.redact(messageOf(cause)));
        this.#channel?.close(error);
        // Code that kills its kernel would do so again.
        const hopeless = cause instanceof Lost && cause.what === 'kernel';
        if (cause instanceof Outage && !hopeless && !this.#closed) {
          this.#pause = Math.min(LONGEST_PAUSE, this.#pause * 2 || 1000);
          this.#timer = setTimeout(() => this.#connect(), this.#pause);
        }
        this.#set('disconnected', error);
        throw error;
      },
    );
    this.#ready.catch(() => {});
  }

  async #persist(): Promise<Channel> {
    for (let losses = 1; ; losses++) {
      // The server tells of a restart before it makes it.
      if (this.#restarting) await new Promise((resolve) => setTimeout(resolve, 500));
      try {
        return await this.#attempt(losses);
      } catch (error) {
        if (!(error instanceof Lost)) throw error;
        if (losses < LOSSES_IN_A_ROW) continue;
        const isRefused = error.what === 'socket' && !this.#channel?.hasOpened;
        throw isRefused && (await isOnHub(this.server.base)) ? new Outage(HUB_REFUSES) : error;
      }
    }
  }

  async #attempt(count: number): Promise<Channel> {
    const { server } = this;
    const { path, scripts, kernel, kernelId } = this.#plan;
    const read = (file: string): Promise<string> => server.file(file);
    const specs = await server.specs();
    let model = await this.#runningKernel();
    let program;
    if (!model) {
      program = await readProgram(read, path, scripts);
      model = await this.#start(kernel || program.kernel || specs.default, specs);
    } else if (this.orphaned && !kernelId && !this.#restarting) {
      await server.interrupt(model.id);
    }
    this.orphaned = false;
    this.#checkOpen();
    const channel = (this.#channel = new Channel(server, model, (error) => this.#lost(error)));
    const process = await channel.open(this.#restarting ? RESTART_TIMEOUT * count ** 2 : undefined);
    this.#restarting = false;
    if (process !== this.#loadedIn) {
      program ??= await readProgram(read, path, scripts);
      for (const cell of program.cells) await channel.execute(cell);
      this.#loadedIn = process;
    }
    if (channel.ended) throw channel.ended;
    return channel;
  }

  async #runningKernel(): Promise<Kernel.IModel | undefined> {
    const { kernelId } = this.#plan;
    const id = kernelId || this.#started?.id;
    const model = id ? await this.server.kernel(id) : undefined;
    if (model && model.execution_state !== 'dead') return model;
    if (kernelId) {
      throw new Error(
        `No kernel with the id "${kernelId}" is running. Correct kernel-id, or leave it out to start a kernel.`,
      );
    }
    if (model) this.server.shutDown(model.id);
    return undefined;
  }

  async #start(name: string, { kernelspecs }: KernelSpecs): Promise<Kernel.IModel> {
    const names = Object.keys(kernelspecs);
    if (!names.includes(name)) {
      throw new Error(
        `The server has no kernel named "${name}". Set the kernel attribute to one of: ${names.join(', ')}.`,
      );
    }
    this.#checkOpen();
    this.#restarting = false;
    return (this.#started = await this.server.start(name, this.#plan.path));
  }

  #checkOpen(): void {
    if (!this.#closed) return;
    // A kernel may have started since it was closed.
    this.close(this.#closed);
    throw this.#closed;
  }

  #lost({ what }: Lost): void {
    this.#restarting ||= what === 'kernel';
    if (this.#connecting) return;
    this.#connect();
    this.#set('connecting');
  }
}
