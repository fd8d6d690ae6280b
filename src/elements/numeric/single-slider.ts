import { placeChildren } from '../base/children.js';
import { NumberField } from './number-field.js';
import { Slider } from './slider.js';
import { rangeBlueprint, Thumb } from './thumb.js';
import { keySteps } from './track.js';

const newRange = rangeBlueprint({ id: 'target', part: 'target' });

const RELEASE_EVENTS: ReadonlySet<string> = new Set(['change', 'pointerup', 'pointercancel']);

/** A slider with one thumb. */
export abstract class SingleSlider extends Slider<number> {
  #pressed = false;

  protected createThumbs(): Thumb[] {
    const field = new NumberField(this, {
      commit: (value) => this.commit(value),
      step: (count) => this.#step(count),
    });
    return [new Thumb(newRange(), field)];
  }

  protected placeThumbs(container: HTMLElement): void {
    const { range, readout } = this.thumbs[0]!;
    placeChildren(container, this.readout ? [range, readout] : [range]);
  }

  protected handleTrackEvent(event: Event): void {
    if (event.target !== this.thumbs[0]!.range) return;
    const { type } = event;
    if (type === 'keydown') {
      this.#step(keySteps(event as KeyboardEvent, this.scale.steps, this));
    } else if (type === 'input') {
      const position = (event.target as HTMLInputElement).valueAsNumber;
      this.drag(this.#pressed ? this.scale.snap(position) : this.nudge(this.shown, position));
    } else if (type === 'pointerdown') {
      this.#pressed = true;
    } else if (RELEASE_EVENTS.has(type)) {
      // The native change event is not enough: it can be lost when code moves the thumb mid-drag.
      this.release();
      // Firefox sends one more `input` after `pointerup`, which must still count as the drag.
      if (type === 'pointerup') setTimeout(() => (this.#pressed = false));
      else this.#pressed = false;
    }
  }

  protected override constrain(input: unknown): number {
    return this.constrainNumber(input);
  }

  protected override fallback(): number {
    return this.constrainNumber(0);
  }

  protected showValue(): void {
    this.showThumb(0, this.accessibleName, this.shown);
  }

  #step(count: number): void {
    if (count) this.commit(this.scale.move(this.value, count));
  }
}
