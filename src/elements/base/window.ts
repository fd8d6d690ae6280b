/** The window that shows a node. In an iframe or a pop-up, that need not be the one that runs this code. */
export const windowOf = (node: Node): typeof window => node.ownerDocument?.defaultView ?? window;

/**
 * Gives an element its class, now that its tag is defined. In another document the browser would
 * not, so the element comes home for a moment.
 */
export function upgradeAnywhere(element: Element): void {
  if (element.matches(':defined')) return;
  const { parentNode, nextSibling, ownerDocument } = element;
  if (ownerDocument !== document) document.adoptNode(element);
  customElements.upgrade(element);
  if (ownerDocument !== document) parentNode?.insertBefore(element, nextSibling);
}
