import { isPlainObject } from '../core/equal.js';
import { messageOf, refuse } from '../core/errors.js';
import type { Loose } from '../core/loose.js';
import { warnOfUnknownKeys } from '../core/unknown-keys.js';
import type { RunContext } from '../dashboard/run-context.js';
import { asDelay } from '../remote/call-queue.js';
import type { WorkerLike } from '../remote/start-worker.js';
import { Client } from './client.js';
import type { ExposedFunction } from './responder.js';
import { Runs } from './runs.js';
import { sourceOf } from './sources.js';

export interface WorkerOptions {
  /** Milliseconds that a run may take before a newer change ends it. Default: 1000. */
  interruptAfter?: number | 'never';
  /** A progress bar for the function's reports: its name in the calling dashboard, or its id. */
  progress?: string;
}

type Arguments<Func> = Func extends () => unknown
  ? [kwargs?: Loose, context?: Partial<RunContext>]
  : Func extends (kwargs: infer Args, context: Loose) => unknown
    ? unknown extends Args
      ? [kwargs?: Loose, context?: Partial<RunContext>]
      : [kwargs: Args, context?: Partial<RunContext>]
    : never;

/** The page's stand-in for `Func`, which runs in a worker. */
export interface WorkerFunction<Func extends ExposedFunction = (kwargs: Loose) => Loose> {
  (...args: Arguments<Func>): Promise<Awaited<ReturnType<Func>>>;
  /** Ends the run in flight, which then fails, and its worker. */
  interrupt(): void;
  /** Ends the worker, and every run that waits for it. A later run starts a new one. */
  close(): void;
}

function readDelay(input: unknown): number {
  try {
    return asDelay(input);
  } catch (error) {
    throw new Error(`inWorker: interruptAfter: ${messageOf(error)}`, { cause: error });
  }
}

/**
 * Gives an async function that runs another in a worker, so that the page keeps responding.
 * `source` is the URL of a module whose default export is that function, or for a bundler a
 * function that makes a `Worker` whose module calls `expose`.
 */
export function inWorker<Func extends ExposedFunction = (kwargs: Loose) => Loose>(
  source: string | URL | (() => WorkerLike),
  options?: WorkerOptions,
): WorkerFunction<Func>;
export function inWorker(
  source: unknown,
  { interruptAfter = 1000, progress, ...others }: WorkerOptions = {},
): WorkerFunction {
  warnOfUnknownKeys('inWorker', Object.keys(others), ['interruptAfter', 'progress']);
  const runs = new Runs(new Client(sourceOf(source)), readDelay(interruptAfter), progress);
  async function run(kwargs: unknown = {}, context: Partial<RunContext> = {}): Promise<unknown> {
    if (!isPlainObject(kwargs)) refuse(kwargs, 'an object of arguments by name');
    // Copied now, since the caller may change it before its turn.
    return runs.add({ ...kwargs }, context);
  }
  return Object.assign(run, { interrupt: () => runs.interrupt(), close: () => runs.close() });
}
