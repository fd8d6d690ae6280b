export type Kwargs = Record<string, unknown>;

export interface RunContext {
  data: unknown;
  /** Aborted when a change makes this run stale. */
  signal: AbortSignal;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers know their widgets' types
export type DashboardFunction = (kwargs: any, context: RunContext) => unknown;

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
  takeSignal: () => AbortSignal,
  caller: Caller,
): RunContext {
  const context: RunContext & CallerContext = {
    [CALLER]: caller,
    data,
    get signal() {
      return takeSignal();
    },
  };
  return context;
}

export const callerOf = (context: CallerContext): Caller | undefined => context[CALLER];
