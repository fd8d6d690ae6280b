import { nearestNames } from '../core/nearest.js';
import type { Member } from '../elements/base/member.js';
import { inDocumentOrder } from './document-order.js';
import { handleOf, type DashboardHandle, type MemberIndex } from './handle.js';

/** Whether a member has an entry in `kwargs`. */
export const hasEntry = ({ mode, kind }: Member): boolean =>
  mode !== 'passive' && kind !== 'action';

/** Whether a member has a name from its `name` or its description. */
export const hasOwnName = (member: Member): boolean => member.name !== member.generatedName;

/** Gives names such as `fs_1` to members that need one. A member keeps its name while it stays. */
function generateNames(members: readonly Member[]): void {
  const taken = new Set(members.filter(hasOwnName).map(({ name }) => name));
  const unnamed: Member[] = [];
  for (const member of members) {
    if (hasOwnName(member)) continue;
    const { generatedName: name } = member;
    if (name && !taken.has(name)) taken.add(name);
    else if (name || member.kind !== 'static' || hasEntry(member)) unnamed.push(member);
  }
  const counts = new Map<string, number>();
  for (const member of unnamed) {
    const stem = member.widget.localName.replace('shao-', '').replaceAll('-', '_');
    let count = (counts.get(stem) ?? 0) + 1;
    while (taken.has(`${stem}_${count}`)) count++;
    counts.set(stem, count);
    member.generatedName = `${stem}_${count}`;
  }
}

/** A dashboard's members at one time, by name and in document order. */
export class Members implements MemberIndex {
  readonly all: readonly Member[];
  readonly byName = new Map<string, Member>();
  /** The elements by name, as `components` gives them. */
  readonly components = Object.create(null) as Record<string, HTMLElement>;
  readonly nested: DashboardHandle[] = [];
  /** Nested dashboards that share a name, each with the first of that name. */
  readonly mirrors: [first: Member, other: Member][] = [];
  /** Names used by more than one widget. */
  readonly clashes: string[] = [];

  /** `built` come from the script, in its order. `joined` are child tags. */
  constructor(built: readonly Member[] = [], joined: Iterable<Member> = []) {
    this.all = [...built, ...inDocumentOrder(joined, (member) => member.widget)];
    generateNames(this.all);
    for (const member of this.all) this.#add(member);
  }

  #add(member: Member): void {
    const { name } = member;
    const dashboard = handleOf(member);
    if (dashboard) this.nested.push(dashboard);
    if (!name) return;
    const first = this.byName.get(name);
    if (!first) {
      this.byName.set(name, member);
      this.components[name] = member.widget;
    } else if (dashboard && handleOf(first)) {
      this.mirrors.push([first, member]);
    } else {
      this.clashes.push(name);
    }
  }
}

/** The error for a name that no member has. Suggestions take long to find among thousands of names. */
export function unknownName(name: string, candidates?: Iterable<string>): string {
  const message = `No component is named "${name}".`;
  if (!candidates) return message;
  const near = nearestNames(name, candidates).join(', ');
  return `${message} ${near ? `Nearest: ${near}.` : 'There are none.'}`;
}
