import { messageOf } from '../core/errors.js';
import type { CallListener } from '../remote/call-queue.js';
import type { Encoded } from '../remote/encode.js';
import type { WorkerLike } from '../remote/start-worker.js';
import type { RemoteSession } from '../remote/transport.js';
import { Call } from './call.js';
import { Interpreter } from './interpreter.js';
import type { Step } from './messages.js';
import { cellsOf, folderOf, packagesOf, type Plan } from './plan.js';

/** Keeps a Python that has run the code, through deaths and restarts. */
export class Session implements RemoteSession {
  status: RemoteSession['status'] = 'connecting';
  error?: Error;
  /** What it does while it is `connecting`. */
  step: Step = 'pyodide';
  readonly #plan: Plan;
  readonly #startWorker: () => WorkerLike;
  readonly #changed: () => void;
  #ready!: Promise<Interpreter>;
  #interpreter?: Interpreter;
  #closed?: Error;
  #isCalling = false;
  /** Code that fails would do so again, so a call does not retry it. */
  #scriptFailed = false;
  /** Milliseconds that the last start took. */
  #startTime = 0;
  /** Whether the newest call came while an interrupt was restarting Python. */
  #waitedForRestart = false;

  constructor(plan: Plan, startWorker: () => WorkerLike, changed: () => void) {
    this.#plan = plan;
    this.#startWorker = startWorker;
    this.#changed = changed;
    this.#start();
  }

  createCall(name: string, args: Encoded, listener: CallListener): Call {
    return new Call(this, name, args, listener);
  }

  /** Waits while it starts. */
  interpreter(): Promise<Interpreter> {
    if (this.status === 'idle') this.#waitedForRestart = false;
    if (!this.#scriptFailed) this.retry();
    return this.#closed ? Promise.reject(this.#closed) : this.#ready;
  }

  callStarted(): void {
    this.#isCalling = true;
  }

  callEnded(): void {
    this.#isCalling = false;
  }

  staleAfter(interruptAfter: number): number {
    // Or a drag would restart Python again and again, and show no result.
    if (this.#waitedForRestart) return Infinity;
    if (this.#interpreter?.sharesMemory) return interruptAfter;
    // Waiting for the call is likely to be quicker than the restart that would end it.
    return Math.max(interruptAfter, this.#startTime);
  }

  restart(reason: Error): void {
    this.#waitedForRestart = true;
    this.#interpreter?.end(reason);
    this.#startAgain();
  }

  retry(): void {
    if (this.status === 'disconnected') this.#startAgain();
  }

  close(reason: Error): void {
    this.#closed = reason;
    this.status = 'disconnected';
    this.#interpreter?.end(reason);
  }

  #set(status: Session['status'], error?: Error): void {
    if (this.#closed) return;
    this.status = status;
    this.error = error;
    this.#changed();
  }

  #startAgain(): void {
    if (this.#closed) return;
    this.#start();
    this.#set('connecting');
  }

  #start(): void {
    this.step = 'pyodide';
    const began = performance.now();
    this.#ready = this.#load().then(
      (interpreter) => {
        this.#startTime = performance.now() - began;
        this.#scriptFailed = false;
        this.#set('idle');
        return interpreter;
      },
      (cause: unknown) => {
        const error = this.#closed ?? new Error(messageOf(cause));
        this.#scriptFailed = this.step === 'script';
        this.#interpreter?.end(error);
        this.#set('disconnected', error);
        throw error;
      },
    );
    this.#ready.catch(() => {});
  }

  async #load(): Promise<Interpreter> {
    const folder = folderOf(this.#plan);
    const names = packagesOf(this.#plan);
    const interpreter = new Interpreter(this.#startWorker(), (error) => this.#died(error));
    this.#interpreter = interpreter;
    const [cells] = await Promise.all([
      cellsOf(this.#plan),
      interpreter.ask({ type: 'pyodide', folder }),
    ]);
    if (names.length) {
      this.#begin('packages');
      await interpreter.ask({ type: 'packages', names });
    }
    this.#begin('script');
    await interpreter.ask({ type: 'script', cells });
    return interpreter;
  }

  #begin(step: Step): void {
    this.step = step;
    this.#set('connecting');
  }

  #died(error: Error): void {
    // A start that is under way fails with this error by itself.
    if (this.status !== 'idle') return;
    // With no call to blame, the code may kill each new Python too. So the next call starts one.
    if (this.#isCalling) this.#startAgain();
    else this.#set('disconnected', error);
  }
}
