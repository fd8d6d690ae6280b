import type { Port } from '../core/port.js';

const CHANGE_EVENTS = ['input', 'change'];

/** A property of any element. It is heard only when the element fires an event. */
export const elementPort = (element: Element, property: string): Port => ({
  get: () => Reflect.get(element, property),
  set: (value) => Reflect.set(element, property, value),
  listen(listener) {
    for (const type of CHANGE_EVENTS) element.addEventListener(type, () => listener());
  },
  fail: (error) => console.error(error),
});
