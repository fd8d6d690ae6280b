import type { Loose } from '../core/loose.js';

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

export const callerOf = (context: CallerContext): Caller | undefined => context[CALLER];
