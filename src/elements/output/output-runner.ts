import { messageOf } from '../../core/errors.js';
import { Runner, type Job } from '../../core/runner.js';
import { emit, raiseError } from '../base/events.js';

/** What a function that runs in a worker tells of a slow run. */
export interface RunStatus {
  /** From 0 to 1. */
  progress?: number;
  stop?(): void;
}

/** What a runner sets on a `<shao-output>`. */
export interface RunDisplay extends HTMLElement {
  value: unknown;
  busy: boolean;
  error: string;
}

/** Makes a runner whose results, errors and state show in an output. */
export const runnerFor = (output: RunDisplay, run: Job['run']): Runner =>
  new Runner({
    run,
    busy: (busy) => (output.busy = busy),
    result(value) {
      output.error = '';
      output.value = value;
      emit(output, 'shao-output', { value });
    },
    error(error) {
      output.error = messageOf(error) || 'Error';
      raiseError(output, error);
    },
  });
