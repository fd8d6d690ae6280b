import type { CommonProperty } from '../core/common-properties.js';
import { camelCase } from '../core/names.js';
import { elementOf, type Endpoint } from '../ports/port-for.js';
import { declaredProperties } from './declared.js';
import { handleOf } from './handle.js';
import { unknownName } from './members.js';

/** A name, a dotted path such as `inner.size` or `size.max`, an element, or one of these or an object with a property. */
export type Reference = string | Element | readonly [string | object, string];

export type Components = Readonly<Record<string, Element>>;

/** What a path may reach on a nested dashboard itself, unless a component in it has that name. */
const DASHBOARD_PROPERTIES: ReadonlySet<string> = new Set<CommonProperty | 'value'>([
  'value',
  'visible',
  'disabled',
  'mode',
]);

function resolvePath(components: Components, path: string, suggest: boolean): Endpoint {
  if (components[path]) return components[path];
  // Names may hold dots themselves, so each dot is tried in turn.
  for (const { index } of path.matchAll(/\./g)) {
    const [name, rest] = [path.slice(0, index), path.slice(index + 1)];
    const element = components[name];
    if (!element) continue;
    const inner = handleOf(element)?.element.components;
    if (inner && (inner[rest] || !DASHBOARD_PROPERTIES.has(rest))) {
      return resolvePath(inner, rest, suggest);
    }
    // Only declared properties: a path can come from a script, which must not reach `innerHTML`.
    const property = camelCase(rest);
    if (property === 'value' || declaredProperties(element.localName).includes(property)) {
      return [element, property];
    }
    throw new Error(`"${name}" has no property "${rest}" to link.`);
  }
  throw new Error(unknownName(path.split('.')[0]!, suggest ? Object.keys(components) : undefined));
}

/** What a reference stands for. Throws if there is no such thing, with near names if `suggest`. */
export function resolve(components: Components, reference: Reference, suggest: boolean): Endpoint {
  if (typeof reference === 'string') return resolvePath(components, reference, suggest);
  if (!Array.isArray(reference)) return reference as Element;
  const [holder, property] = reference;
  if (typeof holder !== 'string') return [holder, property];
  return [elementOf(resolvePath(components, holder, suggest))!, property];
}
