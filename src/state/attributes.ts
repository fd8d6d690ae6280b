import type { ShaoComponent } from '../elements/base/component.js';
import { snakeCase } from '../shaoscript/keys.js';
import { wordForTag } from '../shaoscript/words.js';

/** For each component, the properties that states have replaced, with the values they had. */
export const replaced = new WeakMap<ShaoComponent, Map<string, unknown>>();

const COMMON = ['description', 'mode', 'visible', 'disabled', 'tooltip'];

/** A stand-in holds what all components have, and its element the rest. */
export const holder = (member: ShaoComponent, property: string): object =>
  COMMON.includes(property) ? member : member.widget;

/** The properties that a state may set on a component. */
export function settableProperties({ widget }: ShaoComponent): string[] {
  const declared = wordForTag(widget.localName)?.properties ?? COMMON;
  return declared.filter((property) => !/^(name|value|d?link)$/.test(property));
}

/** `visible`, and whatever a state has set, in snake_case. */
export function readAttributes(member: ShaoComponent): Record<string, unknown> {
  const properties = ['visible', ...(replaced.get(member)?.keys() ?? [])];
  return Object.fromEntries(
    properties.map((property) => [
      snakeCase(property),
      Reflect.get(holder(member, property), property),
    ]),
  );
}

/** Sets these properties, and puts back those that an earlier state set and this one does not. */
export function writeAttributes(member: ShaoComponent, values: Map<string, unknown>): void {
  const originals = replaced.get(member) ?? new Map<string, unknown>();
  replaced.set(member, originals);
  const { name } = member;
  for (const [property, original] of originals) {
    if (values.has(property)) continue;
    Reflect.set(holder(member, property), property, original);
    originals.delete(property);
  }
  for (const [property, value] of values) {
    const target = holder(member, property);
    if (!originals.has(property)) originals.set(property, Reflect.get(target, property));
    Reflect.set(target, property, value);
  }
  // A new description must not rename the component that the state refers to.
  if (member.name !== name) member.name = name;
}
