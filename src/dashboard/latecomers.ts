// A member looks for its dashboard when it connects. A dashboard that is put around it later must
// have it look again, and cannot search for it: the member may be in a closed shadow root.
import type { Member } from '../elements/base/member.js';
import { findOwner } from '../elements/base/ownership.js';

const groups = new Set<ReadonlySet<Member>>();

/** Has these members look again at the end of this tick, once for all the dashboards that ask. */
export function recheckSoon(members: ReadonlySet<Member>): void {
  if (!groups.size) queueMicrotask(recheckNow);
  groups.add(members);
}

export function recheckNow(): void {
  if (!groups.size) return;
  const members = [...groups].flatMap((group) => [...group]);
  groups.clear();
  for (const member of members) findOwner(member);
}
