import { same } from '../core/equal.js';
import { connect, createPort } from '../core/links.js';
import { asFunction } from '../core/readers.js';
import { runContext, type Caller, type DashboardFunction } from '../elements/dashboard/runs.js';
import { portFor, type Endpoint } from '../elements/link/ports.js';
import type { ShaoOutput } from '../elements/output/output.js';
import { unfix } from './abbreviations.js';

export interface BindOptions {
  /** Milliseconds without a change before the function runs. */
  debounce?: number;
  /** Passed to the function as `context.data`. */
  data?: unknown;
}

const isEndpoint = (value: unknown): value is Endpoint =>
  Array.isArray(value)
    ? value.length === 2 && value[0] instanceof Element && typeof value[1] === 'string'
    : value instanceof Element;

/**
 * Makes a `<shao-output>` that shows `fn(kwargs, context)` and follows the widgets among the
 * arguments, wherever they are. The other arguments are constants.
 */
export function bind(
  fn: DashboardFunction,
  args: Record<string, unknown> = {},
  { debounce, data }: BindOptions = {},
): ShaoOutput {
  asFunction(fn);
  const output = document.createElement('shao-output') as ShaoOutput;
  const values = new Map<string, unknown>();
  const caller: Caller = {
    sourceOf: (name) => (isEndpoint(args[name]) ? [args[name]].flat()[0] : undefined),
    again: () => runner.request(),
  };
  const runner = output.createRunner((signal) =>
    fn(Object.fromEntries(values), runContext(data, signal, caller)),
  );
  output.sources = Object.entries(args).map(([name, argument]) => {
    if (!isEndpoint(argument)) return values.set(name, unfix(argument));
    const set = (value: unknown): void => {
      const known = values.has(name) && same(value, values.get(name));
      values.set(name, value);
      if (!known) runner.request(debounce);
    };
    const sink = createPort({ get: () => undefined, set, fail: (error) => output.fail(error) });
    return connect(portFor(argument), sink, false);
  });
  runner.request();
  return output;
}
