// How a member finds its owner: by a context request, which ancestors answer through shadow roots.
import { ContextEvent, createContext } from '@lit-labs/context';
import type { Owner } from './member.js';

const ownerContext = createContext<Owner | undefined>('shaolin.dashboard');

/** The nearest owner around an element. */
export function requestOwner(element: Element): Owner | undefined {
  let owner: Owner | undefined;
  element.dispatchEvent(new ContextEvent(ownerContext, element, (found) => (owner = found)));
  return owner;
}

/** Answers the requests from inside `host`. With no owner, what is inside belongs to none. */
export function provideOwner(host: HTMLElement, owner?: Owner): void {
  host.addEventListener('context-request', (event) => {
    if (event.context !== ownerContext || event.contextTarget === host) return;
    event.stopPropagation();
    event.callback(owner);
  });
}

/** Tells of each element inside `host` that asks for its owner, as a new member does, until `signal` aborts. */
export function onOwnerRequest(
  host: HTMLElement,
  listener: (element: Element) => void,
  signal: AbortSignal,
): void {
  host.addEventListener(
    'context-request',
    (event) => event.context === ownerContext && listener(event.contextTarget),
    // Captured, since an owner further in stops the request.
    { capture: true, signal },
  );
}
