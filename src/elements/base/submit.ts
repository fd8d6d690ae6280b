// What Enter does in a form, which the HTML standard calls implicit submission.
import { asDefaultAction } from './default-action.js';

/**
 * Enter in a `control`, such as a checkbox, presses the form's default button. Enter in a `field`
 * also submits a form that has no button and no other field.
 */
export type EnterRole = 'field' | 'control';

// The standard counts dates too, but no browser does.
const NATIVE_FIELD = /^(text|search|tel|url|email|password|number)$/;

/** How many fields an element stands for. A dashboard counts those that its form cannot see. */
export function countFields(element: Element & { fieldCount?: number }): number {
  const isNative = element.localName === 'input';
  return isNative
    ? +NATIVE_FIELD.test((element as HTMLInputElement).type)
    : (element.fieldCount ?? 0);
}

function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  // `form.elements` leaves image buttons out.
  const controls = (form.getRootNode() as ParentNode).querySelectorAll('button,input');
  return ([...controls] as HTMLInputElement[]).find(
    (control) => control.form === form && (control.type === 'submit' || control.type === 'image'),
  );
}

function submit(form: HTMLFormElement, role: EnterRole): void {
  const button = defaultButtonOf(form);
  if (button) return button.click();
  const fields = [...form.elements].reduce((sum, element) => sum + countFields(element), 0);
  if (role === 'field' && fields === 1) form.requestSubmit();
}

/** Call with each `keypress` of a control. Browsers send none for a cancelled `keydown`. */
export function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement, role: EnterRole): void {
  // Enter opens a colour picker.
  if (event.key !== 'Enter' || (event.target as HTMLInputElement).type === 'color') return;
  asDefaultAction(event, () => submit(form, role));
}
