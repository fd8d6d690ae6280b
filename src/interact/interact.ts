import { asFunction } from '../core/readers.js';
import { dashboard, type DashboardOptions } from '../dashboard/create.js';
import type { ShaoDashboard } from '../dashboard/dashboard.js';
import type { DashboardFunction, Kwargs } from '../dashboard/run-context.js';
import { adopt } from '../ports/adopt.js';
import { isFixed, unfix, widgetFor } from './abbreviations.js';

/**
 * Makes a dashboard that calls `fn(kwargs, context)`, with a widget for each abbreviation. Its
 * widgets and its `components.output` can be moved anywhere in the page and stay live.
 */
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
      return element;
    });
  let outputName = 'output';
  while (outputName in abbreviations) outputName += '_';
  const func: DashboardFunction = (kwargs: Kwargs, context) =>
    fn({ ...kwargs, ...constants }, context);
  return dashboard(['c', [...widgets, `output$N=${outputName}`]], { ...options, func });
}
