import { ownerContext, type Owner } from './context.js';

/** Answers the requests from inside `host`. With no owner, what is inside joins no dashboard. */
export function provideOwner(host: HTMLElement, owner?: Owner): void {
  host.addEventListener('context-request', (event) => {
    if (event.context !== ownerContext || event.contextTarget === host) return;
    event.stopPropagation();
    event.callback(owner);
  });
}
