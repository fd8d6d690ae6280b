import type { CSSResultGroup } from 'lit';
import { messageOf, refuse } from '../core/errors.js';
import { asNumber, asText, type Reader } from '../core/readers.js';
import { define, prop, ShaoElement } from '../elements/base/element.js';
import { CALLER, type Caller, type Kwargs, type RunContext } from '../elements/dashboard/runs.js';
import { Binding, elementById } from './binding.js';
import { Call, type Reply } from './call.js';
import { encode, type Encoded } from './encode.js';
import { plainText } from './errors.js';
import { returnedValue, shownResult } from './result.js';
import { Server } from './server.js';
import { Session, type KernelStatus } from './session.js';
import { renderStatus, statusStyles, type StatusView } from './status.js';

export interface KernelFunctionOptions {
  /** Resolve to the returned value alone, whatever else the function prints or displays. */
  valueOnly?: boolean;
}

export type KernelFunction = (kwargs?: Kwargs, context?: Partial<RunContext>) => Promise<unknown>;

// Quick calls would make the Stop button flicker.
const STOP_BUTTON_DELAY = 500;

/** Unlike `asText`, it does not quote what it refuses. */
const asSecret: Reader<string> = (input) => {
  if (typeof input === 'string') return input.trim();
  throw new Error('it must be text');
};

const asUrl: Reader<string> = (input) => asSecret(input instanceof URL ? input.href : input);

const asDelay: Reader<number> = (input) => {
  if (input === Infinity || /^(never|Infinity)$/.test(String(input))) return Infinity;
  return asNumber(input) >= 0 ? asNumber(input) : refuse(input, 'zero or more');
};

const callerOf = (context?: object): Caller | undefined =>
  (context as Record<symbol, Caller> | undefined)?.[CALLER];

/**
 * Runs Python functions in a Jupyter kernel, for a dashboard, `interact` or `bind`, and shows the
 * kernel's status.
 *
 * @tagname shao-kernel
 * @fires {CustomEvent<{status: 'connecting' | 'busy' | 'idle' | 'disconnected'}>} shao-status - Its status changed.
 * @csspart target - The line with the status.
 * @csspart light - The coloured dot.
 * @csspart status - The status as text.
 * @csspart progress - The bar that shows when Python reports progress.
 * @csspart button - Stop during a long call, and Retry after a failure.
 * @csspart error - Why it is disconnected.
 */
export class ShaoKernel extends ShaoElement {
  static override styles: CSSResultGroup = statusStyles;

  /** The base address of the Jupyter server. There is no default. */
  @prop(asUrl, '') url!: string;
  /** The server's token. It has no attribute, so that it stays out of markup. */
  @prop(asSecret, '', { attribute: false }) token!: string;
  /** A `.py` file or a notebook on the server. It runs before any `<script type="text/python">` child. */
  @prop(asText, '') path!: string;
  /** The name of the kernel to start. Default: the notebook's, else the server's. */
  @prop(asText, '') kernel!: string;
  /** The id of a running kernel to use. It is never shut down or restarted. */
  @prop(asText, '') kernelId!: string;
  /** The id of the dashboard that `call` serves. Default: the dashboard around this element. */
  @prop(asText, '') for!: string;
  /** The name of the Python function that becomes that dashboard's `func`. */
  @prop(asText, '') call!: string;
  /** A progress bar for Python's reports: its name in the calling dashboard, or its id. */
  @prop(asText, '') progress!: string;
  /** Milliseconds that a call may run before a newer change interrupts it, or `never`. */
  @prop(asDelay, 1000) interruptAfter!: number;

  readonly #binding = new Binding(this, () => this.#report());
  /** Dashboards and outputs that show a failure to connect, and run again on recovery. */
  readonly #stranded = new Set<Caller>();
  #session?: Session;
  #badAddress?: Error;
  #plan = '';
  #bound = '';
  #settling?: Promise<void>;
  #pageHidden = false;
  #queue: Promise<unknown> = Promise.resolve();
  #inFlight?: Call;
  #stoppable = false;
  #fraction?: number;
  #reported = { status: 'disconnected', error: '' };

