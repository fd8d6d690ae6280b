// What a pane holds, through any wrappers and open shadow roots.
import { isGoverned } from '../../dashboard/conditions.js';
import { handleOf, isDashboard, type DashboardHandle } from '../../dashboard/handle.js';
import { memberOf, type Member } from '../../elements/base/member.js';
import { isBox } from '../../elements/layout/container.js';

export interface PaneRow {
  member: Member;
  /** The rows of a box. */
  children: PaneRow[];
}

export function rowsIn(parent: ParentNode): PaneRow[] {
  return [...parent.children].flatMap((element) => {
    const member = memberOf(element);
    if (!member || isDashboard(element)) {
      return [...(element.shadowRoot ? rowsIn(element.shadowRoot) : []), ...rowsIn(element)];
    }
    // Such as a dashboard's own Run button, which is no component.
    if (member.pinned && !member.owner) return [];
    return [{ member, children: isBox(element) ? rowsIn(element) : [] }];
  });
}

export const membersOf = (rows: PaneRow[]): Member[] =>
  rows.flatMap(({ member, children }) => [member, ...membersOf(children)]);

/** The dashboards in it that are in no other. */
export function dashboardsIn(parent: ParentNode): DashboardHandle[] {
  return [...parent.children].flatMap((element) => handleOf(element) ?? dashboardsIn(element));
}

/** Whether it is an input, and not one that is disabled to serve as a readout. */
export const isSetByUser = (member: Member): boolean =>
  member.kind === 'input' && (!member.settings.disabled || isGoverned(member, 'disabled'));
