import { CONDITIONS, type ConditionProperty } from '../core/common-properties.js';
import { messageOf } from '../core/errors.js';
import { connect, type Link } from '../core/links.js';
import type { Port } from '../core/port.js';
import type { Member } from '../elements/base/member.js';
import { isPages } from '../elements/layout/pages.js';
import { portFor } from '../ports/port-for.js';
import { snakeCase } from '../shaoscript/keys.js';
import { readCondition } from './condition.js';
import type { Members } from './members.js';

// Each error comes with near names, which take long to find among thousands.
const MAX_PROBLEMS = 5;

/** Whether a condition sets the property. It then follows from the values, and is neither saved nor restored. */
export const isGoverned = ({ settings }: Member, property: string): boolean =>
  Object.entries(CONDITIONS).some(([key, governed]) => governed === property && settings[key]);

/** Keeps a member's `visible` or `disabled` in step with a condition. */
class Switch {
  readonly #member: Member;
  readonly #key: ConditionProperty;
  #live?: { text: string; source: Port; link: Link; before: unknown };

  constructor(member: Member, key: ConditionProperty) {
    this.#member = member;
    this.#key = key;
  }

  /** Throws if the condition cannot be read. */
  follow({ components }: Members, suggest: boolean): void {
    const member = this.#member;
    const text = String(member.settings[this.#key]).trim();
    const { source: endpoint, holdsFor, doubt } = readCondition(components, text, suggest);
    const source = portFor(endpoint);
    if (text === this.#live?.text && source === this.#live.source) return;
    this.release();
    const warning = doubt?.();
    if (warning) console.warn(`<shao-dashboard> ${snakeCase(this.#key)}=${text}: ${warning}`);
    const property = CONDITIONS[this.#key];
    const before: unknown = Reflect.get(member, property);
    const target: Port = {
      get: () => Reflect.get(member, property),
      set: (holds) => this.#write(property === 'disabled' ? !holds : holds),
      listen() {},
      fail: (error) => member.fail(error),
    };
    this.#live = { text, source, before, link: connect(source, target, false, holdsFor) };
  }

  /** Gives the property back the value that it had. */
  release(): void {
    const live = this.#live;
    this.#live = undefined;
    live?.link.unlink();
    if (live) this.#write(live.before);
  }

  #write(value: unknown): boolean {
    const written = Reflect.set(this.#member, CONDITIONS[this.#key], value);
    const box = this.#member.widget.parentElement;
    if (box && isPages(box)) box.pagesChanged();
    return written;
  }
}

/** Shows and enables a dashboard's members as their `show_if` and `enable_if` say. */
export class Conditions {
  readonly #switches = { showIf: new Map<Member, Switch>(), enableIf: new Map<Member, Switch>() };

  /** Brings the conditions in line with the members. Returns why the first few cannot be used. */
  refresh(members: Members): string[] {
    const problems: string[] = [];
    for (const key of ['showIf', 'enableIf'] as const) {
      for (const each of this.#switchesFor(members, key)) {
        try {
          each.follow(members, problems.length < MAX_PROBLEMS);
        } catch (error) {
          each.release();
          problems.push(`${snakeCase(key)}: ${messageOf(error)}`);
        }
      }
    }
    return problems.slice(0, MAX_PROBLEMS);
  }

  /** Those that stay are kept, and the rest released. */
  #switchesFor({ all }: Members, key: ConditionProperty): Switch[] {
    const before = this.#switches[key];
    const now = (this.#switches[key] = new Map<Member, Switch>());
    for (const member of all) {
      if (member.settings[key]) now.set(member, before.get(member) ?? new Switch(member, key));
    }
    for (const [member, old] of before) if (!now.has(member)) old.release();
    return [...now.values()];
  }
}
