import { css, type CSSResultGroup } from 'lit';
import { refuse } from '../../core/errors.js';
import { asList } from '../../core/literal.js';
import { placeChildren } from '../base/children.js';
import { blueprint, patch } from '../base/dom.js';
import { accent, track } from '../base/theme.js';
import { NumberField } from './number-field.js';
import { Slider } from './slider.js';
import { rangeBlueprint, Thumb } from './thumb.js';
import { keySteps, THUMB_SIZE } from './track.js';

export type Range = [low: number, high: number];

/** A drag in progress. */
interface Grip {
  /** Which thumb. When both are at one place, the direction of the first move decides. */
  end?: number;
  /** How far from the thumb's centre the pointer took hold. */
  offset: number;
  /** Where a thumb was pressed, until the pointer moves: a press alone does not snap the value. */
  restingAt?: number;
  /** The `pointerdown` event, kept until a thumb has followed the pointer. */
  start?: PointerEvent;
}

const newRange = rangeBlueprint({ part: 'thumb' });
const newTrack = blueprint('div', { part: 'target', role: 'group' });
const newReadouts = blueprint('div', { class: 'readouts' });

const thumbRing = css`
  outline: 2px solid ${accent};
  outline-offset: 2px;
`;

const styles = css`
  .control {
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.25em 0.5em;
  }
  [part='target'] {
    display: grid;
    flex: 1 1 6em;
    cursor: pointer;
    touch-action: pan-y;
  }
  .readouts {
    display: flex;
    gap: 0.25em;
  }
  [type='range'] {
    --_track: none;
    grid-area: 1 / 1;
    overflow: visible;
    outline: none;
    pointer-events: none;
  }
  [type='range']:first-child {
    background: linear-gradient(
        var(--_way),
        ${track} calc(8px + (100% - 16px) * var(--_from)),
        ${accent} 0 calc(8px + (100% - 16px) * var(--_to)),
        ${track} 0
      )
      center / var(--_band, 100% 4px) no-repeat;
  }
  :focus-visible::-webkit-slider-thumb {
    ${thumbRing}
  }
  :focus-visible::-moz-range-thumb {
    ${thumbRing}
  }
  :host(:state(vertical)) [part='target'] {
    --_band: 4px 100%;
    flex: none;
    touch-action: pan-x;
  }
  :host(:state(vertical)) .readouts {
    flex-direction: column-reverse;
  }
`;

/**
 * A slider with two thumbs. They are native inputs, but the track takes the pointer, since two
 * stacked inputs cannot tell which of them a press is meant for.
 *
 * @csspart thumb - Each of the two native range inputs.
 */
export abstract class RangeSlider extends Slider<Range> {
  static override styles: CSSResultGroup = [Slider.styles, styles];

  #grip?: Grip;
  #track?: HTMLElement;

