import type { ShaoComponent } from '../base/component.js';
import type { ForeignProxy } from './proxy.js';

export interface ForeignOptions {
  /** The property that holds the element's value. Default: `value`, or `checked` on a checkbox. */
  property?: string;
  /** An event that tells of a change, besides `input` and `change`. */
  event?: string;
}

/** The tags that `defineWord` has been given. */
export const foreignTags = new Map<string, ForeignOptions>();

const proxies = new WeakMap<Element, ForeignProxy>();

/** The component that an element is, or that stands for it. */
export const componentOf = (element: Element): ShaoComponent | undefined =>
  // Not `instanceof`: the element may belong to another copy of the library.
  'findOwner' in element ? (element as ShaoComponent) : proxies.get(element);

/** As `componentOf`, making a stand-in where there is none. */
export function adopt(element: Element): ShaoComponent {
  if (!componentOf(element)) {
    const proxy = document.createElement('shao-proxy') as ForeignProxy;
    proxies.set(element, proxy.attach(element as HTMLElement));
  }
  return componentOf(element)!;
}
