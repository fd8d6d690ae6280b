import { html, nothing, type ReactiveController } from 'lit';
import type { Hosting } from '../base/lazy-view.js';
import { waitForPicker } from '../base/picker.js';
import { typingKey } from '../base/typing.js';
import type { TemporalWidget } from './temporal.js';

const STEP_KEY = /^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End)$/;
const TYPING_KEY = /^(\p{Nd}|Backspace|Delete)$/u;
/** Empty text, or a year that is still being typed. */
const UNFINISHED = /^(0\d{3}|$)/;

export interface FieldRules {
  type: 'date' | 'time' | 'datetime-local';
  /** What the user is asked to enter a whole one of. */
  noun: string;
  /** The value, as the input spells it. */
  text(): string;
  /** What to commit for the input's text. Default: that text. */
  read?(text: string): unknown;
  /** Whether keys that reach this text must wait for Enter or for leaving the field. */
  waitsAt?(text: string): boolean;
  /** Why a whole entry cannot be used, or empty text. */
  problemWith?(text: string): string;
}

interface FieldLook {
  min: string;
  max: string;
  step?: number;
  part?: string;
  label?: string;
}

/** A native input of a day or a time. It decides when what is typed becomes the widget's value. */
export class TemporalField implements ReactiveController {
  readonly #host: Hosting<TemporalWidget<unknown>>;
  readonly #rules: FieldRules;
  readonly #id: string;
  /** The field is being edited by keys, so the value must not be written over it. */
  #draft = false;
  /** The text of the draft that has become the value. It is not taken twice. */
  #taken?: string;
  /** Tells a change by keys from a pick in the calendar. */
  #lastKey = '';
  #problem = '';

  /** The widget's label points at the id `target`. */
  constructor(host: Hosting<TemporalWidget<unknown>>, rules: FieldRules, id = 'target') {
    this.#host = host;
    this.#rules = rules;
    this.#id = id;
    host.addController(this);
  }

  render({ min, max, step, part = 'field', label }: FieldLook): unknown {
    const host = this.#host;
    return html`<input
      type=${this.#rules.type}
      class="box"
      id=${this.#id}
      part=${part}
      min=${min || nothing}
      max=${max || nothing}
      step=${step ?? nothing}
      aria-label=${label ?? host.accessibleName}
      aria-invalid=${!!this.#problem}
      ?required=${host.required}
      ?disabled=${host.inactive}
      @input=${this.#onChange}
      @change=${this.#onChange}
      @blur=${this.#finish}
      @pointerdown=${() => (this.#lastKey = '')}
      @keydown=${this.#onKeydown}
    />`;
  }

  hostUpdated(): void {
    const input = this.#input;
    const text = this.#rules.text();
    if (this.#draft || (input.value === text && !input.validity.badInput)) return;
    if (!waitForPicker(this.#host, input)) input.value = text;
  }

  discardDraft(): void {
    this.#draft = false;
    this.#taken = undefined;
    this.#complain('');
  }

  get #input(): HTMLInputElement {
    // WebKit sends `change` after `blur`. Text that is due to be replaced must not be taken then.
    this.#host.renderNow();
    return this.#host.renderRoot.querySelector(`#${this.#id}`)!;
  }

  #complain(problem: string): void {
    this.#host.formControl.setBadInput((this.#problem = problem), this);
  }

  #isEditingKey(key: string): boolean {
    // A letter chooses AM or PM.
    const isPeriod = this.#rules.type !== 'date' && /^\p{L}$/u.test(key);
    return isPeriod || STEP_KEY.test(key) || TYPING_KEY.test(key);
  }

  readonly #onKeydown = (event: KeyboardEvent): void => {
    const key = typingKey(event);
    this.#lastKey = key;
    if (this.#isEditingKey(key)) {
      // A step from a whole date is heard as a change.
      this.#draft ||= !this.#input.value || !STEP_KEY.test(key);
    } else if (key === 'Enter') {
      this.#finish();
    } else if (key === 'Escape' && this.#draft) {
      // Keeps a dialog around the field open, if there is an edit to undo.
      if (this.#taken === undefined) event.preventDefault();
      this.discardDraft();
    }
  };

  // While the field has the focus, WebKit sends `input` and no `change`.
  readonly #onChange = (): void => {
    const { value, validity } = this.#input;
    const key = this.#lastKey;
    if (value === this.#taken) return;
    this.#taken = undefined;
    if (!this.#isEditingKey(key)) return this.#take();
    // Keys pass through dates such as 31 April and the year 0002, which must stay under the caret.
    const isPassing = UNFINISHED.test(value) || !validity.valid || this.#rules.waitsAt?.(value);
    const waits = isPassing || !this.#host.continuousUpdate;
    // A digit may be the first of two, so code must not write in the field after one.
    this.#draft = waits || !STEP_KEY.test(key);
    if (waits) return;
    this.#taken = this.#draft ? value : undefined;
    this.#complain('');
    this.#commit(value);
  };

  readonly #finish = (): void => {
    // A `change` that follows must not start another draft.
    this.#lastKey = '';
    if (this.#taken !== undefined) this.discardDraft();
    else if (this.#draft) this.#take();
  };

  #take(): void {
    const { value, validity } = this.#input;
    if (validity.badInput) return this.#complain(`Enter a whole ${this.#rules.noun}`);
    const problem = this.#rules.problemWith?.(value);
    if (problem) {
      this.#draft = true;
      return this.#complain(problem);
    }
    this.discardDraft();
    this.#commit(value);
  }

  #commit(text: string): void {
    this.#host.commit(this.#rules.read?.(text) ?? text);
  }
}
