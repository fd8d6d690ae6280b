import { css, html, nothing, type CSSResultGroup } from 'lit';
import { asDay, dayText } from '../../core/dates.js';
import { clamp } from '../../core/numbers.js';
import { asFlag } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { waitForPicker } from '../base/picker.js';
import type { EnterRole } from '../base/submit.js';
import { typingKey } from '../base/typing.js';
import { ShaoWidget } from '../base/widget.js';

const styles = css`
  input {
    width: 100%;
  }
`;

const STEP_KEYS: ReadonlySet<string> = new Set([
  'ArrowUp',
  'ArrowDown',
  'PageUp',
  'PageDown',
  'Home',
  'End',
]);

const isEditingKey = (key: string): boolean =>
  STEP_KEYS.has(key) || /^(\p{Nd}|Backspace|Delete)$/u.test(key);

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
  /** Whether keys change the value at each whole date, or only on Enter and on leaving the field. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether a form needs a date in it. */
  @prop(asFlag, false) required!: boolean;

  /** The field is being edited by keys, so the value must not be written over it. */
  #draft = false;
  /** The text of the draft that has become the value. It is not taken twice. */
  #taken?: string;
  /** Tells a change by keys from a pick in the calendar. */
  #lastKey = '';

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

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
    this.#draft = false;
    this.#taken = undefined;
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
      @input=${this.#onChange}
      @change=${this.#onChange}
      @blur=${this.#finish}
      @pointerdown=${() => (this.#lastKey = '')}
      @keydown=${this.#onKeydown}
    />`;
  }

  protected override updated(): void {
    const input = this.target as HTMLInputElement;
    const text = dayText(this.value);
    if (this.#draft || (input.value === text && !input.validity.badInput)) return;
    if (!waitForPicker(this, input)) input.value = text;
  }

  #onKeydown(event: KeyboardEvent): void {
    const key = typingKey(event);
    this.#lastKey = key;
    if (isEditingKey(key)) {
      // A step from a whole date is heard as a change.
      this.#draft ||= !(this.target as HTMLInputElement).value || !STEP_KEYS.has(key);
    } else if (key === 'Enter') {
      this.#finish();
    } else if (key === 'Escape' && this.#draft) {
      // Keeps a dialog around the field open, if there is an edit to undo.
      if (this.#taken === undefined) event.preventDefault();
      this.discardDraft();
    }
  }

  // While the field has the focus, WebKit sends `input` and no `change`.
  #onChange(): void {
    const { value, validity } = this.target as HTMLInputElement;
    const key = this.#lastKey;
    if (value === this.#taken) return;
    this.#taken = undefined;
    if (!isEditingKey(key)) return this.#take();
    // Keys pass through dates such as 31 April and the year 0002, which must stay under the caret.
    const waits = !this.continuousUpdate || value < '1000' || !validity.valid;
    // A digit may be the first of two, so code must not write in the field after one.
    this.#draft = waits || !STEP_KEYS.has(key);
    if (waits) return;
    this.#taken = this.#draft ? value : undefined;
    this.formControl.setBadInput('');
    this.commit(value);
  }

  #finish(): void {
    if (this.#taken !== undefined) this.discardDraft();
    else if (this.#draft) this.#take();
  }

  #take(): void {
    const { value, validity } = this.target as HTMLInputElement;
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
