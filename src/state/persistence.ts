import { isPlainObject } from '../core/equal.js';
import { messageOf, refuse } from '../core/errors.js';
import type { ShaoComponent } from '../elements/base/component.js';
import type { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import { isDashboard } from '../elements/dashboard/members.js';
import { Restoration } from './snapshot.js';
import { scheduleWrite, STORES, type Store } from './storage.js';

/** The components with a value to save, by dotted path. */
function savable(dashboard: ShaoDashboard, prefix = ''): [string, ShaoComponent][] {
  return [...dashboard.members.byName].flatMap(([name, member]): [string, ShaoComponent][] => {
    if (isDashboard(member)) return savable(member as ShaoDashboard, `${prefix}${name}.`);
    return member.savedValue === undefined ? [] : [[prefix + name, member]];
  });
}

/** Keeps the changed values of one dashboard under one key of a store. */
export class Persistence {
  readonly #dashboard: ShaoDashboard;
  readonly #store: Store;
  readonly #key: string;
  /** Changes not yet written. Undefined removes a value. */
  readonly #unwritten = new Map<string, unknown>();
  /** Only these are saved: the others would overwrite what they have not been given yet. */
  #restored = new WeakSet<ShaoComponent>();
  #page = '';
  #failed = false;

  constructor(dashboard: ShaoDashboard, kind: keyof typeof STORES, name: string) {
    this.#dashboard = dashboard;
    this.#store = STORES[kind];
    this.#key = `shao.${name}`;
  }

  /** Gives stored values to the components that have not had theirs, or with `again`, to all. */
  restore(again = false): void {
    if (again) this.#restored = new WeakSet();
    const fresh = savable(this.#dashboard).filter(([, member]) => !this.#restored.has(member));
    if (!fresh.length) return;
    const stored = this.#read();
    const restoration = new Restoration();
    const problems = restoration.run(() => {
      for (const [path, member] of fresh) {
        if (stored.has(path)) restoration.value(path, member, stored.get(path));
      }
    });
    for (const [, member] of fresh) this.#restored.add(member);
    if (problems.length) this.#dashboard.fail(`Stored values: ${problems.join('\n')}`);
  }

  save(path: string, member: ShaoComponent): void {
    if (this.#restored.has(member)) this.#note(path, member.savedValue);
  }

  /** Drops the stored values of the components that are here, and keeps those of absent ones. */
  forget(): void {
    for (const [path] of savable(this.#dashboard)) this.#note(path, undefined);
  }

  #note(path: string, value: unknown): void {
    this.#unwritten.set(path, value);
    this.#page = location.pathname;
    scheduleWrite(this.#write);
  }

  #read(): Map<string, unknown> {
    let stored: Record<string, unknown> = {};
    try {
      const parsed: unknown = JSON.parse(this.#store.read(this.#key) ?? '{}');
      stored = isPlainObject(parsed) ? parsed : refuse(parsed, 'an object');
    } catch (error) {
      this.#fail('read', error);
    }
    return new Map(
      [...new Map([...Object.entries(stored), ...this.#unwritten])].filter(
        ([, value]) => value !== undefined,
      ),
    );
  }

  // Reads first, to keep the values of absent components and those that another tab has written.
  readonly #write = (): void => {
    // A router may have gone to another page since the change.
    if (this.#store === STORES.url && this.#page !== location.pathname) return;
    const values = this.#read();
    try {
      this.#store.write(this.#key, values.size ? JSON.stringify(Object.fromEntries(values)) : null);
      this.#unwritten.clear();
      this.#failed = false;
    } catch (error) {
      this.#fail('saved', error);
    }
  };

  /** Says so once, not on each change. */
  #fail(action: string, error: unknown): void {
    if (!this.#failed)
      this.#dashboard.fail(`The values of "${this.#key}" cannot be ${action}: ${messageOf(error)}`);
    this.#failed = true;
  }
}
