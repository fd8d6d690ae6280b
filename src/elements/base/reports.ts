// Members tell of their changes by an event on their own element. It does not bubble: whoever cares
// listens on that element, which works in a closed shadow root and wherever the element is moved.
import { batch, willChange } from '../../core/changes.js';
import type { CommonProperty } from '../../core/common-properties.js';
import type { Change, Member } from './member.js';

export type Report =
  /** A property is being changed in the open batch. Links have yet to settle. */
  | { kind: 'changing'; property: string }
  /** The value has changed and links have settled. It comes before observers and `shao-change`. */
  | { kind: 'changed'; change: Change }
  /** The value of a member inside this one has changed, at any depth. */
  | { kind: 'changed-inside'; member: Member }
  /** Its name, mode, links or conditions have changed. With `newKeys`, its value has other keys than before. */
  | { kind: 'restructured'; newKeys?: boolean }
  /** It has become valid or invalid. */
  | { kind: 'validity' };

const REPORT = 'shao-report';

class ReportEvent extends Event {
  readonly member: Member;
  readonly report: Report;

  constructor(member: Member, report: Report) {
    super(REPORT);
    this.member = member;
    this.report = report;
  }
}

export type ReportListener = (event: ReportEvent) => void;

export function listenTo(member: Member, listener: ReportListener): void {
  member.widget.addEventListener(REPORT, listener as EventListener);
}

export function stopListeningTo(member: Member, listener: ReportListener): void {
  member.widget.removeEventListener(REPORT, listener as EventListener);
}

function send(member: Member, report: Report): void {
  member.widget.dispatchEvent(new ReportEvent(member, report));
}

/** Sends a report that only an owner listens for. */
export function reportToOwner(member: Member, report: Report): void {
  if (member.owner) send(member, report);
}

// An event for each property of each widget would slow a long script down, so `changing` is sent
// only for the properties that somebody has asked for. They are kept on the member under this key.
const FOLLOWED: unique symbol = Symbol.for('shaolin.followed');

type Followable = Member & { [FOLLOWED]?: Set<string> };

/** Has a member send `changing` for this property from now on. */
export function follow(member: Followable, property: string): void {
  (member[FOLLOWED] ??= new Set()).add(property);
}

export const isFollowed = (member: Followable, property: string): boolean =>
  !!member[FOLLOWED]?.has(property) || (property === 'value' && !!member.owner?.followed);

let beingSetByLink: Member | undefined;

/** Sets a value without telling links, which know. An event at each link would slow a long chain. */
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
  const needed = member === beingSetByLink ? member.owner?.followed : isFollowed(member, 'value');
  if (needed) send(member, { kind: 'changing', property: 'value' });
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
  if (isFollowed(member, property)) batch(() => send(member, { kind: 'changing', property }));
}
