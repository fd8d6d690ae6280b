import { COMMON_PROPERTIES, type CommonProperty } from '../../core/common-properties.js';
import type { Member } from '../../elements/base/member.js';
import { holderOf } from '../../ports/foreign-member.js';
import { snakeCase } from '../../shaoscript/keys.js';
import { wordForTag } from '../../shaoscript/words.js';
import { isGoverned } from '../conditions.js';

/** For each member, the properties that states have replaced, with the values they had. */
export const replaced = new WeakMap<Member, Map<string, unknown>>();

// A state holds the value elsewhere, and must not rename or link what it refers to.
const NOT_ATTRIBUTES: ReadonlySet<string> = new Set<CommonProperty | 'value'>([
  'name',
  'value',
  'link',
  'dlink',
  'showIf',
  'enableIf',
]);

/** The properties that a state may set on a member. */
export function settableProperties({ widget }: Member): string[] {
  const declared = wordForTag(widget.localName)?.properties ?? COMMON_PROPERTIES;
  return declared.filter((property) => !NOT_ATTRIBUTES.has(property));
}

/** `visible`, and whatever a state has set, in snake_case. */
export function readAttributes(member: Member): Record<string, unknown> {
  const properties = ['visible', ...(replaced.get(member)?.keys() ?? [])];
  return Object.fromEntries(
    properties
      .filter((property) => !isGoverned(member, property))
      .map((property) => [snakeCase(property), Reflect.get(holderOf(member, property), property)]),
  );
}

/** Sets these properties, and puts back those that an earlier state set and this one does not. */
export function writeAttributes(member: Member, values: Map<string, unknown>): void {
  const originals = replaced.get(member) ?? new Map<string, unknown>();
  replaced.set(member, originals);
  const { name } = member;
  for (const [property, original] of originals) {
    if (values.has(property) || isGoverned(member, property)) continue;
    Reflect.set(holderOf(member, property), property, original);
    originals.delete(property);
  }
  for (const [property, value] of values) {
    if (isGoverned(member, property)) continue;
    const target = holderOf(member, property);
    if (!originals.has(property)) originals.set(property, Reflect.get(target, property));
    Reflect.set(target, property, value);
  }
  // A new description must not rename the component that the state refers to.
  if (member.name !== name) member.name = name;
}
