import { css, html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { addSteps } from '../../core/numbers.js';
import { asFlag, asPositive, asText } from '../../core/readers.js';
import { prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { ariaBound, asMax, asMin } from './as-bound.js';
import { BoundedWidget, stepForBounds } from './bounded.js';
import { NumberField } from './number-field.js';

const styles = css`
  input {
    width: 100%;
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }
  input:dir(rtl) {
    text-align: right;
  }
`;

/** A field for typing a number. A text input, since `type=number` hides what was typed from us. */
export abstract class NumberBox extends BoundedWidget<number> {
  static override styles: CSSResultGroup = [BoundedWidget.styles, styles];

  /** The lower bound. */
  @prop(asMin, -Infinity) override min!: number;
  /** The upper bound. */
  @prop(asMax, Infinity) override max!: number;
  /** What an arrow key adds to the value. The default is finer between close bounds. */
  @prop(asPositive, 0.1, { derive: stepForBounds }) step!: number;
  /** Whether the value changes with each key, or only on Enter and on leaving the field. */
  @prop(asFlag, false) continuousUpdate!: boolean;
  /** Text that shows while the field is empty. */
  @prop(asText, '') placeholder!: string;
  /** Marks the field as required. An empty number field is invalid either way. */
  @prop(asFlag, false) required!: boolean;

  readonly #field = new NumberField(this, {
    typed: (value) => this.continuousUpdate && this.edit(value),
    commit: (value) => this.commit(value),
    revert: () => this.revert(),
    step: (count) => this.commit(addSteps(this.value, count, this.wholeStep(this.step))),
  });

  #rendered?: number;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'field';
  }

  protected override constrain(input: unknown): number {
    return this.constrainNumber(input);
  }

  protected override fallback(): number {
    return this.constrainNumber(0);
  }

  protected override plainText(value: number): string {
    return String(value);
  }

  protected override discardDraft(): void {
    this.#field.discard();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#rendered !== this.value) this.#field.valueChanged();
    this.#rendered = this.value;
  }

  protected override renderControl(): unknown {
    const field = this.#field;
    return html`<input
      class="box"
      id="target"
      part="target"
      role="spinbutton"
      autocomplete="off"
      inputmode=${this.min < 0 ? nothing : 'decimal'}
      placeholder=${this.placeholder || nothing}
      aria-label=${this.accessibleName}
      aria-valuenow=${this.value}
      aria-valuemin=${ariaBound(this.min)}
      aria-valuemax=${ariaBound(this.max)}
      aria-invalid=${field.problem ? 'true' : nothing}
      aria-describedby=${field.problem ? 'problem' : nothing}
      ?required=${this.required}
      ?disabled=${this.inactive}
      @focusin=${field}
      @input=${field}
      @focusout=${field}
      @keydown=${field}
    />`;
  }

  protected override updated(): void {
    const { value } = this;
    this.#field.show(this.target as HTMLInputElement, this.text(value), this.plainText(value));
  }
}
