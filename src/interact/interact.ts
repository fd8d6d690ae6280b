import type { OnceKnown } from '../core/loose.js';
import { asFunction } from '../core/readers.js';
import { createDashboard, type DashboardOptions } from '../dashboard/create.js';
import type { ShaoDashboard } from '../dashboard/dashboard.js';
import { isDashboard } from '../dashboard/handle.js';
import type { DashboardFunction, Kwargs } from '../dashboard/run-context.js';
import type { FunctionOf, KwargsOf } from '../dashboard/typed.js';
import { adopt } from '../ports/adopt.js';
import { isFixed, unfix, widgetFor } from './abbreviations.js';
import type { Abbreviations, InteractArguments } from './types/arguments.js';
import type { InteractComponents, InteractValues } from './types/components.js';

/**
 * Makes a dashboard that calls `fn(kwargs, context)`, with a widget for each abbreviation. Its
 * widgets and its `components.output` can be moved anywhere in the page and stay live.
 */
export function interact<Given extends Abbreviations = Kwargs, Asked = unknown>(
  fn: FunctionOf<InteractArguments<Given>, Asked>,
  abbreviations?: Given,
  options?: Omit<DashboardOptions, 'func'>,
): ShaoDashboard<OnceKnown<KwargsOf<InteractValues<Given>>>, OnceKnown<InteractComponents<Given>>>;
export function interact(
  fn: DashboardFunction,
  abbreviations: Record<string, unknown> = {},
  options: Omit<DashboardOptions, 'func'> = {},
): ShaoDashboard {
  asFunction(fn);
  const entries = Object.entries(abbreviations);
  const constants = Object.fromEntries(
    entries.filter(([, value]) => isFixed(value)).map(([name, value]) => [name, unfix(value)]),
  );
  const widgets = entries
    .filter(([, value]) => !isFixed(value))
    .map(([name, value]) => {
      const element = widgetFor(name, value);
      const member = adopt(element);
      member.name = name;
      member.description ||= name;
      member.mode = 'interactive';
      if (!isDashboard(element)) element.dataset.shaoArgument = '';
      return element;
    });
  let outputName = 'output';
  while (outputName in abbreviations) outputName += '_';
  const func: DashboardFunction = (kwargs: Kwargs, context) =>
    fn({ ...kwargs, ...constants }, context);
  const script = ['c', [...widgets, `output$N=${outputName}`]];
  return createDashboard(script, { ...options, func }, 'interact');
}
