import type { Member } from '../../elements/base/member.js';
import { handleOf, type DashboardHandle } from '../handle.js';

/** The named members of a dashboard and of those nested in it, each with its dotted path. */
export function memberPaths(dashboard: DashboardHandle, prefix = ''): [string, Member][] {
  return [...dashboard.members.byName].flatMap(([name, member]): [string, Member][] => {
    const nested = handleOf(member);
    return [[prefix + name, member], ...(nested ? memberPaths(nested, `${prefix}${name}.`) : [])];
  });
}
