import { html, nothing } from 'lit';
import { NumberField } from './number-field.js';
import { Slider } from './slider.js';
import { fillTrack, keySteps } from './track.js';

/** A slider with one thumb. */
export abstract class SingleSlider extends Slider<number> {
  protected readonly fields = [
    new NumberField(this, {
      commit: (value) => this.commit(value),
      step: (count) => this.#step(count),
    }),
  ];

  #pressed = false;

  /** @internal */
  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'keydown') {
      this.#step(keySteps(event as KeyboardEvent, this.scale.steps, this));
    } else if (type === 'input') {
      const position = (event.target as HTMLInputElement).valueAsNumber;
      this.drag(this.#pressed ? this.scale.snap(position) : this.nudge(this.shown, position));
    } else if (type === 'pointerdown') {
      this.#pressed = true;
    } else {
      // The native change event is not enough: it can be lost when code moves the thumb mid-drag.
      this.release();
      // Firefox sends one more `input` after `pointerup`, which must not pass for a nudge.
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

  protected override renderControl(): unknown {
    const name = this.accessibleName;
    return html`${this.renderThumb(name, 'target', this)}${
      this.readout ? this.fields[0]!.renderReadout(`${name} value`) : nothing
    }`;
  }

  protected override updated(): void {
    fillTrack(this.thumbs[0]!, this.showThumb(0, this.shown));
  }

  #step(count: number): void {
    if (count) this.commit(this.scale.move(this.value, count));
  }
}
