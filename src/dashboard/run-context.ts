import type { Loose } from '../core/loose.js';
import type { RunStatus } from '../elements/output/output-runner.js';

export type Kwargs = Record<string, unknown>;

export interface RunContext {
  data: unknown;
  /** Aborted when a change makes this run stale. */
  signal: AbortSignal;
  /** The names of the components that caused this run, buttons included. Every run has it. */
  changed?: string[];
}

// With `unknown` as its result, a function could not mention the dashboard that is being made with it.
export type DashboardFunction<Args = Loose> = (
  kwargs: Args,
  context: Required<RunContext>,
) => Loose;

/** The `func` of any dashboard. It gets `changed`, which a program that calls it itself need not give. */
export type AnyFunction = (
  kwargs: Loose,
  context: Omit<RunContext, 'changed'> & { changed?: Loose },
) => unknown;

/** What a function that runs elsewhere, as in a kernel, needs of the dashboard or `bind` that calls it. */
export interface Caller {
  /** The widget behind an argument. */
  sourceOf(name: string): Element | undefined;
  /** Asks for another run. */
  again(): void;
  /** Has the output show this until it is no longer busy. A caller of an older copy lacks it. */
  showStatus?(status: RunStatus): void;
}

const CALLER: unique symbol = Symbol.for('shaolin.caller');

type CallerContext = Partial<RunContext> & { [CALLER]?: Caller };

/** `signal` is a getter, so that the runner learns whether the function took it. */
export function runContext(
  data: unknown,
  changed: string[],
  takeSignal: () => AbortSignal,
  caller: Caller,
): Required<RunContext> {
  const context: Required<RunContext> & CallerContext = {
    [CALLER]: caller,
    data,
    changed,
    get signal() {
      return takeSignal();
    },
  };
  return context;
}

const LONGEST_BLOCK = 200;
const hinted = new WeakSet<Caller>();

/** Calls the function. The first time that it blocks the page for long, the console says what to do. */
export function callFunction(
  func: DashboardFunction,
  kwargs: Kwargs,
  context: Required<RunContext>,
): unknown {
  const start = performance.now();
  const result: unknown = func(kwargs, context);
  const time = Math.round(performance.now() - start);
  const caller = callerOf(context)!;
  if (time > LONGEST_BLOCK && !hinted.has(caller)) {
    hinted.add(caller);
    console.warn(
      `A function blocked the page for ${time} ms. To keep the page responsive, run it with inWorker from shaolin-elements/worker.`,
    );
  }
  return result;
}

export const callerOf = (context: CallerContext): Caller | undefined => context[CALLER];
