import { same } from '../core/equal.js';
import { nameFromDescription } from '../core/names.js';
import { placeChildren } from '../elements/base/children.js';
import { isForeign, type Member } from '../elements/base/member.js';
import { isBox } from '../elements/layout/container.js';
import { inGroups } from '../elements/layout/groups.js';
import { adopt } from '../ports/adopt.js';
import { ForeignMember, holderOf } from '../ports/foreign-member.js';
import type { SpecNode } from '../shaoscript/spec.js';
import { wordForTag } from '../shaoscript/words.js';

type Props = Record<string, unknown>;

function setProperties(member: Member, { value, ...props }: Props): void {
  if (isForeign(member)) {
    for (const key in props) Reflect.set(holderOf(member, key), key, props[key]);
  } else {
    Object.assign(member, props, { defaultValue: value });
  }
}

function create({ tag, props }: SpecNode): Member {
  const member = adopt(document.createElement(tag));
  setProperties(member, props);
  if (member instanceof ForeignMember) {
    if ('value' in props) member.assign(props.value);
    member.keepAsDefault();
  }
  return member;
}

/** Returns a function that tells the nodes of one spec apart: by tag and name, or by tag and count. */
function keyMaker(): (node: SpecNode) => string {
  const unnamed = new Map<string, number>();
  return ({ tag, props }) => {
    const name = props.name || nameFromDescription(String(props.description ?? ''));
    if (name) return `${tag} ${name as string}`;
    const count = (unnamed.get(tag) ?? 0) + 1;
    unnamed.set(tag, count);
    return `${tag}#${count}`;
  };
}

interface Built {
  member: Member;
  props: Props;
}

/** Makes elements from a spec. From one spec to the next it keeps those whose name and tag stay. */
export class Builder {
  /** Members whose value something other than the script has changed. */
  readonly touched = new WeakSet<Member>();
  #built = new Map<string, Built>();

  forget(): void {
    this.#built.clear();
  }

  /** Returns the root. `found` gets each member, parents first, before it is put anywhere. */
  build(spec: SpecNode, found?: (member: Member) => void): HTMLElement {
    const old = this.#built;
    const built = (this.#built = new Map<string, Built>());
    const keyOf = keyMaker();
    const visit = (node: SpecNode): HTMLElement => {
      if (node.element) {
        const element = node.element as HTMLElement;
        if ('value' in element) found?.(adopt(element));
        return element;
      }
      const key = keyOf(node);
      const kept = old.get(key);
      old.delete(key);
      const member = kept?.member ?? create(node);
      found?.(member);
      const { widget } = member;
      if (node.children.length || (kept && wordForTag(node.tag)?.box)) {
        const children = node.children.map(visit);
        placeChildren(widget, node.tag === 'shao-col' ? inGroups(widget, children) : children);
        if (isBox(widget)) widget.passDisabled();
      }
      if (kept) this.#update(kept, node.props);
      built.set(key, { member, props: node.props });
      return widget;
    };
    return visit(spec);
  }

  #update({ member, props: old }: Built, props: Props): void {
    const changed = Object.keys({ ...old, ...props }).filter((key) => !same(old[key], props[key]));
    setProperties(member, {
      ...Object.fromEntries(changed.map((key) => [key, props[key]])),
      value: props.value,
    });
    // A value that someone has set outlasts the script. One that nobody has set follows it.
    const followsScript = !this.touched.has(member) || member.kind === 'static';
    if (changed.includes('value') && followsScript) member.assign(props.value);
  }
}
