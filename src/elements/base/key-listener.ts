import { asDefaultAction } from './default-action.js';

export type KeyAction = (() => void) | undefined;

/** A `keydown` listener that does what `actionFor` gives, unless the page cancels the key. */
export const keyListener =
  (actionFor: (event: KeyboardEvent) => KeyAction) =>
  (event: Event): void => {
    const action = actionFor(event as KeyboardEvent);
    if (!action) return;
    asDefaultAction(event, () => {
      // Also keeps Enter from a form, and Escape from a dialog.
      event.preventDefault();
      action();
    });
  };
