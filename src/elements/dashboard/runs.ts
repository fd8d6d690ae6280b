import { DISPLAY, isDisplay } from '../../core/display.js';
import { messageOf } from '../../core/errors.js';
import { Runner } from '../../core/runner.js';
import '../action/btn.js';
import type { ShaoButton } from '../action/btn.js';
import type { ShaoComponent } from '../base/component.js';
import '../output/output.js';
import type { ShaoOutput } from '../output/output.js';
import type { ShaoDashboard } from './dashboard.js';

export type Kwargs = Record<string, unknown>;

export interface RunContext {
  data: unknown;
  /** Aborted when a change makes this run stale. */
  signal: AbortSignal;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers know their widgets' types
export type DashboardFunction = (kwargs: any, context: RunContext) => unknown;

/** @internal What a function that runs elsewhere, as in a kernel, needs to know of its caller. */
export interface Caller {
  /** The widget behind an argument. */
  sourceOf(name: string): unknown;
  /** Asks for another run. */
  again(): void;
}

/** @internal The key of the caller in a run's context. */
export const CALLER = Symbol.for('shaolin.caller');

/** @internal */
export const runContext = (
  data: unknown,
  signal: () => AbortSignal,
  caller: Caller,
): RunContext => ({
  [CALLER as symbol]: caller,
  data,
  get signal() {
    return signal();
  },
});

/** Runs a dashboard's `func` and shows what comes of it. */
export class Runs {
  result: unknown;
  /** The output below the widgets, for a dashboard that has none among them. */
  ownOutput?: ShaoOutput;
  readonly #host: ShaoDashboard;
  readonly #runner: Runner;
  #output?: ShaoOutput;
  #plot?: ShaoComponent;
  #button?: ShaoButton;
  #busy = false;
  #showing = false;
  #error = '';

  constructor(host: ShaoDashboard) {
    this.#host = host;
    const caller: Caller = {
      sourceOf: (name) => host.components[name],
      again: () => this.request(),
    };
    this.#runner = new Runner({
      prepare: () => void host.members,
      awaited: () => host.loading ?? host.stateController.loading,
      run: (signal) => {
        const { func, kwargs, data } = host;
        return func ? func(kwargs, runContext(data, signal, caller)) : kwargs;
      },
      busy: (busy) => {
        this.#busy = busy;
        this.#showState();
      },
      result: (value) => {
        this.result = value;
        this.#error = '';
        this.#showing = true;
        this.#showResult();
        this.#showing = false;
        if (host.func) host.emit('shao-output', { value });
      },
      error: (error) => {
        this.#error = messageOf(error) || 'Error';
        this.#showState();
        host.fail(error);
      },
    });
  }

  /** The Run button of a manual dashboard. */
  get button(): ShaoButton {
    this.#button ??= Object.assign(this.#createOwn('shao-btn', 'run') as ShaoButton, {
      description: 'Run',
      buttonStyle: 'primary',
      onchange: () => this.#runner.request(),
    });
    this.#button.disabled = this.#host.inactive;
    return this.#button;
  }

  /** Asks for a run, unless the dashboard is manual or nothing would come of it. */
  request(delay = 0): void {
    const { func, manual } = this.#host;
    // Without a function the output holds `kwargs`, and a link from it would feed them back for ever.
    if (func ? !manual : this.#output && !this.#showing) this.#runner.request(delay);
  }

  now(): Promise<unknown> {
    return this.#runner.now();
  }

  /** Finds where results go. Tells whether that has changed. */
  findOutput(members: ShaoComponent[]): boolean {
    const find = (tag: string): unknown => members.find((member) => member.localName === tag);
    const old = [this.#output, this.#plot];
    this.#output = find('shao-output') as ShaoOutput | undefined;
    this.#plot = find('shao-plot') as ShaoComponent | undefined;
    if (old[0] === this.#output && old[1] === this.#plot) return false;
    if (this.result !== undefined) this.#showResult();
    return true;
  }

  /** The dashboard has no function any more. */
  clear(): void {
    this.result = this.ownOutput = undefined;
    this.#error = '';
    this.#runner.request();
  }

  #createOwn(tag: string, part: string): ShaoComponent {
    const element = document.createElement(tag) as ShaoComponent;
    // Pinned to no dashboard, so that it is not one of the components.
    element.pinned = true;
    element.part.add(part);
    // Its changes are no news to those who listen to the dashboard's components.
    for (const type of ['input', 'change', 'shao-change']) {
      element.addEventListener(
        type,
        (event) => event.target === element && event.stopPropagation(),
      );
    }
    return element;
  }

  #showResult(): void {
    const { result } = this;
    // A plot goes to the script's own `plot`, where its value can be linked.
    const toPlot = this.#plot && isDisplay(result) && result[DISPLAY] === 'shao-plot';
    if (toPlot) Object.assign(this.#plot!, result.properties);
    const output = this.#showState();
    if (output) output.value = toPlot ? null : result;
  }

  #showState(): ShaoOutput | undefined {
    const own = this.ownOutput;
    if (this.#output || !this.#host.func) {
      this.ownOutput = undefined;
    } else if (!own) {
      this.ownOutput = this.#createOwn('shao-output', 'output') as ShaoOutput;
    }
    if (own !== this.ownOutput) this.#host.requestUpdate();
    const output = this.#output ?? this.ownOutput;
    return output && Object.assign(output, { busy: this.#busy, error: this.#error });
  }
}
