import { css, type CSSResultGroup } from 'lit';
import { refuse } from '../../core/errors.js';
import { asList } from '../../core/literal.js';
import { placeChildren } from '../base/children.js';
import { blueprint, patch } from '../base/dom.js';
import { screenBoxOf } from '../base/screen-box.js';
import { accent, track } from '../base/theme.js';
import { Drag } from './drag.js';
import { NumberField } from './number-field.js';
import { Slider } from './slider.js';
import { rangeBlueprint, Thumb } from './thumb.js';
import { stepOnKey, THUMB_SIZE } from './track.js';

export type Range = [low: number, high: number];

/** The range with one end moved, as far as the other end. */
const stopping = ([low, high]: Range, end: number, value: number): Range =>
  end ? [low, Math.max(low, value)] : [Math.min(high, value), high];

/** The range with one end moved, and the other end too if it is in the way. */
const pushing = ([low, high]: Range, end: number, value: number): Range =>
  end ? [Math.min(low, value), value] : [value, Math.max(high, value)];

/** The last press on the track. */
interface Grip {
  drag: Drag;
  /** Which thumb. */
  end: number;
  /** Whether both thumbs were at one place, so that the direction of the first move decides. */
  met: boolean;
  /** How far from the thumb's centre the pointer took hold. */
  offset: number;
  /** Where a thumb was pressed, until the pointer moves: a press alone does not snap the value. */
  restingAt?: number;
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
    flex: 1 1 var(--_least-track, 6em);
    cursor: pointer;
    touch-action: pan-y;
  }
  .readouts {
    display: flex;
    gap: 0.25em;
  }
  /* A compact row has no digits to spare. */
  [part='readout'] {
    max-width: calc(var(--_digits) * 1ch + 0.75em + 2px + var(--_spare, 100em));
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
  #digits = 0;

  protected createThumbs(): Thumb[] {
    return [0, 1].map((end) => {
      const field = new NumberField(this, {
        commit: (value) => this.commit(stopping(this.value, end, value)),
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
    if (target === this.#track && type === 'pointerdown') {
      this.#press(event as PointerEvent);
    } else if (type === 'keydown' && end >= 0) {
      stepOnKey(event as KeyboardEvent, this.scale.steps, this, (count) => this.#step(end, count));
    } else if (type === 'input') {
      const position = (target as HTMLInputElement).valueAsNumber;
      this.commit(stopping(this.value, end, this.nudge(this.value[end]!, position)));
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
    this.#showDigits();
    patch((this.#track ??= newTrack()), { 'aria-label': name });
    this.#shown.forEach((value, end) => {
      this.showThumb(end, `${name} ${end ? 'maximum' : 'minimum'}`, value);
      const along = (value - min) / (max - min) || 0;
      this.thumbs[0]!.range.style.setProperty(end ? '--_to' : '--_from', String(along));
    });
  }

  #showDigits(): void {
    const digits = Math.max(2, this.boundsLength);
    if (digits === this.#digits) return;
    this.#digits = digits;
    for (const { readout } of this.thumbs) readout.style.setProperty('--_digits', String(digits));
  }

  /** The value that the thumbs show. */
  get #shown(): Range {
    const held = this.#grip?.drag.place;
    return held === undefined ? this.value : pushing(this.value, this.#grip!.end, held);
  }

  #step(end: number, count: number): void {
    this.commit(stopping(this.value, end, this.scale.move(this.value[end]!, count)));
  }

  /** The value under the pointer, and the value that one pixel of the track is worth. */
  #locate({ clientX, clientY }: PointerEvent): [position: number, perPixel: number] {
    const track = this.#track!;
    const box = screenBoxOf(track);
    const fromStart =
      getComputedStyle(this).direction === 'rtl' ? box.right - clientX : clientX - box.left;
    // The box is in the screen's pixels, which differ from the track's under zoom or a transform.
    const [share, length] =
      this.orientation === 'vertical'
        ? [(box.bottom - clientY) / box.height, track.offsetHeight]
        : [fromStart / box.width, track.offsetWidth];
    const [min, max] = this.bounds;
    const perPixel = (max - min) / (length - THUMB_SIZE);
    return [min + (share * length - THUMB_SIZE / 2) * perPixel, perPixel];
  }

  #press(event: PointerEvent): void {
    if (this.inactive || event.button) return;
    // Keeps the browser from taking focus away from the thumb.
    event.preventDefault();
    this.#track!.setPointerCapture(event.pointerId);
    this.#grip?.drag.release();
    const [position, perPixel] = this.#locate(event);
    const [low, high] = this.value;
    const end = position > (low + high) / 2 ? 1 : 0;
    const offset = position - this.value[end];
    const onThumb = Math.abs(offset) <= (THUMB_SIZE / 2) * perPixel;
    const grip: Grip = {
      end,
      met: high - low <= 4 * perPixel,
      offset: onThumb ? offset : 0,
      restingAt: onThumb ? position : undefined,
      drag: new Drag(this, {
        place: () => this.value[grip.end]!,
        edit: (value) => this.edit(pushing(this.value, grip.end, value)),
        commit: () => this.commit(),
        follow: (moved) => this.#follow(moved, grip),
      }),
    };
    this.#grip = grip;
    this.#focusThumb(end);
    grip.drag.press(event);
    this.#follow(event, grip);
  }

  #focusThumb(end: number): void {
    this.thumbs[end]!.range.focus({ focusVisible: false } as FocusOptions);
  }

  #follow(event: PointerEvent, grip: Grip): void {
    const [position] = this.#locate(event);
    const { restingAt } = grip;
    // A track that has been hidden has no length.
    if (position === restingAt || !this.#track!.offsetWidth) return;
    const shown = this.#shown;
    if (grip.met && restingAt !== undefined) {
      grip.end = position > restingAt ? 1 : 0;
      this.#focusThumb(grip.end);
    }
    grip.restingAt = undefined;
    grip.drag.move(stopping(shown, grip.end, this.scale.snap(position - grip.offset))[grip.end]!);
  }
}
