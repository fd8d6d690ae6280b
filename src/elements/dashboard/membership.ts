import { batch, linkHooks, willChange } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import type { Spec } from '../../shaoscript/spec.js';
import { placeChildren } from '../base/children.js';
import { ownerless, type Change, type ShaoComponent } from '../base/component.js';
import type { Owner } from '../base/context.js';
import { patch } from '../base/dom.js';
import { provideOwner } from '../base/provider.js';
import { adopt, componentOf, foreignTags } from '../foreign/adopt.js';
import { Builder } from './builder.js';
import type { ShaoDashboard } from './dashboard.js';
import { hasEntry, Members } from './members.js';

interface MembershipHooks {
  /** The members have been indexed anew. `entriesChanged` tells whether `kwargs` has other keys. */
  settled(members: Members, entriesChanged: boolean): void;
  changed(member: ShaoComponent, change: Change): void;
  validityChanged(member: ShaoComponent): void;
}

function deepestFocus(root: DocumentOrShadowRoot | null): HTMLElement | undefined {
  const active = root?.activeElement as HTMLElement | null | undefined;
  return active ? (deepestFocus(active.shadowRoot) ?? active) : undefined;
}

/** Moving an element takes its focus, and a new box shows its children only once it has rendered. */
async function restoreFocus(element: HTMLElement, built: ShaoComponent[]): Promise<void> {
  await Promise.all(built.map((box) => box.firstChild && box.updateComplete));
  if (document.activeElement === document.body) element.focus();
}

/** Sets of components that a newly connected dashboard may be nearer to than what they found. */
const unclaimed = new Set<Set<ShaoComponent>>();

function claimLatecomers(): void {
  if (!unclaimed.size) return;
  const components = [...unclaimed].flatMap((set) => [...set]);
  unclaimed.clear();
  for (const component of components) component.findOwner();
}

/** Keeps track of who belongs to a dashboard, from a script or from child tags. */
export class Membership implements Owner {
  readonly host: ShaoDashboard;
  /** Holds the tree of the script. */
  readonly tree = document.createElement('div');
  readonly #hooks: MembershipHooks;
  readonly #members = new Members();
  readonly #builder = new Builder();
  #stale = false;
  #scheduled = false;
  #settling = false;
  building = false;
  /** The members that are in `kwargs`, and their names. */
  #entries: unknown[][] = [[], []];
  /** The entries of a nested dashboard have changed. */
  #innerChange = false;

  constructor(host: ShaoDashboard, hooks: MembershipHooks) {
    this.host = host;
    this.#hooks = hooks;
    provideOwner(host, this);
    // The tree is not inside the host until that has rendered.
    provideOwner(this.tree, this);
  }

  /** The members, up to date. */
  get members(): Members {
    claimLatecomers();
    const { host } = this;
    // Outside a page, children come and go without a word.
    if (!host.isConnected && !this.#settling && (host.firstElementChild || this.joined.size)) {
      const { all } = this.#members;
      this.gather();
      this.#members.index();
      // A look that finds nothing new must be no news to a dashboard around this one, which may look again.
      this.#stale ||= !same(all, this.#members.all);
    }
    return this.#settle();
  }

  get joined(): Set<ShaoComponent> {
    return this.#members.joined;
  }

  add(member: ShaoComponent): void {
    if (!member.pinned) this.#members.joined.add(member);
    member.disableBy(this, this.host.inactive);
    // One that has never been invalid has no anchor, and asking the browser is slow.
    if ('validityAnchor' in member) this.#hooks.validityChanged(member);
    this.restructure();
  }

  remove(member: ShaoComponent): void {
    const members = this.#members;
    // Another dashboard has taken an element that this one was given in an array.
    if (!members.joined.delete(member) && member.pinned) {
      members.built = members.built.filter((other) => other !== member);
    }
    member.owner = undefined;
    member.disableBy(this, false);
    this.#hooks.validityChanged(member);
    this.restructure();
  }

