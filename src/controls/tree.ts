import { batch, isAnnouncing } from '../core/changes.js';
import { isObject, isPlainObject } from '../core/equal.js';
import type { Backing } from '../dashboard/backing.js';
import type { ShaoDashboard } from '../dashboard/dashboard.js';
import type { Kwargs } from '../dashboard/run-context.js';
import type { Member } from '../elements/base/member.js';
import { Branch, type BranchHost } from './branch.js';
import { Property, type Holder } from './property.js';
import { Row } from './row.js';
import { Sight } from './sight.js';

/** Folders that no spec describes are filled a level at a time, for as long as the rows stay so few. */
const ROWS_AT_ONCE = 200;

/** The rows and folders of `controls`, as what backs its dashboard. */
export class Tree implements Backing, BranchHost {
  isShowing = false;
  readonly #root: Branch;
  readonly #rows = new Map<Member, Row>();
  readonly #sight: Sight;

  /** Throws for a bad spec. */
  constructor(dashboard: ShaoDashboard, object: object, spec?: Holder) {
    this.#sight = new Sight(dashboard, (work) => this.showing(work));
    this.#root = new Branch(new Property(object), dashboard, this, spec);
    this.#root.fill();
    this.#openSmallLevels(object);
  }

  added(row: Row): void {
    this.#rows.set(row.member, row);
    this.#sight.add(row);
  }

  removed(row: Row): void {
    this.#rows.delete(row.member);
    this.#sight.delete(row);
  }

  acted(): void {
    this.#sight.wake();
  }

  showing(work: () => void): void {
    const outer = this.isShowing;
    this.isShowing = true;
    try {
      batch(work);
    } finally {
      this.isShowing = outer;
    }
  }

  refresh(): void {
    // An observer that reads the state would otherwise hear of a clock again and again.
    if (this.isShowing || isAnnouncing()) return;
    this.showing(() => [...this.#rows.values()].forEach((row) => row.poll()));
  }

  holderOf(member: Member): object | undefined {
    return this.#rows.get(member)?.holder;
  }

  isUnsaved(member: Member): boolean {
    return this.#rows.get(member)?.isSaved === false;
  }

  isEcho(member: Member): boolean {
    return !!this.#rows.get(member)?.isEcho;
  }

  toKwargs(byName: Kwargs): Kwargs {
    const others = new Map(Object.entries(byName));
    const gather = ({ children }: Branch): Kwargs => {
      const entries = [...children].flatMap(([key, child]): [string, unknown][] => {
        const isWanted = others.delete(child.property.name);
        if (child instanceof Branch) return [[key, gather(child)]];
        return isWanted ? [[key, child.value]] : [];
      });
      return Object.fromEntries(entries);
    };
    const own = gather(this.#root);
    // What is left are widgets that the page has added to the dashboard.
    return { ...own, ...Object.fromEntries(others) };
  }

  toNames(kwargs: unknown): unknown {
    const flatten = (values: object, prefix: string): [string, unknown][] =>
      Object.entries(values).flatMap(([key, value]) => {
        const isFolder = this.#find(prefix + key) instanceof Branch && isObject(value);
        return isFolder ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]];
      });
    return isPlainObject(kwargs) ? Object.fromEntries(flatten(kwargs, '')) : kwargs;
  }

  provide(names: Iterable<string>): void {
    for (const name of names) this.#find(name);
  }

  /** The row or the folder of a dotted path. The folders on the way are filled. */
  #find(path: string, branch = this.#root): Row | Branch | undefined {
    // Keys may hold dots themselves, so each dot is tried in turn.
    for (const { index } of path.matchAll(/\./g)) {
      const child = branch.child(path.slice(0, index));
      if (child instanceof Branch) return this.#find(path.slice(index + 1), child);
    }
    return branch.child(path);
  }

  /** A folder for an object that has one already stays closed, which ends cycles. */
  #openSmallLevels(object: object): void {
    const seen = new Set<unknown>([object]);
    const isNew = ({ object, hasSpec }: Branch): boolean => {
      const wasSeen = seen.has(object);
      seen.add(object);
      return hasSpec || !wasSeen;
    };
    let count = 0;
    for (
      let level = this.#root.folders;
      level.length;
      level = level.flatMap((each) => each.folders)
    ) {
      level = level.filter(isNew);
      const unspecified = level.filter(({ hasSpec }) => !hasSpec);
      count += unspecified.reduce((sum, { keys }) => sum + keys.length, 0);
      if (count > ROWS_AT_ONCE) level = level.filter(({ hasSpec }) => hasSpec);
      else for (const branch of unspecified) branch.open();
    }
  }
}
