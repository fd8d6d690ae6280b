import { messageOf } from '../../core/errors.js';
import { readTypedNumber } from '../../core/number-text.js';
import { asDefaultAction } from '../base/default-action.js';
import { plainKey, replaceText, typingKey } from '../base/typing.js';
import type { ShaoWidget } from '../base/widget.js';

/** Only its public members, so that a view can pass its host. */
type FieldWidget = Omit<ShaoWidget, never>;

interface NumberFieldListener {
  /** The user typed a number and has not committed it yet. */
  typed?(value: number): void;
  commit(value: number): void;
  revert?(): void;
  /** The user pressed an arrow or a Page key. */
  step(count: number): void;
}

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** A text input for a number. What is typed stays untouched until Enter, Escape or leaving it. */
export class NumberField {
  /** Why the typed text is no number. */
  problem = '';
  readonly #widget: FieldWidget;
  readonly #listener: NumberFieldListener;
  #typing = false;
  #focused = false;

  constructor(widget: FieldWidget, listener: NumberFieldListener) {
    this.#widget = widget;
    this.#listener = listener;
  }

  /** Shows a value. While it has focus it shows `plain`, since a format such as `$1,200` cannot be typed back. */
  show(input: HTMLInputElement, formatted: string, plain: string): void {
    const text = this.#focused ? plain : formatted;
    if (!this.#typing && input.value !== text) replaceText(input, text, this.#focused);
  }

  /** The value changed. Text that was left behind as invalid gives way to it. */
  valueChanged(): void {
    if (!this.#focused) this.discard();
  }

  discard(): void {
    if (!this.#typing) return;
    this.#typing = false;
    this.#setProblem('');
  }

  handleEvent(event: Event): void {
    const { type } = event;
    const input = event.target as HTMLInputElement;
    const key = typingKey(event);
    if (type === 'input') return this.#type(input.value);
    if (type.startsWith('focus')) {
      // A new script moves the widget and then gives its focus back, which must not end the typing.
      if (this.#widget.owner?.building) return;
      this.#focused = type === 'focusin';
      if (!this.#focused) this.#commit(input.value);
      this.#widget.requestUpdate();
    } else if (key === 'Enter') {
      this.#commit(input.value);
    } else if (key === 'Escape' && this.#typing) {
      // Keeps a dialog around the field open.
      event.preventDefault();
      this.discard();
      this.#listener.revert?.();
    } else if (plainKey(event as KeyboardEvent) in STEPS) {
      asDefaultAction(event, () => {
        event.preventDefault();
        this.#commit(input.value);
        this.discard();
        this.#listener.step(STEPS[key]!);
      });
    }
  }

  #type(text: string): void {
    this.#typing = true;
    let value;
    try {
      value = readTypedNumber(text);
    } catch {
      // "-" and "1e" may become a number, so text is called invalid only on commit.
      return;
    }
    this.#setProblem('');
    this.#listener.typed?.(value);
  }

  #commit(text: string): void {
    if (!this.#typing) return;
    let value;
    try {
      value = readTypedNumber(text);
    } catch (error) {
      return this.#setProblem(text.trim() ? messageOf(error) : 'Enter a number');
    }
    this.discard();
    this.#listener.commit(value);
  }

  #setProblem(problem: string): void {
    if (problem !== this.problem)
      this.#widget.formControl.setBadInput((this.problem = problem), this);
    this.#widget.requestUpdate();
  }
}
