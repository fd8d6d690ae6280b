import { placeChildren } from '../base/children.js';
import { Drag } from './drag.js';
import { NumberField } from './number-field.js';
import { Slider } from './slider.js';
import { rangeBlueprint, Thumb } from './thumb.js';
import { stepOnKey } from './track.js';

const newRange = rangeBlueprint({ id: 'target', part: 'target' });

/** A slider with one thumb. */
export abstract class SingleSlider extends Slider<number> {
  #drag?: Drag;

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
    const drag = (this.#drag ??= new Drag(this, {
      place: () => this.value,
      edit: (value) => this.edit(value),
      commit: () => this.commit(),
    }));
    if (type === 'keydown') {
      stepOnKey(event as KeyboardEvent, this.scale.steps, this, (count) => this.#step(count));
    } else if (type === 'input') {
      const position = (event.target as HTMLInputElement).valueAsNumber;
      drag.move(drag.byPointer ? this.scale.snap(position) : this.nudge(this.#shown, position));
    } else if (type === 'pointerdown') {
      drag.press(event as PointerEvent);
    } else if (type === 'change') {
      drag.release();
    }
  }

  protected override constrain(input: unknown): number {
    return this.constrainNumber(input);
  }

  protected override fallback(): number {
    return this.constrainNumber(0);
  }

  protected showValue(): void {
    this.showThumb(0, this.accessibleName, this.#shown);
  }

  get #shown(): number {
    return this.#drag?.place ?? this.value;
  }

  #step(count: number): void {
    this.commit(this.scale.move(this.value, count));
  }
}
