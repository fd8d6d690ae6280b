import type { ReactiveControllerHost } from 'lit';
import { windowOf } from './window.js';

/**
 * Whether the user has a control's native picker or list open, so that it must be left alone. The
 * widget then renders again at the next frame, since no event tells of a picker that closes.
 */
export function waitForPicker(widget: ReactiveControllerHost & Node, control: Element): boolean {
  // Inside `:is()`, a browser that lacks `:open` finds no match and does not throw.
  const isOpen = control.matches(':is(:open)');
  if (isOpen) windowOf(widget).requestAnimationFrame(() => widget.requestUpdate());
  return isOpen;
}
