import type { ShaoComponent } from './component.js';
import { firstControlIn } from './focus.js';
import { reportToOwner } from './reports.js';

interface FormWidget extends ShaoComponent {
  required?: boolean;
  formValues(): (string | File)[];
}

/** Keeps a widget's form value and validity up to date. */
export class FormControl {
  /** The user has changed the value, so going back to the page should restore it. */
  touched = false;
  /** Why the text that the user typed cannot be used. */
  badInput = '';
  readonly #widget: FormWidget;
  #reasons?: Map<unknown, string>;
  #customError = '';

  constructor(widget: FormWidget) {
    this.#widget = widget;
  }

  /** An empty reason clears it. A widget with several fields names one, and each keeps its own reason. */
  setBadInput(reason: string, field?: object): void {
    const reasons = (this.#reasons ??= new Map()).set(field, reason);
    this.badInput = reason || ([...reasons.values()].find(Boolean) ?? '');
    this.#widget.requestUpdate();
    this.#syncValidity();
  }

  setCustomError(message: string): void {
    this.#customError = message;
    this.#syncValidity();
  }

  sync(): void {
    const widget = this.#widget;
    if (widget.kind !== 'input') return;
    if (this.touched || widget.form) {
      // Entries carry their own name, since `name` need not be an attribute.
      const data = new FormData();
      for (const [name, value] of widget.formEntries()) data.append(name, value);
      const state = this.touched ? JSON.stringify(widget.savedValue) : undefined;
      widget.internals.setFormValue(data, state ?? null);
    }
    this.#syncValidity();
  }

  /** The browser's message points at the control, which exists only after rendering. */
  rendered(): void {
    if (this.#widget.invalidity) this.#syncValidity();
  }

  #syncValidity(): void {
    const widget = this.#widget;
    const valueMissing = !!widget.required && !widget.formValues().some(Boolean);
    const message = this.#customError || this.badInput || (valueMissing ? 'This is required.' : '');
    const invalid = !!message && !widget.inactive;
    if (!invalid && !widget.invalidity) return;
    const flags = { valueMissing, badInput: !!this.badInput, customError: !!this.#customError };
    const anchor = firstControlIn(widget.shadowRoot);
    widget.invalidity = invalid ? { flags, message, anchor } : undefined;
    widget.internals.setValidity(invalid ? flags : {}, message, anchor);
    reportToOwner(widget, { kind: 'validity' });
  }
}
