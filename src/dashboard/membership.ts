import { same } from '../core/equal.js';
import { provideOwner } from '../elements/base/context.js';
import type { Member, Owner, Report } from '../elements/base/member.js';
import { checkOwner, findOwner, noticesMoves, ownerless } from '../elements/base/ownership.js';
import { isFollowed } from '../elements/base/reports.js';
import { adoptIfWord, hasForeignTags } from '../ports/adopt.js';
import type { Spec } from '../shaoscript/spec.js';
import type { Host } from './host.js';
import { recheckNow, recheckSoon } from './latecomers.js';
import { hasEntry, Members } from './members.js';
import { ScriptTree } from './script-tree.js';

interface MembershipListener {
  /** The members have been indexed anew. `newKeys` tells whether `kwargs` has other entries now. */
  indexed(members: Members, newKeys: boolean): void;
  reported(member: Member, report: Report): void;
}

/** Keeps track of who belongs to a dashboard, from a script or from child tags, and listens to them. */
export class Membership implements Owner {
  readonly host: Host;
  readonly tree: ScriptTree = new ScriptTree(this);
  readonly joined = new Set<Member>();
  readonly #listener: MembershipListener;
  #members = new Members();
  #stale = false;
  #scheduled = false;
  #indexing = false;
  /** The members that were in `kwargs` at the last index, and their names. */
  #entries: [Member[], string[]] = [[], []];
  /** Whether a nested dashboard has had new keys since the last index. */
  #newKeysInside = false;

  constructor(host: Host, listener: MembershipListener) {
    this.host = host;
    this.#listener = listener;
    provideOwner(host, this);
  }

  /** The members, up to date. */
  get members(): Members {
    recheckNow();
    const { host } = this;
    const mayHaveChildTags = host.firstElementChild || this.joined.size;
    // Outside a page no element callbacks fire, so the only way to know the children is to look.
    if (!host.isConnected && mayHaveChildTags && !this.#indexing) {
      this.gather();
      // Mark stale only if the members changed, or nested dashboards re-index each other for ever.
      const found = new Members(this.tree.members, this.joined);
      this.#stale ||= !same(found.all, this.#members.all);
    }
    this.#indexIfStale();
    return this.#members;
  }

  get building(): boolean {
    return this.tree.building;
  }

  get followed(): boolean {
    return !!this.host.owner || isFollowed(this.host, 'value');
  }

  /** Whether the page's parser may still be adding child tags. */
  get arriving(): boolean {
    return document.readyState === 'loading' && this.host.isConnected;
  }

  add(member: Member): void {
    if (!member.pinned) this.joined.add(member);
    member.disableBy(this, this.host.inactive);
    if (member.invalidity) this.#listener.reported(member, { kind: 'validity' });
    this.markStale();
  }

  remove(member: Member): void {
    if (!this.joined.delete(member) && member.pinned) this.tree.drop(member);
    member.disableBy(this, false);
    this.#listener.reported(member, { kind: 'validity' });
    this.markStale();
  }

  /** Has the members indexed again: when they are next read, or else at the end of this tick. */
  markStale(): void {
    this.#stale = true;
    if (this.#scheduled) return;
    this.#scheduled = true;
    const { arriving } = this;
    const index = (): void => {
      this.#scheduled = false;
      // An index made while the page was being parsed did not count as ready, so make another.
      this.#stale ||= arriving;
      this.#indexIfStale();
    };
    // The page's parser adds child tags one at a time: indexing after each would be quadratic.
    if (arriving) document.addEventListener('DOMContentLoaded', index, { once: true });
    else queueMicrotask(index);
  }

  /** Makes the members that a script describes, or with none removes them. */
  build(spec?: Spec): void {
    this.tree.build(spec, this.host.shadowRoot);
    this.markStale();
    // Elements from a real array may hold widgets of their own.
    if (spec && typeof this.host.shaoscript !== 'string') this.gather(this.tree.element);
    this.#indexIfStale();
  }

  /** Has the members that do not notice their own moves look for their dashboard again. */
  gather(root: Element = this.host): void {
    for (const member of this.joined) if (!noticesMoves(member)) checkOwner(member);
    for (const element of root.querySelectorAll('*')) {
      const member = adoptIfWord(element);
      if (member && (!noticesMoves(member) || member.owner !== this)) checkOwner(member);
    }
  }

  /** Call when nodes inside the dashboard have come or gone. */
  childrenChanged(): void {
    // Our own elements have told of that themselves.
    if (!hasForeignTags()) return;
    this.gather();
    this.markStale();
  }

  /** Call when the dashboard connects. */
  connected(): void {
    const { host } = this;
    for (const member of this.joined) if (!member.widget.isConnected) findOwner(member);
    if (host.firstElementChild) {
      // Later, since its children may not have been upgraded yet.
      if (hasForeignTags()) queueMicrotask(() => this.gather());
      // What is inside it now belonged to the dashboard further out, or to none.
      recheckSoon(host.owner?.joined ?? ownerless);
    }
    this.markStale();
  }

  /** Call when the dashboard has been disabled or enabled. */
  passDisabled(): void {
    for (const member of this.members.all) member.disableBy(this, this.host.inactive);
  }

  hear(member: Member, report: Report): void {
    if (report.kind === 'restructured') {
      this.#newKeysInside ||= !!report.newKeys;
      return this.markStale();
    }
    if (report.kind === 'changed') this.tree.valueChanged(member);
    this.#listener.reported(member, report);
  }

  #indexIfStale(): void {
    if (!this.#stale || this.#indexing) return;
    this.#indexing = true;
    try {
      const members = (this.#members = new Members(this.tree.members, this.joined));
      this.tree.nameParts();
      const before = this.#entries;
      const inKwargs = members.all.filter(hasEntry);
      this.#entries = [inKwargs, inKwargs.map(({ name }) => name)];
      const newKeys = this.#newKeysInside || !same(before, this.#entries);
      this.#stale = this.#newKeysInside = false;
      this.#listener.indexed(members, newKeys);
    } finally {
      this.#indexing = false;
    }
  }
}
