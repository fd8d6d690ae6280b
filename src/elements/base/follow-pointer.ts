/**
 * Tells `listener` of the moves and the end of a press, until the function that it returns is called.
 * It listens on the document, which hears the release even if `element` is moved or disabled first.
 */
export function followPointer(
  start: PointerEvent,
  element: Element,
  listener: (event: PointerEvent) => void,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const hear = (event: PointerEvent): unknown =>
    event.pointerId === start.pointerId && listener(event);
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    element.ownerDocument.addEventListener(type, hear, options);
  }
  return () => listening.abort();
}
