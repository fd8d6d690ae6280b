import { same } from '../core/equal.js';
import { connect, type Link } from '../core/links.js';
import type { Port } from '../core/port.js';
import { asFunction } from '../core/readers.js';
import { warnOfUnknownKeys } from '../core/unknown-keys.js';
import {
  callFunction,
  runContext,
  type Caller,
  type DashboardFunction,
  type Kwargs,
} from '../dashboard/run-context.js';
import type { FunctionOf } from '../dashboard/typed.js';
import { memberOf } from '../elements/base/member.js';
import type { ShaoOutput } from '../elements/output/output.js';
import { runnerFor } from '../elements/output/output-runner.js';
import { elementOf, isEndpoint, portFor } from '../ports/port-for.js';
import { unfix } from './abbreviations.js';
import type { BindArguments, Bindings } from './types/bindings.js';

export interface BindOptions {
  /** Milliseconds without a change before the function runs. */
  debounce?: number;
  /** Passed to the function as `context.data`. */
  data?: unknown;
}

const isButton = (element?: Element): boolean => !!element && memberOf(element)?.kind === 'action';

// A link keeps neither end alive, so each output holds its own, and they end with it.
const linksOf = new WeakMap<ShaoOutput, Link[]>();

/**
 * Makes a `<shao-output>` that shows `fn(kwargs, context)` and follows the widgets among the
 * arguments, wherever they are. The other arguments are constants.
 */
export function bind<Given extends Bindings = Kwargs, Asked = unknown>(
  fn: FunctionOf<BindArguments<Given>, Asked>,
  args?: Given,
  options?: BindOptions,
): ShaoOutput;
export function bind(
  fn: DashboardFunction,
  args: Record<string, unknown> = {},
  { debounce, data, ...others }: BindOptions = {},
): ShaoOutput {
  asFunction(fn);
  warnOfUnknownKeys('bind', Object.keys(others), ['debounce', 'data']);
  const output = document.createElement('shao-output');
  const values = new Map<string, unknown>();
  const caller: Caller = {
    sourceOf: (name) => (isEndpoint(args[name]) ? elementOf(args[name]) : undefined),
    again: () => runner.request(),
    showStatus: (status) => output.showStatus(status),
  };
  const runner = runnerFor(output, (takeSignal, changed) =>
    callFunction(fn, Object.fromEntries(values), runContext(data, changed, takeSignal, caller)),
  );
  const argumentPort = (name: string): Port => ({
    get: () => values.get(name),
    set(value) {
      const isNew = !values.has(name) || !same(value, values.get(name));
      values.set(name, value);
      if (isNew && runner.hasRun) runner.addCause(name, isButton(caller.sourceOf(name)));
      if (isNew) runner.request(debounce);
      return true;
    },
    // Only its link ever changes it.
    listen() {},
    fail: (error) => output.fail(error),
  });

  const links: Link[] = [];
  for (const [name, argument] of Object.entries(args)) {
    if (isEndpoint(argument)) links.push(connect(portFor(argument), argumentPort(name), false));
    else values.set(name, unfix(argument));
  }
  linksOf.set(output, links);
  runner.request();
  return output;
}
