/** The key that was pressed, or '' while an input method is using the keys. */
export function typingKey(event: Event): string {
  const { key = '', isComposing, keyCode } = event as KeyboardEvent;
  // Safari marks the key that ends a composition only by this code.
  return isComposing || keyCode === 229 ? '' : key;
}

/** As `typingKey`, but '' for a shortcut: a key with Alt, Ctrl or Meta. */
export const plainKey = (event: KeyboardEvent): string =>
  event.altKey || event.ctrlKey || event.metaKey ? '' : typingKey(event);

/** Replaces the text of a control. The caret stays where it is, and a whole selection stays whole. */
export function replaceText(
  control: HTMLInputElement | HTMLTextAreaElement,
  text: string,
  focused: boolean,
): void {
  if (!focused) {
    control.value = text;
    return;
  }
  const { selectionStart, selectionEnd, value } = control;
  const whole = value && !selectionStart && selectionEnd === value.length;
  control.value = text;
  control.setSelectionRange(selectionStart, whole ? text.length : selectionEnd);
}
