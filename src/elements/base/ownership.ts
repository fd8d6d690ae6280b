import { pageWide } from '../../core/page-wide.js';
import { requestOwner } from './context.js';
import { isForeign, memberOf, type Member, type Owner } from './member.js';

/** Members in the page that found no owner. One that is put around them later has them ask again. */
export const ownerless = pageWide('ownerless-members', () => new Set<Member>());

/** Whether a member notices by itself that it is moved. Only our own elements do, in a page. */
export const noticesMoves = (member: Member): boolean =>
  !isForeign(member) && member.widget.isConnected;

export function setOwner(member: Member, owner: Owner | undefined): void {
  const previous = member.owner;
  member.owner = owner;
  if (previous !== owner) previous?.remove(member);
  owner?.add(member);
  // A member that does not notice its removal would stay in the set for ever.
  if (!owner && noticesMoves(member)) ownerless.add(member);
  else ownerless.delete(member);
}

/** Joins the nearest owner. If that is the one it has, the owner still learns that it has moved. */
export function findOwner(member: Member): void {
  if (!member.pinned) setOwner(member, requestOwner(member.widget));
}

/** As `findOwner`, but does nothing if the owner is the same. */
export function checkOwner(member: Member): void {
  if (member.pinned) return;
  const owner = requestOwner(member.widget);
  if (owner !== member.owner) setOwner(member, owner);
}

/** Keeps a new element from joining the owner around it, and its changes from listeners there. */
export function keepPrivate<T extends HTMLElement>(element: T): T {
  memberOf(element)!.pinned = true;
  for (const type of ['input', 'change', 'shao-change']) {
    element.addEventListener(type, (event) => event.target === element && event.stopPropagation());
  }
  return element;
}
