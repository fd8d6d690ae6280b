import { batch } from '../core/changes.js';
import { messageOf } from '../core/errors.js';
import { settleLinks, type Link, type Transform } from '../core/links.js';
import type { Member } from '../elements/base/member.js';
import { portFor } from '../ports/port-for.js';
import type { Members } from './members.js';
import { NamedLink } from './named-link.js';
import { resolve, type Components, type Reference } from './references.js';

// Each error comes with near names, which take long to find among thousands.
const MAX_PROBLEMS = 5;

/** Keeps a dashboard's links in step with its members. */
export class Links {
  readonly #components: () => Components;
  /** Those made by `link()` and `dlink()`. */
  readonly #made = new Set<NamedLink>();
  /** Those that follow from a member's `link` and `dlink` properties, or from a mirrored name. */
  #implied = new Map<Member, NamedLink[]>();

  constructor(components: () => Components) {
    this.#components = components;
  }

  add(first: Reference, second: Reference, twoWay: boolean, transform?: Transform): Link {
    const link = new NamedLink(first, second, twoWay, transform);
    link.connect(this.#components(), true);
    this.#made.add(link);
    return { unlink: () => this.#drop(link) };
  }

  /** Removes the links between two ends, whichever way they run. */
  remove(a: Reference, b: Reference): void {
    const ports = [a, b].map((end) => portFor(resolve(this.#components(), end, true)));
    for (const link of this.#made) if (link.joins(ports)) this.#drop(link);
    for (const [member, links] of this.#implied) {
      for (const link of links.filter((each) => each.joins(ports))) {
        link.disconnect();
        // Otherwise the next refresh would make the link again.
        const isByProperty = typeof link.references[0] === 'string';
        if (isByProperty) member.settings[link.twoWay ? 'link' : 'dlink'] = undefined;
      }
    }
  }

  /** Runs `work` with no links, then makes them again one by one as at the start. All is one change. */
  remakeAfter(work: () => void): void {
    const all = [...this.#implied.values(), [...this.#made]].flat();
    const connected = all.filter((link) => link.isConnected);
    batch(() => {
      for (const link of connected) link.disconnect();
      try {
        work();
      } finally {
        for (const link of connected) {
          settleLinks();
          this.#tryToConnect(link, false);
        }
      }
    });
  }

  /** Brings the links in line with the members. Returns why the first few could not be made. */
  refresh(members: Members): string[] {
    for (const link of this.#made) {
      if (link.hasLostElement) this.#drop(link);
      else if (!link.holds) this.#tryToConnect(link, false);
    }
    const problems: string[] = [];
    for (const link of this.#updateImplied(members)) {
      if (link.holds) continue;
      const hasRoom = problems.length < MAX_PROBLEMS;
      const problem = this.#tryToConnect(link, hasRoom);
      if (problem && hasRoom) problems.push(problem);
    }
    return problems;
  }

  /** Returns the links that the members now imply. Those that stay are kept, and the rest undone. */
  #updateImplied({ all, mirrors }: Members): NamedLink[] {
    const before = this.#implied;
    const unwanted = new Set([...before.values()].flat());
    const wanted: NamedLink[] = [];
    this.#implied = new Map();
    const imply = (source: Reference, member: Member, twoWay: boolean): void => {
      const isSame = (old: NamedLink): boolean =>
        old.references[0] === source && old.twoWay === twoWay;
      const link = before.get(member)?.find(isSame) ?? new NamedLink(source, member.widget, twoWay);
      unwanted.delete(link);
      wanted.push(link);
      this.#implied.set(member, [...(this.#implied.get(member) ?? []), link]);
    };
    for (const member of all) {
      const { link, dlink } = member.settings;
      if (link) imply(String(link), member, true);
      if (dlink) imply(String(dlink), member, false);
    }
    for (const [first, other] of mirrors) imply(first.widget, other, true);
    for (const link of unwanted) link.disconnect();
    return wanted;
  }

  /** Returns why it could not be connected. */
  #tryToConnect(link: NamedLink, suggest: boolean): string | undefined {
    try {
      link.connect(this.#components(), suggest);
    } catch (error) {
      return `Link: ${messageOf(error)}`;
    }
  }

  #drop(link: NamedLink): void {
    link.disconnect();
    this.#made.delete(link);
  }
}