  constructor() {
    super();
    // The bundle's loader leaves a stand-in here while this module loads.
    delete (this as Partial<this>).func;
    const options = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.#settleSoon()).observe(this, options);
  }

  /** Whether it is `connecting`, `busy` with a call, `idle` or `disconnected`. */
  get status(): KernelStatus {
    const status = this.#session?.status ?? 'disconnected';
    return status === 'idle' && this.#inFlight ? 'busy' : status;
  }

  /** What is wrong and how to put it right, or empty text. */
  get error(): string {
    return (this.#badAddress ?? this.#session?.error)?.message ?? this.#binding.problem;
  }

  /** Gives a function that calls the Python function of this name with keyword arguments. */
  func(name: string, { valueOnly = false }: KernelFunctionOptions = {}): KernelFunction {
    if (typeof name !== 'string' || !name) refuse(name, 'the name of a Python function');
    return (kwargs = {}, context) => this.#enqueue(name, kwargs, context, valueOnly);
  }

  /** Interrupts the call in flight, which then fails. */
  interrupt(): void {
    this.#inFlight?.interrupt();
  }

  /** Reads the code again and runs it in a new kernel, or with `kernel-id` in the same one. */
  restart(): void {
    this.#plan = this.#bound = '';
    this.#settleSoon();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('pagehide', this.#onPage);
    addEventListener('pageshow', this.#onPage);
    this.#settleSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#settleSoon();
  }

  protected override propertyChanged(): void {
    if (this.hasUpdated) this.#settleSoon();
  }

  protected override render(): unknown {
    const { status, error } = this;
    let action: StatusView['action'];
    if (this.#stoppable) action = { label: 'Stop', run: () => this.interrupt() };
    else if (this.#session?.error) action = { label: 'Retry', run: () => this.#session?.retry() };
    return renderStatus({ status, error, action, progress: this.#fraction });
  }

  readonly #onPage = ({ type }: Event): void => {
    this.#pageHidden = type === 'pagehide';
    this.#settle();
  };

  /** Waits for the script child, for the other properties, and for the second half of a move. */
  #settleSoon(): void {
    this.#settling ??= new Promise<unknown>((resolve) => {
      if (document.readyState !== 'loading') setTimeout(resolve);
      else document.addEventListener('DOMContentLoaded', () => setTimeout(resolve));
    }).then(() => {
      this.#settling = undefined;
      this.#settle();
    });
  }

  #settle(): void {
    const { isConnected, url, token, path, kernel, kernelId, call } = this;
    if (!isConnected) {
      removeEventListener('pagehide', this.#onPage);
      removeEventListener('pageshow', this.#onPage);
      this.#stranded.clear();
    }
    const scripts = Array.from(
      this.querySelectorAll(':scope > script[type="text/python"]'),
      (script) => script.textContent ?? '',
    );
    const wanted = isConnected && !this.#pageHidden && url;
    const plan = JSON.stringify(wanted && [url, path, kernel, kernelId, scripts]);
    if (plan !== this.#plan) {
      this.#plan = plan;
      this.#session?.close(new Error('The kernel was closed during the call.'));
      this.#session = this.#badAddress = undefined;
      try {
        if (wanted) {
          const server = new Server(url, token);
          this.#session = new Session(server, { path, kernel, kernelId, scripts }, () =>
            this.#report(),
          );
        }
      } catch (error) {
        this.#badAddress = error as Error;
      }
    } else if (this.#session && this.#session.server.token !== token) {
      this.#session.server.token = token;
      this.#session.retry();
    }
    // New code is a new function, so the dashboard runs again.
    const bound = JSON.stringify(isConnected && [this.for, call, url, path, kernelId, scripts]);
    if (bound !== this.#bound) {
      this.#bound = bound;
      const func = isConnected && call ? this.func(call) : undefined;
      this.#binding.set(isConnected ? this.for : '', func);
    }
    this.#report();
  }

  #report(): void {
    const { status, error } = this;
    const last = this.#reported;
    this.#reported = { status, error };
    this.requestUpdate();
    if (status !== last.status) this.emit('shao-status', { status });
    if (error && error !== last.error) this.fail(error);
    if (status !== 'idle') return;
    for (const caller of this.#stranded) caller.again();
    this.#stranded.clear();
  }

  async #enqueue(
    name: string,
    kwargs: Kwargs,
    context: Partial<RunContext> | undefined,
    valueOnly: boolean,
  ): Promise<unknown> {
    const caller = callerOf(context);
    const encoding = encode(kwargs, caller?.sourceOf);
    encoding.catch(() => {});
    const turn = this.#queue.then(async () => {
      const args = await encoding;
      await this.#settling;
      const session = this.#session;
      try {
        if (!session) throw this.#badAddress ?? new Error(this.#whyNoSession());
        return await this.#run(session, name, args, context);
      } catch (error) {
        const cutOff = session !== this.#session || session?.status !== 'idle';
        if (caller && cutOff && this.isConnected) this.#stranded.add(caller);
        const message = plainText(messageOf(error));
        throw new Error(session?.server.redact(message) ?? message);
      }
    });
    this.#queue = turn.then(
      () => {},
      () => {},
    );
    return (valueOnly ? returnedValue : shownResult)(await turn);
  }

  async #run(
    session: Session,
    name: string,
    args: Encoded,
    context?: Partial<RunContext>,
  ): Promise<Reply> {
    const timers: ReturnType<typeof setTimeout>[] = [];
    const ended = new AbortController();
    // The signal is left untouched until now: a dashboard drops the stale results of a function
    // that took it, and those of quick calls keep the output moving during a drag.
    const watchSignal = (): void => {
      const signal = context?.signal;
      if (signal?.aborted) call.interrupt();
      else signal?.addEventListener('abort', () => call.interrupt(), { signal: ended.signal });
    };
    const call: Call = new Call(session, name, args, {
      started: () => {
        const delay = this.interruptAfter;
        if (delay < 2 ** 31) timers.push(setTimeout(watchSignal, delay));
        timers.push(
          setTimeout(() => ((this.#stoppable = true), this.requestUpdate()), STOP_BUTTON_DELAY),
        );
      },
      progress: (fraction) => this.#showProgress(fraction, callerOf(context)),
    });
    this.#inFlight = call;
    this.#report();
    try {
      return await call.run();
    } finally {
      timers.forEach(clearTimeout);
      ended.abort();
      this.#inFlight = this.#fraction = undefined;
      this.#stoppable = false;
      this.#report();
    }
  }

  #showProgress(fraction: number, caller?: Caller): void {
    const { progress: name } = this;
    const first = this.#fraction === undefined;
    this.#fraction = fraction;
    this.requestUpdate();
    if (!name) return;
    const bar = (caller?.sourceOf(name) ?? elementById(this, name)) as Element | null;
    if (bar && 'max' in bar && 'value' in bar) {
      const min = Number((bar as { min?: unknown }).min ?? 0);
      bar.value = min + fraction * (Number(bar.max) - min);
    } else if (first) {
      this.fail(`No progress bar has the name or id "${name}". Correct the progress attribute.`);
    }
  }

  #whyNoSession(): string {
    return this.url
      ? 'The <shao-kernel> is not in the page. Add it to start its kernel.'
      : 'The <shao-kernel> has no url. Set it to the address of a Jupyter server.';
  }
}

define('shao-kernel', ShaoKernel);

declare global {
  interface HTMLElementTagNameMap {
    'shao-kernel': ShaoKernel;
  }
}
