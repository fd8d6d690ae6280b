import type { Port } from '../core/port.js';
import type { Member } from '../elements/base/member.js';
import { assignByLink, follow } from '../elements/base/reports.js';

/** A property of a widget or a dashboard, or the value of an adopted element. */
export const memberPort = (member: Member, property: string): Port => ({
  get: () => Reflect.get(member, property),
  set: (value) =>
    property === 'value' ? assignByLink(member, value) : Reflect.set(member, property, value),
  listen(listener) {
    // A copy of the library in another window has batches of its own, so its links cannot wait for ours.
    const isOfOtherWindow = !(member instanceof Object);
    if (isOfOtherWindow && property === 'value')
      return (member as Member).widget.addEventListener('shao-change', listener);
    follow(member, property, listener);
  },
  fail: (error) => member.fail(error),
});
