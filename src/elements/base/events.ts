import { messageOf } from '../../core/errors.js';

/** Raises one of the public `shao-` events. Returns false if it was cancelled. */
export function emit(element: Element, type: string, detail?: unknown): boolean {
  const cancelable = type === 'shao-error';
  return element.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );
}

/** Raises `shao-error`. Unless that is cancelled, the error itself goes to the console, with its stack. */
export function raiseError(element: Element, error: unknown): void {
  const unhandled = emit(element, 'shao-error', { message: messageOf(error) });
  if (unhandled) console.error(`<${element.localName}>`, error);
}

/** Listens on a widget's shadow root. A native `input` that left it would double the widget's own. */
export function stopInnerInput(this: ShadowRoot, event: Event): void {
  if ((event.target as Node).getRootNode() === this) event.stopPropagation();
}