  restructure(valueChanged = false): void {
    this.#stale = true;
    this.#innerChange ||= valueChanged;
    if (this.#scheduled) return;
    this.#scheduled = true;
    const { arriving } = this;
    const settle = (): void => {
      this.#scheduled = false;
      this.#stale ||= arriving;
      this.#settle();
    };
    // The page's parser adds child tags one at a time: indexing after each would be quadratic.
    if (arriving) document.addEventListener('DOMContentLoaded', settle, { once: true });
    else queueMicrotask(settle);
  }

  /** Whether the page's parser may still be adding child tags. */
  get arriving(): boolean {
    return document.readyState === 'loading' && this.host.isConnected;
  }

  willChange(): void {
    const { host } = this;
    // The dashboard's own value is gathered only if something follows it.
    if (!host.owner && !linkHooks.isLinked?.(host, 'value')) return;
    willChange(host);
    host.owner?.willChange();
    linkHooks.changed?.(host, 'value');
  }

  changed(member: ShaoComponent, change: Change): void {
    if (!this.building) this.#builder.touched.add(member);
    this.#hooks.changed(member, change);
  }

  validityChanged(member: ShaoComponent): void {
    this.#hooks.validityChanged(member);
  }

  /** Replaces the script's tree, keeping the components whose name and kind stay, and the focus. */
  build(spec?: Spec): void {
    const members = this.#members;
    const focused = deepestFocus(this.host.shadowRoot);
    const built: ShaoComponent[] = [];
    this.building = true;
    batch(() => {
      const found = (component: ShaoComponent): void => {
        if (component.owner !== this || !component.pinned) component.setOwner(undefined);
        component.pinned = true;
        component.setOwner(this);
        built.push(component);
      };
      if (!spec) this.#builder.forget();
      placeChildren(this.tree, spec ? [this.#builder.build(spec, found)] : []);
      const kept = new Set(built);
      for (const component of members.built) {
        if (kept.has(component)) continue;
        component.pinned = false;
        component.setOwner(undefined);
        if (component.widget.isConnected) component.widget.remove();
      }
      members.built = built;
    });
    this.building = false;
    this.restructure();
    // Elements from a real array may hold widgets of their own.
    if (spec && typeof this.host.shaoscript !== 'string') this.gather(this.tree);
    if (focused) void restoreFocus(focused, built);
    this.#settle();
  }

  /**
   * Has components look for their dashboard again. They do so themselves when they connect, which
   * misses a dashboard that comes later, one that is not in a page, and elements that are not ours.
   */
  gather(root: Element = this.host): void {
    for (const member of this.#members.joined) if (!member.isConnected) member.findOwner(true);
    for (const element of root.querySelectorAll('*')) {
      const component =
        foreignTags.has(element.localName) && element.matches(':defined')
          ? adopt(element)
          : componentOf(element);
      if (component && (!component.isConnected || component.owner !== this))
        component.findOwner(true);
    }
  }

  /** Call when the dashboard connects. */
  connected(): void {
    for (const member of this.joined) if (!member.widget.isConnected) member.findOwner();
    if (this.host.firstElementChild) {
      // Its children may not have been upgraded yet.
      if (foreignTags.size) queueMicrotask(() => this.gather());
      if (!unclaimed.size) queueMicrotask(claimLatecomers);
      unclaimed.add((this.host.owner as Membership | undefined)?.joined ?? ownerless);
    }
    this.restructure();
  }

  #settle(): Members {
    const members = this.#members;
    if (!this.#stale || this.#settling) return members;
    this.#settling = true;
    try {
      members.index();
      for (const { widget, name } of members.built)
        patch(widget, { part: name.replace(/\s/g, '_') });
      const named = members.all.filter(hasEntry);
      const entries = [named, named.map(({ name }) => name)];
      const entriesChanged = this.#innerChange || !same(entries, this.#entries);
      this.#entries = entries;
      this.#stale = this.#innerChange = false;
      this.#hooks.settled(members, entriesChanged);
    } finally {
      this.#settling = false;
    }
    return members;
  }
}
