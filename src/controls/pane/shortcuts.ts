import { typingKey } from '../../elements/base/typing.js';

interface Undoing extends HTMLElement {
  undo(): void;
  redo(): void;
}

/** Gives Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y to the pane, except to text that is being typed. */
export function addShortcuts(pane: Undoing): void {
  let typedIn: EventTarget | undefined;
  pane.addEventListener('beforeinput', (event) => {
    if (event.inputType !== 'insertLineBreak') typedIn = event.composedPath()[0];
  });
  pane.addEventListener('focusout', () => (typedIn = undefined));
  pane.addEventListener('keydown', (event) => {
    const key = typingKey(event).toLowerCase();
    const field = event.composedPath()[0] as Element;
    if (field.localName === 'input' && /^(enter|escape)$/.test(key)) typedIn = undefined;
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && /^[zy]$/.test(key);
    if (!isShortcut || field === typedIn) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) pane.redo();
    else pane.undo();
  });
}
