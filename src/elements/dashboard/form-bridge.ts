import type { FormEntry, ShaoComponent } from '../base/component.js';

/** Brings the widgets of a dashboard that a form cannot see, those in shadow roots, into the form. */
export class FormBridge {
  readonly #host: ShaoComponent;
  readonly #members: () => ShaoComponent[];
  readonly #invalid = new Set<ShaoComponent>();
  /** The members that the user has changed, which going back to the page restores. */
  readonly #edited = new Map<string, unknown>();
  #form: HTMLFormElement | null = null;

  constructor(host: ShaoComponent, members: () => ShaoComponent[]) {
    this.#host = host;
    this.#members = members;
  }

  /** Fields are gathered when the form asks for them, so that a change costs nothing here. */
  setForm(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this);
    this.#form = form;
    form?.addEventListener('formdata', this);
  }

  handleEvent({ formData }: FormDataEvent): void {
    for (const [name, value] of this.entries()) formData.append(name, value);
  }

  entries(): FormEntry[] {
    return this.#members().flatMap((member) => (member.form ? [] : member.formEntries()));
  }

  /** Call when the user has changed a member. */
  remember(member: ShaoComponent): void {
    this.#edited.set(member.name, member.savedValue);
    this.#host.internals.setFormValue(null, JSON.stringify([...this.#edited]));
  }

  /** The values in a state that `remember` gave the browser. */
  restore(state: string): Record<string, unknown> {
    const entries = JSON.parse(state) as [string, unknown][];
    for (const [name, value] of entries) this.#edited.set(name, value);
    this.#host.internals.setFormValue(null, state);
    return Object.fromEntries(entries);
  }

  forget(): void {
    this.#edited.clear();
    this.#host.internals.setFormValue(null, null);
  }

  /** The dashboard is invalid while one of those widgets is. */
  syncValidity(member: ShaoComponent): void {
    const host = this.#host;
    const invalid = member.owner?.host === host && !member.form && !member.validity.valid;
    if (invalid) this.#invalid.add(member);
    else if (!this.#invalid.delete(member)) return;
    const [first] = this.#invalid;
    host.validityAnchor = first?.validityAnchor;
    const flags = first?.validity ?? {};
    const message = first?.validationMessage;
    try {
      host.internals.setValidity(flags, message, host.validityAnchor);
    } catch {
      // The widget has been moved out of the dashboard, where the browser will not point.
      host.internals.setValidity(flags, message);
    }
    host.owner?.validityChanged(host);
  }
}
