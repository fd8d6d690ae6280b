import { css, type CSSResultGroup } from 'lit';
import { dayText } from '../../core/dates.js';
import { define, prop } from '../base/element.js';
import { TemporalField } from './temporal-field.js';
import { asDayText, LAST_DAY, TemporalWidget } from './temporal.js';

const styles = css`
  input {
    width: 100%;
  }
`;

/**
 * A date picker. It takes a Date or `YYYY-MM-DD`, and its value is a Date at midnight UTC, or null.
 *
 * @tagname shao-date
 */
export class ShaoDate extends TemporalWidget<Date | null> {
  static override styles: CSSResultGroup = [TemporalWidget.styles, styles];

  /** The earliest day, as `YYYY-MM-DD`. */
  @prop(asDayText, '') min!: string;
  /** The latest day, as `YYYY-MM-DD`. */
  @prop(asDayText, '') max!: string;

  // The cast is needed only because the field calls protected methods.
  readonly #field = new TemporalField(this as never, {
    type: 'date',
    noun: 'date',
    text: () => dayText(this.value),
  });

  /** @internal */
  override formValues(): string[] {
    return [dayText(this.value)];
  }

  protected override constrain(input: unknown): Date | null {
    return this.constrainDate(input);
  }

  protected override discardDraft(): void {
    this.#field.discardDraft();
  }

  protected override renderControl(): unknown {
    return this.#field.render({ min: this.min, max: this.max || LAST_DAY, part: 'target' });
  }
}

define('shao-date', ShaoDate);

declare global {
  interface HTMLElementTagNameMap {
    'shao-date': ShaoDate;
  }
}
