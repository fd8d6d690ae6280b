/** Makes these the children of `parent`, without touching those that are in place already. */
export function placeChildren(parent: Element, children: Node[]): void {
  if (parent.firstChild) {
    const kept = new Set(children);
    for (const child of [...parent.childNodes]) if (!kept.has(child)) child.remove();
  }
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}
