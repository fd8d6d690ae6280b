import { blueprint, patch } from './dom.js';

const newLabel = blueprint('label', { part: 'label', for: 'target' });
const newControl = blueprint('div', { class: 'control' });
const newProblem = blueprint('div', { id: 'problem', role: 'alert' });

/** The label, the place for a control and the message about bad input, which most widgets share. */
export class Field {
  readonly control = newControl();
  readonly #label = newLabel();
  #problem?: HTMLElement;
  #description = '';

  constructor(root: ParentNode) {
    root.append(this.#label, this.control);
  }

  show(description: string, title: string, problem: string): void {
    if (description !== this.#description) this.#label.textContent = description;
    this.#description = description;
    patch(this.#label, { title });
    patch(this.control, { title });
    if (problem === (this.#problem?.textContent ?? '')) return;
    this.#problem?.remove();
    this.#problem = problem ? Object.assign(newProblem(), { textContent: problem }) : undefined;
    if (this.#problem) this.control.after(this.#problem);
  }
}
