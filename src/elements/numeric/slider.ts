import type { CSSResultGroup } from 'lit';
import { same } from '../../core/equal.js';
import { decimalsOfStops, formatNumber } from '../../core/number-text.js';
import { linearScale, type Scale } from '../../core/numbers.js';
import { asFlag, asOrientation, asPositive, type Orientation } from '../../core/readers.js';
import { prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { BoundedWidget, stepForBounds } from './bounded.js';
import { ReadoutWidth } from './readout-width.js';
import type { Thumb } from './thumb.js';
import { trackStyles } from './track.js';

// Most sliders in a long column are never touched, so the later listeners are added on the first event.
const FIRST_EVENTS = ['focusin', 'keydown', 'pointerdown', 'input'];
const LATER_EVENTS = ['focusout', 'change'];

/**
 * What single and range sliders share. They come by the hundred, so they draw by hand, which
 * is quicker than a template.
 *
 * @csspart readout - The field that shows the number and takes a typed one.
 */
export abstract class Slider<T> extends BoundedWidget<T> {
  static override styles: CSSResultGroup = [BoundedWidget.styles, trackStyles];

  /** The distance between stops, counted from `min`. The default is finer between close bounds. */
  @prop(asPositive, 0.1, { derive: stepForBounds }) step!: number;
  /** The way that the track runs. */
  @prop(asOrientation, 'horizontal') orientation!: Orientation;
  /** Whether the value changes during a drag, or only on release. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether the number is shown. */
  @prop(asFlag, true) readout!: boolean;

  protected thumbs: Thumb[] = [];
  readonly #readoutWidth = new ReadoutWidth(this);
  #rendered?: T;
  #hasReadout?: boolean;
  #listening = false;
  #digits?: number;
  #scale?: Scale;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected abstract createThumbs(): Thumb[];

  protected get scale(): Scale {
    return (this.#scale ??= linearScale(...this.bounds, this.wholeStep(this.step)));
  }

  protected override plainText(value: number): string {
    this.#digits ??= this.whole ? 0 : decimalsOfStops(this.min, this.step);
    return formatNumber(value, this.#digits);
  }

  protected override propertyChanged(name: string): void {
    this.#digits = this.#scale = undefined;
    if (name === 'readout') this.discardDraft();
    super.propertyChanged(name);
  }

  /** Puts the thumbs in their places, and their readouts if it has them. */
  protected abstract placeThumbs(container: HTMLElement): void;

  /** Calls `showThumb` for each thumb. */
  protected abstract showValue(): void;

  protected showThumb(index: number, label: string, value: number): void {
    const { position } = this.scale;
    const [min, max] = this.bounds;
    const text = this.text(value);
    this.thumbs[index]!.show({
      label,
      disabled: this.inactive,
      min: position(min),
      max: position(max),
      position: position(value),
      text,
      plainText: this.readoutFormat ? this.plainText(value) : text,
    });
  }

  /** Called with each event of the track or of a range input. */
  protected abstract handleTrackEvent(event: Event): void;

  protected override drawControl(container: HTMLElement): void {
    if (!this.thumbs.length) {
      this.thumbs = this.createThumbs();
      for (const type of FIRST_EVENTS) container.addEventListener(type, this);
    }
    // Before the thumbs are placed, since an input that is not in the page is quicker to set.
    this.showValue();
    const ofValue = Math.max(...this.thumbs.map(({ length }) => length));
    // A range has two readouts, so its track is shorter in any case.
    this.#readoutWidth.fit(container, this.boundsLength, ofValue, this.thumbs.length === 1);
    if (this.readout === this.#hasReadout) return;
    this.#hasReadout = this.readout;
    this.placeThumbs(container);
  }

  /** @internal */
  handleEvent(event: Event): void {
    if (!this.#listening) {
      this.#listening = true;
      for (const type of LATER_EVENTS) event.currentTarget!.addEventListener(type, this);
    }
    const thumb = this.thumbs.find(({ readout }) => readout === event.target);
    if (thumb) thumb.field.handleEvent(event);
    else this.handleTrackEvent(event);
  }

  /** The stop after a screen reader's adjustment. That can be less than a step, and must still move by one. */
  protected nudge(from: number, position: number): number {
    const { scale } = this;
    const stop = scale.snap(position);
    const way = Math.sign(position - scale.position(from));
    return way && Math.sign(stop - from) !== way ? scale.move(from, way) : stop;
  }

  protected override discardDraft(): void {
    for (const { field } of this.thumbs) field.discard();
  }

  protected override willUpdate(): void {
    if (!same(this.#rendered, this.value))
      for (const { field } of this.thumbs) field.valueChanged();
    this.#rendered = this.value;
  }
}
