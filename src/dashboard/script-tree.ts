import { batch } from '../core/changes.js';
import { placeChildren } from '../elements/base/children.js';
import { provideOwner } from '../elements/base/context.js';
import { patch } from '../elements/base/dom.js';
import type { Member, Owner } from '../elements/base/member.js';
import { setOwner } from '../elements/base/ownership.js';
import type { Spec } from '../shaoscript/spec.js';
import { Builder } from './builder.js';

function deepestFocus(root: DocumentOrShadowRoot | null): HTMLElement | undefined {
  const active = root?.activeElement as HTMLElement | null | undefined;
  return active ? (deepestFocus(active.shadowRoot) ?? active) : undefined;
}

/** Moving an element takes its focus. It can take it again once the new boxes around it have rendered. */
async function restoreFocus(element: HTMLElement, members: readonly Member[]): Promise<void> {
  const boxes = members.map(({ widget }) => widget).filter((widget) => widget.firstChild);
  await Promise.all(boxes.map((box) => Reflect.get(box, 'updateComplete')));
  const { activeElement, body } = element.ownerDocument;
  if (activeElement === body) element.focus();
}

/** The elements that a dashboard's script describes. They stay its members wherever they are moved. */
export class ScriptTree {
  readonly element = Object.assign(document.createElement('div'), { className: 'tree' });
  /** In the order of the script. */
  members: Member[] = [];
  building = false;
  readonly #owner: Owner;
  readonly #builder = new Builder();

  constructor(owner: Owner) {
    this.#owner = owner;
    // The tree is not inside the dashboard until that has rendered, so it answers requests itself.
    provideOwner(this.element, owner);
  }

  /** Replaces the tree. It keeps the focus, and the members whose name and tag stay. */
  build(spec: Spec | undefined, shadowRoot: ShadowRoot | null): void {
    const focused = deepestFocus(shadowRoot);
    this.building = true;
    try {
      batch(() => this.#replace(spec));
    } finally {
      this.building = false;
    }
    if (focused) void restoreFocus(focused, this.members);
  }

  /** A value that something other than the script has changed outlasts the next script. */
  valueChanged(member: Member): void {
    if (!this.building) this.#builder.touched.add(member);
  }

  /** Call when another dashboard has taken an element that this one was given in an array. */
  drop(member: Member): void {
    this.members = this.members.filter((other) => other !== member);
  }

  /** Lets a page style each member as `::part(<its name>)`. */
  nameParts(): void {
    for (const { widget, name } of this.members) patch(widget, { part: name.replace(/\s/g, '_') });
  }

  #replace(spec: Spec | undefined): void {
    const built: Member[] = [];
    const pin = (member: Member): void => {
      if (member.owner !== this.#owner || !member.pinned) setOwner(member, undefined);
      member.pinned = true;
      setOwner(member, this.#owner);
      built.push(member);
    };
    if (!spec) this.#builder.forget();
    placeChildren(this.element, spec ? [this.#builder.build(spec, pin)] : []);
    const kept = new Set(built);
    for (const member of this.members) {
      if (kept.has(member)) continue;
      member.pinned = false;
      setOwner(member, undefined);
      if (member.widget.isConnected) member.widget.remove();
    }
    this.members = built;
  }
}
