import { ContextEvent, createContext } from '@lit-labs/context';
import type { Change, ShaoComponent } from './component.js';

/** What a dashboard hears from its components. */
export interface Owner {
  readonly host: ShaoComponent;
  /** It is moving its widgets into the tree of a new script, and will give back their focus. */
  readonly building: boolean;
  add(member: ShaoComponent): void;
  remove(member: ShaoComponent): void;
  /** A name, mode, link or place changed, or with `valueChanged`, the keys of a nested dashboard. */
  restructure(valueChanged?: boolean): void;
  /** Called inside a batch, before a member's value changes. */
  willChange(): void;
  changed(member: ShaoComponent, change: Change): void;
  validityChanged(member: ShaoComponent): void;
}

export const ownerContext = createContext<Owner | undefined>('shaolin.dashboard');

/** Asks the ancestors of an element, through shadow roots, for the nearest dashboard. */
export function requestOwner(element: Element): Owner | undefined {
  let owner: Owner | undefined;
  element.dispatchEvent(new ContextEvent(ownerContext, element, (found) => (owner = found)));
  return owner;
}
