import { isObject } from '../core/equal.js';
import { refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { pageWide } from '../core/page-wide.js';
import type { Port } from '../core/port.js';
import { isForeign, memberOf, type Member } from '../elements/base/member.js';
import { elementPort } from './element-port.js';
import { memberPort } from './member-port.js';
import { isEmptyNumberField, nativePort } from './native-port.js';
import { objectPort } from './object-port.js';

/** An element, for its `value`, or `[holder, 'property']` of an element or of any object. */
export type Endpoint = Element | readonly [holder: object, property: string];

/** Tells an endpoint from a constant. A pair is one unless its object is a list or lacks the property. */
export function isEndpoint(value: unknown): value is Endpoint {
  if (!Array.isArray(value)) return isInstance(value, Element);
  const [holder, property] = value as unknown[];
  if (value.length !== 2 || typeof property !== 'string') return false;
  const hasProperty = isObject(holder) && !Array.isArray(holder) && property in holder;
  return hasProperty || isInstance(holder, Element);
}

const partsOf = (endpoint: Endpoint): readonly [object, string] =>
  Array.isArray(endpoint) ? [endpoint[0], endpoint[1]] : [endpoint, 'value'];

export function elementOf(endpoint: Endpoint): Element | undefined {
  const [holder] = partsOf(endpoint);
  return isInstance(holder, Element) ? holder : undefined;
}

// Links tell their ends apart by port, so each property must have only one.
const ports = pageWide('ports', () => new WeakMap<object, Map<string, Port>>());

function onlyPort(holder: object, property: string, create: () => Port): Port {
  const known = ports.get(holder) ?? new Map<string, Port>();
  ports.set(holder, known);
  const port = known.get(property) ?? create();
  known.set(property, port);
  return port;
}

function createPort(element: Element, property: string, member?: Member): Port {
  const isValue = property === 'value';
  let port: Port;
  if (member) port = memberPort(member, property);
  else port = isValue ? nativePort(element) : elementPort(element, property);
  return {
    ...port,
    listen(listener) {
      const passOn = (): void => {
        // Passing an empty number field on would reset the other end while the user types.
        if (!isValue || !isEmptyNumberField(element)) listener();
      };
      port.listen(passOn);
      // An element's property may follow a widget inside it, or its own value if it was adopted.
      if (!member) element.addEventListener('shao-change', passOn);
    },
  };
}

/** The port through which links read, write and hear an endpoint. Throws if it has no such value. */
export function portFor(endpoint: Endpoint): Port {
  const [holder, property] = partsOf(endpoint);
  const element = elementOf(endpoint);
  if (!element) {
    if (!Array.isArray(endpoint) || !isObject(holder)) refuse(holder, 'an element');
    if (!(property in holder)) throw new Error(`The object has no ${property} to link`);
    return onlyPort(holder, property, () => objectPort(holder, property));
  }
  if (!(property in element)) {
    const hint = element.matches(':defined') ? '' : ' (it is not defined yet)';
    throw new Error(`<${element.localName}> has no ${property} to link${hint}`);
  }
  let member = memberOf(element);
  // An adapter holds the value of its element, but none of its other properties.
  if (member && isForeign(member) && property !== 'value') member = undefined;
  return onlyPort(member ?? element, property, () => createPort(element, property, member));
}
