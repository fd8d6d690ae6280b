// Members tell of their changes by calling their owner and their followers. Not by an event,
// since raising one is among the slowest steps of setting a value in the sliders' benchmark.
import { batch, willChange } from '../../core/changes.js';
import type { CommonProperty } from '../../core/common-properties.js';
import type { Member, Report } from './member.js';

export function reportToOwner(member: Member, report: Report): void {
  member.owner?.hear(member, report);
}

// A registered symbol, so that a link of one copy of the library can follow a member of another.
const FOLLOWERS: unique symbol = Symbol.for('shaolin.followers');

type Followable = Member & { [FOLLOWERS]?: Map<string, (() => void)[]> };

/** Calls `listener` whenever this property is being changed, before links have settled. */
export function follow(member: Followable, property: string, listener: () => void): void {
  const followers = (member[FOLLOWERS] ??= new Map());
  followers.set(property, [...(followers.get(property) ?? []), listener]);
}

export const isFollowed = (member: Followable, property: string): boolean =>
  !!member[FOLLOWERS]?.has(property);

function tellFollowers(member: Followable, property: string): void {
  for (const listener of member[FOLLOWERS]?.get(property) ?? []) listener();
}

let beingSetByLink: Member | undefined;

/** Sets a value without telling links, which know. */
export function assignByLink(member: Member, value: unknown): boolean {
  const outer = beingSetByLink;
  beingSetByLink = member;
  try {
    return member.assign(value);
  } finally {
    beingSetByLink = outer;
  }
}

/** Call inside a batch. Links then treat the value as set, even if it stays as it is. */
export function reportValueSet(member: Member): void {
  // The owner then gathers `kwargs`, which reads every member.
  if (member.owner?.followed) reportToOwner(member, { kind: 'changing' });
  if (member !== beingSetByLink) tellFollowers(member, 'value');
}

/** Call inside a batch, before a member's value changes. */
export function valueWillChange(member: Member): void {
  willChange(member);
  reportValueSet(member);
}

/** The properties by which an owner finds, sorts and links its members. */
const STRUCTURAL: ReadonlySet<string> = new Set<CommonProperty>([
  'name',
  'description',
  'mode',
  'link',
  'dlink',
  'showIf',
  'enableIf',
]);

/** Call when a property other than the value has changed. */
export function reportProperty(member: Member, property: string): void {
  if (STRUCTURAL.has(property)) reportToOwner(member, { kind: 'restructured' });
  if (isFollowed(member, property)) batch(() => tellFollowers(member, property));
}