  protected createThumbs(): Thumb[] {
    return [0, 1].map((end) => {
      const field = new NumberField(this, {
        commit: (value) => this.commit(this.#with(end, value)),
        step: (count) => this.#step(end, count),
      });
      return new Thumb(newRange(), field);
    });
  }

  protected placeThumbs(container: HTMLElement): void {
    const group = this.#track!;
    const readouts = newReadouts();
    const ranges = this.thumbs.map(({ range }) => range);
    // The label's click goes to the low thumb.
    ranges[0]!.id = 'target';
    placeChildren(group, ranges);
    readouts.append(...this.thumbs.map(({ readout }) => readout));
    placeChildren(container, this.readout ? [group, readouts] : [group]);
  }

  protected handleTrackEvent(event: Event): void {
    const { type, target } = event;
    const end = this.thumbs.findIndex(({ range }) => range === target);
    if (target === this.#track && type.startsWith('pointer')) {
      this.#handlePointer(event as PointerEvent);
    } else if (type === 'keydown' && end >= 0) {
      this.#step(end, keySteps(event as KeyboardEvent, this.scale.steps, this));
    } else if (type === 'input') {
      const position = (target as HTMLInputElement).valueAsNumber;
      this.commit(this.#with(end, this.nudge(this.value[end]!, position)));
    }
  }

  #handlePointer(event: PointerEvent): void {
    const { type } = event;
    if (type === 'pointerdown') this.#press(event);
    if (!this.#grip) return;
    // The release is never heard if the widget was moved during the drag.
    const lost = type === 'pointermove' && !event.buttons;
    const broken = type === 'pointercancel' || lost || this.inactive;
    if (!broken && !this.#mayScroll(event, this.#grip)) this.#follow(event, this.#grip);
    if (broken || type === 'pointerup') {
      this.#grip = undefined;
      this.release();
    }
  }

  protected override constrain(input: unknown): Range {
    const ends = asList(input);
    if (ends.length !== 2) refuse(input, 'a [low, high] pair');
    return ends.map((end) => this.constrainNumber(end)).sort((a, b) => a - b) as Range;
  }

  protected override fallback(): Range {
    const { min, max } = this;
    const quarter = (part: number): number => Number((min + (max - min) * part).toPrecision(14));
    return this.constrain([quarter(0.25), quarter(0.75)]);
  }

  protected showValue(): void {
    const name = this.accessibleName;
    const [min, max] = this.bounds;
    patch((this.#track ??= newTrack()), { 'aria-label': name });
    this.shown.forEach((value, end) => {
      this.showThumb(end, `${name} ${end ? 'maximum' : 'minimum'}`, value);
      const along = (value - min) / (max - min) || 0;
      this.thumbs[0]!.range.style.setProperty(end ? '--_to' : '--_from', String(along));
    });
  }

  /** The range with one end moved, as far as the other end. */
  #with(end: number, value: number): Range {
    const [low, high] = this.shown;
    return end ? [low, Math.max(low, value)] : [Math.min(high, value), high];
  }

  #step(end: number, count: number): void {
    if (count) this.commit(this.#with(end, this.scale.move(this.value[end]!, count)));
  }

  /** The value under the pointer, and the value that one pixel is worth. */
  #locate({ clientX, clientY }: PointerEvent): [position: number, perPixel: number] {
    const box = this.#track!.getBoundingClientRect();
    const fromStart =
      getComputedStyle(this).direction === 'rtl' ? box.right - clientX : clientX - box.left;
    const [along, length] =
      this.orientation === 'vertical' ? [box.bottom - clientY, box.height] : [fromStart, box.width];
    const [min, max] = this.bounds;
    const perPixel = (max - min) / (length - THUMB_SIZE);
    return [min + (along - THUMB_SIZE / 2) * perPixel, perPixel];
  }

  #press(event: PointerEvent): void {
    if (this.inactive || event.button) return;
    // Keeps the browser from taking focus away from the thumb.
    event.preventDefault();
    this.#track!.setPointerCapture(event.pointerId);
    const [position, perPixel] = this.#locate(event);
    const [low, high] = this.value;
    const end = position > (low + high) / 2 ? 1 : 0;
    const offset = position - this.value[end];
    const onThumb = Math.abs(offset) <= (THUMB_SIZE / 2) * perPixel;
    const met = high - low <= 4 * perPixel;
    this.#grip = onThumb
      ? { end: met ? undefined : end, offset, restingAt: position, start: event }
      : { end, offset: 0, start: event };
    this.#focusThumb(end);
  }

  /** A finger may be starting to scroll the page, until it lifts or has moved along the track. */
  #mayScroll(event: PointerEvent, { start }: Grip): boolean {
    if (event.pointerType !== 'touch' || event.type === 'pointerup' || !start) return false;
    const [x, y] = [
      Math.abs(event.clientX - start.clientX),
      Math.abs(event.clientY - start.clientY),
    ];
    return this.orientation === 'vertical' ? y <= x : x <= y;
  }

  #focusThumb(end: number): void {
    this.thumbs[end]!.range.focus({ focusVisible: false } as FocusOptions);
  }

  #follow(event: PointerEvent, grip: Grip): void {
    const [position] = this.#locate(event);
    if (position === grip.restingAt) return;
    if (grip.end === undefined) {
      grip.end = position > grip.restingAt! ? 1 : 0;
      this.#focusThumb(grip.end);
    }
    grip.restingAt = grip.start = undefined;
    this.drag(this.#with(grip.end, this.scale.snap(position - grip.offset)));
  }
}
