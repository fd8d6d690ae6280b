import { css, html, nothing, type ReactiveController } from 'lit';
import type { Hosting } from '../base/lazy-view.js';
import { ariaBound } from './as-bound.js';
import type { BoundedWidget } from './bounded.js';
import { FieldRoom } from './field-room.js';
import { NumberField } from './number-field.js';
import { shortText } from './short-text.js';

export const AXES = ['x', 'y', 'z', 'w'] as const;

/** A bounded widget as its view sees it. */
export type NumberHost<Widget> = Hosting<Widget> & { text(value: number): string };

interface AxisRules {
  /** The numbers that the fields show. */
  numbers(): number[];
  /** A number after `count` presses of the up arrow. */
  move(number: number, count: number): number;
  /** Whether a typed number counts before Enter. */
  editsWhileTyping(): boolean;
}

export const axisFieldStyles = css`
  [part='field'] {
    flex: 1;
    width: 0;
    min-width: 24px;
    padding: 0 0.125em;
    font-variant-numeric: tabular-nums;
    text-align: center;
    text-overflow: ellipsis;
    direction: ltr;
  }
`;

/** A field for each number of a vector or a point. One without focus shows its number rounded to fit. */
export class AxisFields implements ReactiveController {
  readonly #host: NumberHost<BoundedWidget<unknown>>;
  readonly #rules: AxisRules;
  readonly #room: FieldRoom;
  readonly #fields: NumberField[] = [];
  #shown: number[] = [];

  constructor(host: NumberHost<BoundedWidget<unknown>>, rules: AxisRules) {
    this.#host = host;
    this.#rules = rules;
    this.#room = new FieldRoom(host);
    host.addController(this);
  }

  /** A template for each number. */
  render(): unknown[] {
    const numbers = this.#rules.numbers();
    for (const dropped of this.#fields.splice(numbers.length)) dropped.discard();
    const templates = numbers.map((number, axis) => {
      const field = (this.#fields[axis] ??= this.#createField(axis));
      if (number !== this.#shown[axis]) field.valueChanged();
      return this.#renderField(field, axis, number);
    });
    this.#shown = numbers;
    return templates;
  }

  hostUpdated(): void {
    const host = this.#host;
    host.renderRoot.querySelectorAll('input').forEach((input, axis) => {
      const number = this.#shown[axis]!;
      const text = host.readoutFormat ? host.text(number) : shortText(number, this.#room.fits);
      this.#fields[axis]!.show(input, text, String(number));
    });
  }

  discard(): void {
    for (const field of this.#fields) field.discard();
  }

  #createField(axis: number): NumberField {
    const host = this.#host;
    const rules = this.#rules;
    // The other numbers come from the value, since their fields show them rounded.
    const changing = (change: (old: number) => number): number[] =>
      rules.numbers().map((number, index) => (index === axis ? change(number) : number));
    return new NumberField(host, {
      typed: (number) => rules.editsWhileTyping() && host.edit(changing(() => number)),
      commit: (number) => host.commit(changing(() => number)),
      revert: () => host.revert(),
      step: (count) => host.commit(changing((old) => rules.move(old, count))),
    });
  }

  #renderField(field: NumberField, axis: number, number: number): unknown {
    const host = this.#host;
    // The label's click goes to the first field.
    return html`<input
      class="box"
      id=${axis ? AXES[axis] : 'target'}
      part="field"
      role="spinbutton"
      autocomplete="off"
      inputmode=${host.min < 0 ? nothing : 'decimal'}
      aria-label="${host.accessibleName} ${AXES[axis]}"
      aria-valuenow=${number}
      aria-valuemin=${ariaBound(host.min)}
      aria-valuemax=${ariaBound(host.max)}
      aria-invalid=${field.problem ? 'true' : nothing}
      aria-describedby=${field.problem ? 'problem' : nothing}
      ?disabled=${host.inactive}
      @focusin=${field}
      @input=${field}
      @focusout=${field}
      @keydown=${field}
    />`;
  }
}
