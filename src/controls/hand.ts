import { watchTyping } from './typing.js';

/** Knows whether the user is dragging a widget or typing in it, so that it must be left alone. */
export class Hand {
  readonly #widget: HTMLElement;
  readonly #refresh: () => void;
  readonly #isTyping: () => boolean;
  #press?: AbortController;

  /** `refresh` is called just before the widget hears a press or a key, and when the user lets go. */
  constructor(widget: HTMLElement, refresh: () => void) {
    this.#widget = widget;
    this.#refresh = refresh;
    widget.addEventListener('pointerdown', () => this.#startPress(), true);
    widget.addEventListener('keydown', refresh, true);
    this.#isTyping = watchTyping(widget, refresh);
  }

  get holds(): boolean {
    return this.#isTyping() || !!this.#press;
  }

  #startPress(): void {
    this.#refresh();
    this.#press?.abort();
    const press = (this.#press = new AbortController());
    const end = (event: PointerEvent): void => {
      if (event.type === 'pointermove' && event.buttons) return;
      press.abort();
      // Later, since the widget has yet to commit the drag.
      setTimeout(() => {
        if (this.#press === press) this.#press = undefined;
        this.#refresh();
      });
    };
    // A native list or picker swallows the release, so a move with no button ends the press too.
    const options = { capture: true, signal: press.signal };
    for (const type of ['pointerup', 'pointercancel', 'pointermove'] as const) {
      this.#widget.ownerDocument.addEventListener(type, end, options);
    }
  }
}
