import { refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { pageWide } from '../core/page-wide.js';
import type { Port } from '../core/port.js';
import { isForeign, memberOf, type Member } from '../elements/base/member.js';
import { elementPort } from './element-port.js';
import { memberPort } from './member-port.js';
import { isEmptyNumberField, nativePort } from './native-port.js';

/** An element, for its `value`, or `[element, 'property']`. */
export type Endpoint = Element | readonly [element: Element, property: string];

export const isEndpoint = (value: unknown): value is Endpoint =>
  Array.isArray(value)
    ? value.length === 2 && isInstance(value[0], Element) && typeof value[1] === 'string'
    : isInstance(value, Element);

const partsOf = (endpoint: Endpoint): readonly [Element, string] =>
  Array.isArray(endpoint) ? [endpoint[0], endpoint[1]] : [endpoint as Element, 'value'];

export const elementOf = (endpoint: Endpoint): Element => partsOf(endpoint)[0];

// Links tell their ends apart by port, so each property must have only one.
const ports = pageWide('ports', () => new WeakMap<Element | Member, Map<string, Port>>());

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
  const [element, property] = partsOf(endpoint);
  if (!isInstance(element, Element)) refuse(element, 'an element');
  if (!(property in element)) {
    const hint = element.matches(':defined') ? '' : ' (it is not defined yet)';
    throw new Error(`<${element.localName}> has no ${property} to link${hint}`);
  }
  let member = memberOf(element);
  // An adapter holds the value of its element, but none of its other properties.
  if (member && isForeign(member) && property !== 'value') member = undefined;

  const holder = member ?? element;
  const known = ports.get(holder) ?? new Map<string, Port>();
  ports.set(holder, known);
  const port = known.get(property) ?? createPort(element, property, member);
  known.set(property, port);
  return port;
}
