import { typingKey } from '../elements/base/typing.js';

/** Knows whether the user is dragging a widget or typing in it, so that it must be left alone. */
export class Hand {
  readonly #widget: HTMLElement;
  readonly #taken: () => void;
  #press?: AbortController;
  #isTyping = false;
  #ending?: ReturnType<typeof setTimeout>;

  /** `taken` is called just before the widget hears a press or a key. */
  constructor(widget: HTMLElement, taken: () => void) {
    this.#widget = widget;
    this.#taken = taken;
    for (const type of ['pointerdown', 'keydown', 'beforeinput', 'focusout']) {
      widget.addEventListener(type, this, { capture: true });
    }
  }

  get holds(): boolean {
    return this.#isTyping || !!this.#press;
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'beforeinput') {
      clearTimeout(this.#ending);
      this.#isTyping = true;
      return;
    }
    if (type !== 'focusout') this.#taken();
    if (type === 'pointerdown') this.#startPress();
    // Later, since the widget has yet to commit what was typed.
    if (type === 'focusout' || /^(Enter|Escape)$/.test(typingKey(event))) {
      clearTimeout(this.#ending);
      this.#ending = setTimeout(() => (this.#isTyping = false));
    }
  }

  #startPress(): void {
    this.#press?.abort();
    const press = (this.#press = new AbortController());
    const end = (event: PointerEvent): void => {
      if (event.type === 'pointermove' && event.buttons) return;
      press.abort();
      // Later, since the widget has yet to commit the drag.
      setTimeout(() => this.#press === press && (this.#press = undefined));
    };
    // A native list or picker swallows the release, so a move with no button ends the press too.
    for (const type of ['pointerup', 'pointercancel', 'pointermove'] as const) {
      this.#widget.ownerDocument.addEventListener(type, end, {
        capture: true,
        signal: press.signal,
      });
    }
  }
}
