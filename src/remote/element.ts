import type { CSSResultGroup } from 'lit';
import { refuse } from '../core/errors.js';
import { asText } from '../core/readers.js';
import { callerOf, type Caller, type Kwargs, type RunContext } from '../dashboard/run-context.js';
import { prop, ShaoElement } from '../elements/base/element.js';
import { Binding, elementById } from './binding.js';
import { asDelay } from './call-queue.js';
import { moveBar } from './progress-bar.js';
import { PythonCalls } from './python-calls.js';
import { returnedValue, shownResult } from './result.js';
import { pythonScripts } from './scripts.js';
import { renderStatus, statusStyles, type KernelStatus, type StatusView } from './status.js';
import type { RemoteSession } from './transport.js';

export interface KernelFunctionOptions {
  /** Resolve to the returned value alone, whatever else the function prints or displays. */
  valueOnly?: boolean;
}

export type KernelFunction = (kwargs?: Kwargs, context?: Partial<RunContext>) => Promise<unknown>;

/** How an element's properties, as they are now, lead to a session. */
export interface Setup {
  /** A change in any of these needs a new session. */
  settings: unknown[];
  /** What the element lacks to open one, as the error of a call. */
  lacking?: string;
  open(scripts: string[], changed: () => void): RemoteSession;
  /** Passes the other properties on to a session that stays. */
  update?(): void;
}

/** How an element speaks of the place where its functions run. */
export interface Wording {
  /** As in "its kernel". */
  place: string;
  /** The status as it is now. */
  status: string;
}

/** What the elements that run Python share: their calls, their status and the dashboard they serve. */
export abstract class RemoteElement extends ShaoElement {
  static override styles: CSSResultGroup = statusStyles;

  /** The id of the dashboard that `call` serves. Default: the dashboard around this element. */
  @prop(asText, '') for!: string;
  /** The name of the Python function that becomes that dashboard's `func`. */
  @prop(asText, '') call!: string;
  /** A progress bar for Python's reports: its name in the calling dashboard, or its id. */
  @prop(asText, '') progress!: string;
  /** Milliseconds that a call may run before a newer change interrupts it, or `never`. */
  @prop(asDelay, 1000) interruptAfter!: number;

  readonly #binding = new Binding(this, () => this.#report());
  readonly #calls: PythonCalls = new PythonCalls({
    session: () => this.#currentSession(),
    interruptAfter: () => this.#session?.staleAfter?.(this.interruptAfter) ?? this.interruptAfter,
    changed: () => this.#report(),
    progress: (fraction, context) => this.#showProgress(fraction, callerOf(context)),
  });
  #session?: RemoteSession;
  #setupError?: Error;
  #plan = '';
  #bound = '';
  #settling?: Promise<void>;
  #pageHidden = false;
  #reported = { status: 'disconnected', error: '' };

  constructor() {
    super();
    // While this module loaded, `shaolin.js` put a `func` on the element that waits for it.
    delete (this as Partial<this>).func;
    const options = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.#settleSoon()).observe(this, options);
  }

  /** Whether it is `connecting`, `busy` with a call, `idle` or `disconnected`. */
  get status(): KernelStatus {
    const status = this.#session?.status ?? 'disconnected';
    return status === 'idle' && this.#calls.inFlight ? 'busy' : status;
  }

  /** What is wrong and how to put it right, or empty text. */
  get error(): string {
    return (this.#setupError ?? this.#session?.error)?.message ?? this.#binding.problem;
  }

  /** Gives a function that calls the Python function of this name with keyword arguments. */
  func(name: string, { valueOnly = false }: KernelFunctionOptions = {}): KernelFunction {
    if (typeof name !== 'string' || !name) refuse(name, 'the name of a Python function');
    const read = valueOnly ? returnedValue : shownResult;
    return async (kwargs = {}, context) => read(await this.#calls.make(name, kwargs, context));
  }

  /** Interrupts the call in flight, which then fails. */
  interrupt(): void {
    this.#calls.inFlight?.interrupt();
  }

  /** Reads the code again and runs it in a new Python, or with a kernel's `kernel-id` in the same one. */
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

  /** @internal */
  protected abstract setup(): Setup;

  /** @internal */
  protected abstract wording(): Wording;

  protected override propertyChanged(): void {
    if (this.hasUpdated) this.#settleSoon();
  }

  protected override render(): unknown {
    const { status, error } = this;
    let action: StatusView['action'];
    if (this.#calls.long) action = { label: 'Stop', run: () => this.interrupt() };
    else if (this.#session?.error) action = { label: 'Retry', run: () => this.#session?.retry() };
    const text = this.wording().status;
    return renderStatus({ status, text, error, action, progress: this.#calls.progress });
  }

  readonly #onPage = ({ type }: Event): void => {
    this.#pageHidden = type === 'pagehide';
    this.#settle();
  };

  /** Waits a task, so that setting several properties, or moving the element, starts no needless kernel. */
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
    const { isConnected, call } = this;
    if (!isConnected) {
      removeEventListener('pagehide', this.#onPage);
      removeEventListener('pageshow', this.#onPage);
    }
    const setup = this.setup();
    const scripts = pythonScripts(this);
    const wanted = isConnected && !this.#pageHidden && !setup.lacking;
    const plan = JSON.stringify(wanted && [setup.settings, scripts]);
    if (plan !== this.#plan) {
      this.#plan = plan;
      this.#session?.close(new Error(`The ${this.wording().place} was closed during the call.`));
      this.#session = this.#setupError = undefined;
      try {
        if (wanted) this.#session = setup.open(scripts, () => this.#report());
      } catch (error) {
        this.#setupError = error as Error;
      }
    } else if (this.#session) {
      setup.update?.();
    }
    // New code is a new function, so the dashboard runs again.
    const bound = JSON.stringify(isConnected && [this.for, call, setup.settings, scripts]);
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
    if (status === 'idle') this.#calls.recovered();
  }

  async #currentSession(): Promise<RemoteSession> {
    await this.#settling;
    if (this.#session) return this.#session;
    if (!this.isConnected) {
      throw new Error(
        `The <${this.localName}> is not in the page. Add it to start its ${this.wording().place}.`,
      );
    }
    throw this.#setupError ?? new Error(this.setup().lacking ?? 'The page has been left.');
  }

  #showProgress(fraction: number, caller?: Caller): void {
    const { progress: name } = this;
    this.requestUpdate();
    if (!name) return;
    const bar = caller?.sourceOf(name) ?? elementById(this, name);
    if (!moveBar(bar, fraction) && this.#calls.progress === undefined) {
      this.fail(`No progress bar has the name or id "${name}". Correct the progress attribute.`);
    }
  }
}
