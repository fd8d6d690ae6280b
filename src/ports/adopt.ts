import { memberOf, type Member } from '../elements/base/member.js';
import { ForeignMember } from './foreign-member.js';
import { foreignPort, type ForeignOptions } from './foreign-port.js';

const foreignTags = new Map<string, ForeignOptions>();

/** Has elements of this tag join the dashboards that they are in. */
export function addForeignTag(tag: string, options: ForeignOptions): void {
  foreignTags.set(tag, options);
}

export const hasForeignTags = (): boolean => foreignTags.size > 0;

/** The member that an element is. One that is not ours gets an adapter, if it has none yet. */
export function adopt(element: Element): Member {
  const options = foreignTags.get(element.localName);
  return (
    memberOf(element) ?? new ForeignMember(element as HTMLElement, foreignPort(element, options))
  );
}

/** As `adopt` for an element of a foreign tag. Any other is a member only if it is one already. */
export const adoptIfWord = (element: Element): Member | undefined =>
  foreignTags.has(element.localName) && element.matches(':defined')
    ? adopt(element)
    : memberOf(element);
