import { followPointer } from '../../elements/base/follow-pointer.js';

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
  let hasMoved = false;
  handle.setPointerCapture(start.pointerId);
  const stop = followPointer(start, handle, (event) => {
    if (event.type !== 'pointermove' || !event.buttons) {
      stop();
      if (!hasMoved) return;
      swallowClick(handle);
      return dragging.end?.();
    }
    const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY];
    hasMoved ||= Math.hypot(x, y) >= least;
    if (hasMoved) dragging.move(x, y, event);
  });
}

function swallowClick({ ownerDocument }: HTMLElement): void {
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  ownerDocument.addEventListener('click', swallow, { capture: true });
  setTimeout(() => ownerDocument.removeEventListener('click', swallow, { capture: true }));
}
