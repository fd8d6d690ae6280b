import { asFunction } from '../core/readers.js';
import { dashboard, type DashboardOptions } from '../elements/dashboard/create.js';
import type { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import type { DashboardFunction, Kwargs } from '../elements/dashboard/runs.js';
import { adopt } from '../elements/foreign/adopt.js';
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
      const component = adopt(element);
      component.name = name;
      component.description ||= name;
      component.mode = 'interactive';
      return element;
    });
  let outputName = 'output';
  while (outputName in abbreviations) outputName += '_';
  const func: DashboardFunction = (kwargs: Kwargs, context) =>
    fn({ ...kwargs, ...constants }, context);
  return dashboard(['c', [...widgets, `output$N=${outputName}`]], { ...options, func });
}
