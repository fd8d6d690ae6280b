import { batch } from '../../core/changes.js';
import { memberOf, type Member } from '../../elements/base/member.js';
import { dashboardsIn, isSetByUser, membersOf, rowsIn } from './content.js';

/** Returns all that the user can set in a pane to its default, as one change. */
export function resetContent(pane: HTMLElement): void {
  const dashboards = dashboardsIn(pane).map(({ element }) => memberOf(element)!);
  const members = membersOf(rowsIn(pane));
  const others = members.filter(
    (member) => /input|display/.test(member.kind) && !isSetByUser(member),
  );
  const values = others.map(({ value }) => value);
  const isOfDashboard = ({ pinned, owner }: Member): boolean =>
    pinned || (!!owner && pane.contains(owner.host as unknown as Node));
  batch(() => {
    // A dashboard also makes its links anew, and forgets its stored values.
    for (const dashboard of dashboards) dashboard.reset();
    for (const member of members) if (isSetByUser(member) && !isOfDashboard(member)) member.reset();
    others.forEach((member, index) => member.assign(values[index]));
  });
}
