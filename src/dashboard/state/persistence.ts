import { same } from '../../core/equal.js';
import type { Member } from '../../elements/base/member.js';
import { isDashboard, type DashboardHandle } from '../handle.js';
import { memberPaths } from './paths.js';
import { Restoration } from './restoration.js';
import { StoredValues } from './stored-values.js';

/** What is known of a component that has been given its stored value. */
interface Restored {
  path: string;
  /** Its value without the stored one. */
  unstored: unknown;
}

/** The dashboard that last took up each place and name. */
const keepers = new Map<string, WeakRef<Persistence>>();

/** Keeps a dashboard's values in the place that its `persist` names. */
export class Persistence {
  readonly #dashboard: DashboardHandle;
  #stored?: StoredValues;
  #storedAs = '';
  /** The members that have had their stored value. Saving another would overwrite it unread. */
  #restored = new WeakMap<Member, Restored>();
  /** Components that changed while this module was loading. */
  #changedEarly?: WeakSet<Member> = new WeakSet();
  /** Whether the dashboard was reset before its place of storage was known. */
  #resetEarly = false;
  /** The values that the last reset gave. */
  #resetValues = new WeakMap<Member, unknown>();

  constructor(dashboard: DashboardHandle) {
    this.#dashboard = dashboard;
  }

  /** Components have come, gone or been renamed, or `persist` or the name has changed. */
  refresh(): void {
    const dashboard = this.#dashboard;
    const { ready, ownName } = dashboard;
    const { persist, id, isConnected } = dashboard.element;
    const name = ownName || id;
    // Before it is ready, the root component that names it may be yet to come.
    const storedAs = persist && ready ? `${persist} ${name}` : '';
    if (storedAs !== this.#storedAs) {
      this.#storedAs = storedAs;
      this.#restored = new WeakMap();
      this.#stored =
        persist && storedAs && name
          ? new StoredValues(persist, name, (message) => dashboard.fail(message))
          : undefined;
      if (storedAs && !name)
        dashboard.fail('persist needs a name: give the dashboard a name or an id.');
      if (this.#stored) this.#claim(name);
      dashboard.backing?.provide(this.#stored?.read().keys() ?? []);
    }
    if (this.#stored && this.#resetEarly) this.#dropStored();
    this.#restore();
    if (isConnected && persist === 'url') addEventListener('popstate', this);
    else removeEventListener('popstate', this);
  }

  /** Puts the stored values on top of a state that the page has just set. */
  restoreAll(): void {
    this.#restored = new WeakMap();
    this.#restore();
  }

  save(member: Member): void {
    this.#changedEarly?.add(member);
    const restored = this.#restored.get(member);
    if (!restored) return;
    // A reset that an observer makes is announced after `forget`, and must not be stored anew.
    const value = member.savedValue;
    if (same(value, this.#resetValues.get(member))) return;
    this.#resetValues.delete(member);
    this.#stored?.set(restored.path, value);
  }

  /** The dashboard has been reset. */
  forget(): void {
    this.#resetEarly = !this.#stored;
    if (!this.#stored) return;
    this.#dropStored();
    for (const [path, member] of this.#savable()) {
      this.#resetValues.set(member, member.savedValue);
      this.#restored.set(member, { path, unstored: member.savedValue });
    }
  }

  /** Back or Forward: shows the values of the address that the visitor has gone to. */
  handleEvent(): void {
    if (!this.#stored?.followAddress()) return;
    const before = this.#restored;
    this.#restored = new WeakMap();
    this.#restore(before);
  }

  /** Warns if another dashboard has this name, as two made from one script do by their root. */
  #claim(name: string): void {
    const other = keepers.get(this.#storedAs)?.deref();
    keepers.set(this.#storedAs, new WeakRef(this));
    if (!other || other === this || other.#storedAs !== this.#storedAs) return;
    if (!other.#dashboard.element.isConnected) return;
    console.warn(`Two dashboards named "${name}" share stored values. Give one another name.`);
  }

  #savable(): [string, Member][] {
    return memberPaths(this.#dashboard).filter(
      ([, member]) => !isDashboard(member) && member.savedValue !== undefined,
    );
  }

  /** Drops the values of the components that are here, and keeps those of absent ones. */
  #dropStored(): void {
    this.#resetEarly = false;
    for (const [path] of this.#savable()) this.#stored!.set(path, undefined);
  }

  /** Gives stored values to the components that have not had theirs under their present path. */
  #restore(before?: WeakMap<Member, Restored>): void {
    const stored = this.#stored;
    if (!stored) return;
    const fresh = this.#savable().filter(
      ([path, member]) => this.#restored.get(member)?.path !== path,
    );
    if (!fresh.length) return;
    const changedEarly = this.#changedEarly;
    this.#changedEarly = undefined;
    this.#resetValues = new WeakMap();
    const values = stored.read();
    const restored = new Map<Member, Restored>();
    const { backing } = this.#dashboard;
    const restoration = new Restoration();
    restoration.run(() => {
      for (const [path, member] of fresh) {
        this.#restored.delete(member);
        const value = member.savedValue;
        // A value that someone set while this module loaded wins over the stored one. New options or
        // bounds change a value too, so it counts as set only if a reset gives another.
        if (changedEarly?.has(member)) member.reset();
        const chosen = !same(value, member.savedValue);
        const { unstored } = before?.get(member) ?? { unstored: member.savedValue };
        restored.set(member, { path, unstored });
        if (chosen) {
          stored.set(path, value);
          restoration.value(path, member, value);
        } else if (values.has(path)) restoration.value(path, member, values.get(path));
        else if (!same(value, unstored) && !backing?.isEcho(member)) member.assign(unstored);
      }
    });
    for (const [member, known] of restored) this.#restored.set(member, known);
    const { problems } = restoration;
    if (problems.length) this.#dashboard.fail(`Stored values: ${problems.join('\n')}`);
  }
}
