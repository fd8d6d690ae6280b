import { css, html, nothing, type CSSResultGroup } from 'lit';
import { asDay, dayText } from '../../core/dates.js';
import { clamp } from '../../core/numbers.js';
import { asFlag } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { typingKey } from '../base/typing.js';
import { ShaoWidget } from '../base/widget.js';

const styles = css`
  input {
    width: 100%;
  }
`;

const TYPING_KEYS: ReadonlySet<string> = new Set([...'0123456789', 'Backspace', 'Delete']);

const asDayText = (input: unknown): string => dayText(asDay(input));

/**
 * A date picker. It takes a Date or `YYYY-MM-DD`, and its value is a Date at midnight UTC, or null.
 *
 * @tagname shao-date
 */
export class ShaoDate extends ShaoWidget<Date | null> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, styles];

  /** The earliest day, as `YYYY-MM-DD`. */
  @prop(asDayText, '') min!: string;
  /** The latest day, as `YYYY-MM-DD`. */
  @prop(asDayText, '') max!: string;
  /** Whether a form needs a date in it. */
  @prop(asFlag, false) required!: boolean;

  /** Typing a year passes through years such as 0002, which must not be clamped under the caret. */
  #typing = false;

  /** @internal */
  override get savedValue(): unknown {
    return dayText(this.value) || null;
  }

  /** @internal */
  override formValues(): string[] {
    return [dayText(this.value)];
  }

  protected override isValue(input: unknown): boolean {
    return input !== undefined;
  }

  protected override constrain(input: unknown): Date | null {
    if (!input && input !== 0) return null;
    const [min, max] = [Date.parse(this.min || '0001-01-01'), Date.parse(this.max || '9999-12-31')];
    return new Date(clamp(+asDay(input), min, max));
  }

  protected override settingsProblem(): string | undefined {
    return this.max && this.min > this.max ? `min ${this.min} is after max ${this.max}` : undefined;
  }

  protected override discardDraft(): void {
    this.#typing = false;
    this.formControl.setBadInput('');
    this.requestUpdate();
  }

  protected override renderControl(): unknown {
    return html`<input
      type="date"
      class="box"
      id="target"
      part="target"
      min=${this.min || nothing}
      max=${this.max || '9999-12-31'}
      aria-label=${this.accessibleName}
      aria-invalid=${!!this.formControl.badInput}
      ?required=${this.required}
      ?disabled=${this.inactive}
      @input=${this.#take}
      @change=${this.#take}
      @blur=${this.#take}
      @keydown=${this.#onKeydown}
    />`;
  }

  protected override updated(): void {
    const input = this.target as HTMLInputElement;
    const text = dayText(this.value);
    if (!this.#typing && (input.value !== text || input.validity.badInput)) input.value = text;
  }

  #onKeydown(event: KeyboardEvent): void {
    const key = typingKey(event);
    if (key === 'Escape') this.discardDraft();
    else if (key === 'Enter') this.#take(event);
    else if (TYPING_KEYS.has(key)) this.#typing = true;
  }

  #take(event: Event): void {
    const { value, validity } = event.target as HTMLInputElement;
    // While the field has the focus, WebKit sends `input` alone.
    if (event.type === 'input' || event.type === 'change') {
      // A date that is being typed waits until its year has four digits and it is within bounds.
      if (this.#typing && (value < '1000' || !validity.valid)) return;
    } else if (!this.#typing) {
      // Enter or blur, with nothing typed that has not been taken.
      return;
    }
    if (validity.badInput) return this.formControl.setBadInput('Enter a whole date');
    this.discardDraft();
    this.commit(value);
  }
}

define('shao-date', ShaoDate);

declare global {
  interface HTMLElementTagNameMap {
    'shao-date': ShaoDate;
  }
}
