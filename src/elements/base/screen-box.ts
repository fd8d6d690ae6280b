/** The product of the CSS `zoom` of an element and of all around it. */
function zoomOf(node: Node | null): number {
  if (!node) return 1;
  const { assignedSlot, parentNode, host } = node as Element & ShadowRoot;
  const own = node.nodeType === Node.ELEMENT_NODE && Number(getComputedStyle(node as Element).zoom);
  return (own || 1) * zoomOf(assignedSlot ?? parentNode ?? host ?? null);
}

/** The box of an element in the pixels of a pointer event. */
export function screenBoxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  if ('currentCSSZoom' in Element.prototype) return box;
  // Browsers from before `zoom` was a standard divide the box by it.
  const zoom = zoomOf(element);
  return new DOMRect(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom);
}
