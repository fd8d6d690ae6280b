// What it takes to work with an element whose class is not ours.
import { inheritedAccessor } from '../core/accessor.js';

/** Calls `listener` after each assignment to a property of an element, which fires no event. */
export function watchSetter(element: Element, property: string, listener: () => void): void {
  const accessor = inheritedAccessor(element, property);
  if (!accessor?.set) return;
  Object.defineProperty(element, property, {
    ...accessor,
    configurable: true,
    set(value) {
      accessor.set!.call(element, value);
      listener();
    },
  });
}

/** Calls `use` when an element has its class: now, or once its tag is defined. */
export function whenUpgraded(element: Element, use: () => void): void {
  if (element.matches(':defined')) return use();
  void customElements.whenDefined(element.localName).then(() => {
    // One that is not in a page is not upgraded by itself.
    customElements.upgrade(element);
    use();
  });
}
