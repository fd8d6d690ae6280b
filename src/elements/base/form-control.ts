import type { ShaoWidget } from './widget.js';

/** Keeps a widget's form value and validity up to date. */
export class FormControl {
  /** The user has changed the value, so going back to the page should restore it. */
  touched = false;
  /** Why the text that the user typed cannot be used. */
  badInput = '';
  readonly #widget: ShaoWidget & { required?: boolean };
  #reasons?: Map<unknown, string>;
  #customError = '';
  #invalid = false;

  constructor(widget: ShaoWidget) {
    this.#widget = widget;
  }

  /** A widget with several fields says which one it is about. */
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
    if (this.#invalid) this.#syncValidity();
  }

  #syncValidity(): void {
    const widget = this.#widget;
    const valueMissing = !!widget.required && !widget.formValues().some(Boolean);
    const message = this.#customError || this.badInput || (valueMissing ? 'This is required.' : '');
    const invalid = !!message && !widget.inactive;
    if (!invalid && !this.#invalid) return;
    this.#invalid = invalid;
    widget.validityAnchor =
      widget.shadowRoot?.querySelector<HTMLElement>('input,select,textarea,button') ?? undefined;
    widget.internals.setValidity(
      invalid ? { valueMissing, badInput: !!this.badInput, customError: !!this.#customError } : {},
      message,
      widget.validityAnchor,
    );
    widget.owner?.validityChanged(widget);
  }
}
