import type { FormEntry, Member } from '../elements/base/member.js';
import { reportToOwner } from '../elements/base/reports.js';
import { countFields } from '../elements/base/submit.js';
import type { Host } from './host.js';

/** Brings the members that a form cannot see, those in shadow roots, into the form around a dashboard. */
export class FormBridge {
  readonly #host: Host;
  readonly #members: () => readonly Member[];
  readonly #invalid = new Set<Member>();
  /** The values that the user has changed, which the browser restores on going back to the page. */
  readonly #edited = new Map<string, unknown>();
  #form: HTMLFormElement | null = null;

  constructor(host: Host, members: () => readonly Member[]) {
    this.#host = host;
    this.#members = members;
  }

  /** Fields are gathered when the form asks for them, so that a change costs nothing here. */
  setForm(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this.#addFields);
    this.#form = form;
    form?.addEventListener('formdata', this.#addFields);
  }

  entries(): FormEntry[] {
    return this.#members().flatMap((member) => (member.form ? [] : member.formEntries()));
  }

  countFields(): number {
    const unseen = this.#members().filter((member) => !member.form);
    return unseen.reduce((sum, { widget }) => sum + countFields(widget), 0);
  }

  /** Call when the user has changed a member. */
  remember(member: Member): void {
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

  /** The dashboard is invalid while a member that the form cannot see is. */
  syncValidity(member: Member): void {
    const host = this.#host;
    const blocksForm = member.invalidity && member.owner?.host === host && !member.form;
    if (blocksForm) this.#invalid.add(member);
    else if (!this.#invalid.delete(member)) return;
    const [first] = this.#invalid;
    host.invalidity = first?.invalidity;
    const { flags = {}, message, anchor } = host.invalidity ?? {};
    try {
      host.internals.setValidity(flags, message, anchor);
    } catch {
      // The browser refuses an anchor that has been moved out of the dashboard.
      host.internals.setValidity(flags, message);
    }
    reportToOwner(host, { kind: 'validity' });
  }

  readonly #addFields = ({ formData }: FormDataEvent): void => {
    for (const [name, value] of this.entries()) formData.append(name, value);
  };
}
