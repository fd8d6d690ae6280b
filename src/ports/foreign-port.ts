import { isInstance } from '../core/instance.js';
import type { Port } from '../core/port.js';
import { elementPort } from './element-port.js';
import { nativePort } from './native-port.js';
import { watchSetter, whenUpgraded } from './foreign-element.js';

export interface ForeignOptions {
  /** The property that holds the element's value. Default: `value`, or `checked` on a checkbox. */
  property?: string;
  /** An event that tells of a change, besides `input` and `change`. */
  event?: string;
}

// In a dashboard these inputs give their `value` text, which functions and saved states rely on.
const READ_AS_TEXT: ReadonlySet<string> = new Set(['date', 'radio']);

/** The value of a custom element whose protocol is known. Assignments by code are heard too. */
function wordPort(element: Element, { property = 'value', event }: ForeignOptions): Port {
  const port = elementPort(element, property);
  return {
    ...port,
    listen(listener) {
      port.listen(listener);
      if (event) element.addEventListener(event, () => listener());
      whenUpgraded(element, () => watchSetter(element, property, listener));
    },
  };
}

/** The value of an element in a dashboard. `options` are given if its tag is a word. */
export function foreignPort(element: Element, options?: ForeignOptions): Port {
  if (options) return wordPort(element, options);
  const asText = isInstance(element, HTMLInputElement) && READ_AS_TEXT.has(element.type);
  return asText ? elementPort(element, 'value') : nativePort(element);
}
