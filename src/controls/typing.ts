import { typingKey } from '../elements/base/typing.js';

/**
 * Returns a test of whether text is being typed in a field inside `element`: from the first edit
 * until Enter, Escape or leaving the field. `ended` is called once the widget has committed it.
 */
export function watchTyping(element: HTMLElement, ended?: () => void): () => boolean {
  let field: Element | undefined;
  const end = (): void => {
    if (!field) return;
    field = undefined;
    ended?.();
  };
  element.addEventListener('beforeinput', (event) => {
    // Enter in a field of one line sends this too.
    if (event.inputType !== 'insertLineBreak') field = event.composedPath()[0] as Element;
  });
  element.addEventListener('focusout', end);
  element.addEventListener('keydown', (event) => {
    const key = typingKey(event);
    if (key === 'Escape' || (key === 'Enter' && field?.localName === 'input')) end();
  });
  // No `focusout` leaves a widget when the focus goes from one of its fields to another.
  return () => !!field && (field.getRootNode() as Document).activeElement === field;
}
