// What Enter does in a form, which the HTML standard calls implicit submission.
import { asDefaultAction } from './default-action.js';

/**
 * Enter in a `control`, such as a checkbox, presses the form's default button. Enter in a `field`
 * also submits a form that has no button and no other field.
 */
export type EnterRole = 'field' | 'control';

/** What this file needs of a widget that has a role. */
interface Submitter {
  enterRole: EnterRole;
  outerForm: HTMLFormElement | null;
  formControl: { badInput: string };
}

// The standard counts dates too, but no browser does.
const NATIVE_FIELD = /^(text|search|tel|url|email|password|number)$/;

/** How many fields an element stands for. A dashboard counts those that its form cannot see. */
export function countFields(
  element: Element & { fieldCount?: number; enterRole?: EnterRole },
): number {
  if (element.localName === 'input') return +NATIVE_FIELD.test((element as HTMLInputElement).type);
  return element.fieldCount ?? +(element.enterRole === 'field');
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

/** Listens for `keypress` on a widget's shadow root. Browsers send none for a cancelled `keydown`. */
export function submitOnEnter(this: ShadowRoot, event: Event): void {
  // Enter opens a colour picker.
  const isColor = (event.target as HTMLInputElement).type === 'color';
  if ((event as KeyboardEvent).key !== 'Enter' || isColor) return;
  const { outerForm: form, enterRole: role, formControl } = this.host as Element & Submitter;
  // With `novalidate`, the form would send the value from before the text that cannot be used.
  if (form && !formControl.badInput) asDefaultAction(event, () => submit(form, role));
}
