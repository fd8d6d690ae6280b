// A hand wobbles by fewer pixels than these while it clicks, or starts to scroll.
const LEAST_DRAG = 3;
const LEAST_TOUCH_DRAG = 10;

export interface Dragging {
  /** Called once the pointer has gone far enough, with its distance from the press. */
  move(x: number, y: number, event: PointerEvent): void;
  /** Called at the end, if there was a move. */
  end?(): void;
}

/** Follows a press on `handle` until its release. One that became a drag is no click. */
export function followPress(start: PointerEvent, handle: HTMLElement, dragging: Dragging): void {
  if (start.button) return;
  const least = start.pointerType === 'touch' ? LEAST_TOUCH_DRAG : LEAST_DRAG;
  const press = new AbortController();
  let hasMoved = false;
  const follow = (event: PointerEvent): void => {
    if (event.pointerId !== start.pointerId) return;
    if (event.type !== 'pointermove' || !event.buttons) {
      press.abort();
      if (hasMoved) swallowClick(handle);
      if (hasMoved) dragging.end?.();
      return;
    }
    const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY];
    hasMoved ||= Math.hypot(x, y) >= least;
    if (hasMoved) dragging.move(x, y, event);
  };
  handle.setPointerCapture(start.pointerId);
  // On the document, which hears the release even if the handle has gone by then.
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    handle.ownerDocument.addEventListener(type, follow, { capture: true, signal: press.signal });
  }
}

function swallowClick({ ownerDocument }: HTMLElement): void {
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  ownerDocument.addEventListener('click', swallow, { capture: true });
  setTimeout(() => ownerDocument.removeEventListener('click', swallow, { capture: true }));
}
