import { windowOf } from './window.js';

let printing = false;

/** Whether a page is being laid out for paper, so that nothing may put its drawing off. */
export const isPrinting = (): boolean => printing;

/** Our elements have `renderNow`, and so have the groups of a long column. */
function renderAllIn(root: ParentNode): void {
  for (const element of root.querySelectorAll<Element & { renderNow?(): void }>('*')) {
    element.renderNow?.();
    if (element.shadowRoot) renderAllIn(element.shadowRoot);
  }
}

function beforePrint(this: Window): void {
  printing = true;
  this.addEventListener('afterprint', () => (printing = false), { once: true });
  renderAllIn(this.document);
}

/** Has a page print what its widgets hold, and not what they last drew: drawing can be put off. */
export function renderBeforePrint(element: Element): void {
  // The browser adds a listener only once.
  windowOf(element).addEventListener('beforeprint', beforePrint);
}
