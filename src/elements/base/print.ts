import { windowOf } from './window.js';

function renderAllIn(root: ParentNode): void {
  for (const element of root.querySelectorAll<Element & { renderNow?(): void }>('*')) {
    element.renderNow?.();
    if (element.shadowRoot) renderAllIn(element.shadowRoot);
  }
}

function beforePrint(this: Window): void {
  renderAllIn(this.document);
}

/** Has a page print what its widgets hold, and not what they last drew: drawing can be put off. */
export function renderBeforePrint(element: Element): void {
  // The browser adds a listener only once.
  windowOf(element).addEventListener('beforeprint', beforePrint);
}
