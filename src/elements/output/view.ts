import type { Runner } from '../../core/runner.js';
import { track } from '../../core/signals.js';
import { runnerFor, type RunDisplay } from './output-runner.js';

type ViewOutput = RunDisplay & { view?: () => unknown };

/** Runs an output's `view`, and again whenever a parameter that it read changes. */
export class ViewRunner {
  readonly #output: ViewOutput;
  readonly #runner: Runner;
  #stopTracking?: () => void;

  constructor(output: ViewOutput) {
    this.#output = output;
    this.#runner = runnerFor(output, () => this.#run());
  }

  /** Call when the view has changed, or the output has entered or left the page. */
  restart(): void {
    // Outside the page it follows nothing, or a model would keep the output alive.
    this.#stopTracking?.();
    if (this.#output.view && this.#output.isConnected) this.#runner.request();
  }

  #run(): unknown {
    const { view, isConnected, value } = this.#output;
    if (!view || !isConnected) return value;
    this.#stopTracking?.();
    let outcome!: { result: unknown } | { error: unknown };
    // The error is caught inside, so that a view that throws runs again when its input is put right.
    const read = (): void => {
      try {
        outcome = { result: view() };
      } catch (error) {
        outcome = { error };
      }
    };
    this.#stopTracking = track(read, () => this.#runner.request());
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  }
}
