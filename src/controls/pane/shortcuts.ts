import { typingKey } from '../../elements/base/typing.js';
import { watchTyping } from '../typing.js';

interface Undoing extends HTMLElement {
  undo(): void;
  redo(): void;
}

/** Gives Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y to the pane, except to text that is being typed. */
export function addShortcuts(pane: Undoing): void {
  const isTyping = watchTyping(pane);
  pane.addEventListener('keydown', (event) => {
    const key = typingKey(event).toLowerCase();
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && /^[zy]$/.test(key);
    if (!isShortcut || isTyping()) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) pane.redo();
    else pane.undo();
  });
}
