import type { ShaoComponent } from '../elements/base/component.js';
import type { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import { isDashboard } from '../elements/dashboard/members.js';

/** The named components of a dashboard and of those nested in it, each with its dotted path. */
export function componentPaths(dashboard: ShaoDashboard, prefix = ''): [string, ShaoComponent][] {
  return [...dashboard.members.byName].flatMap(([name, member]): [string, ShaoComponent][] => [
    [prefix + name, member],
    ...(isDashboard(member) ? componentPaths(member as ShaoDashboard, `${prefix}${name}.`) : []),
  ]);
}
