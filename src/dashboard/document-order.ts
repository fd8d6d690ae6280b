import { isInstance } from '../core/instance.js';

/**
 * Sorts by place in the page, through shadow roots. It walks only the branches that hold an
 * item, since comparing siblings pair by pair takes quadratic time.
 */
export function inDocumentOrder<T>(items: Iterable<T>, elementOf: (item: T) => Element): T[] {
  const itemAt = new Map<Node, T>();
  const onPath = new Set<Node>();
  const shadowRoots = new Map<Node, Node>();
  const tops: Node[] = [];
  for (const item of items) {
    let node: Node | null = elementOf(item);
    itemAt.set(node, item);
    while (node && !onPath.has(node)) {
      onPath.add(node);
      const host: Node | null = isInstance(node, ShadowRoot) ? node.host : null;
      if (host) shadowRoots.set(host, node);
      else if (!node.parentNode) tops.push(node);
      node = host ?? node.parentNode;
    }
  }
  const sorted: T[] = [];
  const visit = (node: Node): void => {
    if (itemAt.has(node)) sorted.push(itemAt.get(node)!);
    if (shadowRoots.has(node)) visit(shadowRoots.get(node)!);
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (onPath.has(child)) visit(child);
    }
  };
  tops.forEach(visit);
  return sorted;
}
