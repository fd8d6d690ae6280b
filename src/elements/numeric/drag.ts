import type { Orientation } from '../../core/readers.js';
import { followPointer } from '../base/follow-pointer.js';

// A finger that starts to scroll wobbles sideways by fewer pixels than this.
const LEAST_SLIDE = 10;

interface DraggedWidget extends HTMLElement {
  readonly continuousUpdate: boolean;
  readonly orientation?: Orientation;
  readonly inactive: boolean;
  requestUpdate(): void;
}

/** How a drag reads and changes its widget. A place is a number, or the index of an option. */
export interface DraggedThumb {
  /** Where the widget's value puts the thumb. */
  place(): number;
  edit(place: number): void;
  commit(): void;
  /** Called as the pointer moves, for a thumb that the browser does not move. */
  follow?(event: PointerEvent): void;
}

/** A thumb in the user's hand. It stays there whatever code sets, and release commits it. */
export class Drag {
  /** Where the thumb is held. */
  place?: number;
  /** Whether a pointer is down, or lifted in this task: Firefox sends one more `input` after that. */
  byPointer = false;
  readonly #widget: DraggedWidget;
  readonly #thumb: DraggedThumb;
  #press?: { start: PointerEvent; stop(): void };
  /** A finger may be starting to scroll the page. This is where it puts the thumb if it is not. */
  #undecided?: { place?: number };

  constructor(widget: DraggedWidget, thumb: DraggedThumb) {
    this.#widget = widget;
    this.#thumb = thumb;
  }

  /** Call on `pointerdown`. */
  press(start: PointerEvent): void {
    if (start.button || this.#widget.inactive) return;
    this.release();
    const stop = followPointer(start, this.#widget, (event) => this.#onPointer(event));
    this.#press = { start, stop };
    this.#undecided = start.pointerType === 'touch' ? {} : undefined;
    this.byPointer = true;
    this.place = this.#thumb.place();
  }

  move(place: number): void {
    if (this.#undecided) {
      this.#undecided.place = place;
    } else if (this.#widget.continuousUpdate) {
      this.#thumb.edit(place);
      // A link may have stopped the value short of the pointer.
      if (this.#press) this.place = this.#thumb.place();
    } else {
      this.place = place;
    }
    this.#widget.requestUpdate();
  }

  release(): void {
    const { place } = this;
    this.#press?.stop();
    this.#press = this.#undecided = this.place = undefined;
    setTimeout(() => (this.byPointer = !!this.#press));
    if (place !== undefined && place !== this.#thumb.place()) this.#thumb.edit(place);
    this.#thumb.commit();
    this.#widget.requestUpdate();
  }

  #onPointer(event: PointerEvent): void {
    const { start } = this.#press!;
    const { type } = event;
    const lost = type === 'pointermove' && !event.buttons;
    if (type === 'pointercancel' || lost || this.#widget.inactive) {
      // A finger that only scrolled has chosen nothing.
      if (this.#undecided) this.place = undefined;
      return this.release();
    }
    if (type === 'pointerup' || this.#isAlongTrack(start, event)) this.#decide();
    if (type === 'pointerup') this.release();
    else this.#thumb.follow?.(event);
  }

  #isAlongTrack(from: PointerEvent, to: PointerEvent): boolean {
    const [x, y] = [Math.abs(to.clientX - from.clientX), Math.abs(to.clientY - from.clientY)];
    return this.#widget.orientation === 'vertical'
      ? y > Math.max(x, LEAST_SLIDE)
      : x > Math.max(y, LEAST_SLIDE);
  }

  #decide(): void {
    const place = this.#undecided?.place;
    this.#undecided = undefined;
    if (place !== undefined) this.move(place);
  }
}
