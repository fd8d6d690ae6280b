import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { same } from '../../core/equal.js';
import { formatNumber } from '../../core/number-text.js';
import { decimals, linearScale, type Scale } from '../../core/numbers.js';
import { asFlag, asOrientation, asPositive, type Orientation } from '../../core/readers.js';
import { prop } from '../base/element.js';
import { BoundedWidget } from './bounded.js';
import type { NumberField } from './number-field.js';
import { trackStyles } from './track.js';

// The readout's width in the styles, in digits.
const READOUT_SIZE = 6;

/**
 * What single and range sliders share.
 *
 * @csspart readout - The field that shows the number and takes a typed one.
 */
export abstract class Slider<T> extends BoundedWidget<T> {
  static override styles: CSSResultGroup = [BoundedWidget.styles, trackStyles];

  /** The distance between stops, counted from `min`. */
  @prop(asPositive, 0.1) step!: number;
  /** The way that the track runs. */
  @prop(asOrientation, 'horizontal') orientation!: Orientation;
  /** Whether the value changes during a drag, or only on release. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether the number is shown. */
  @prop(asFlag, true) readout!: boolean;

  protected abstract readonly fields: NumberField[];
  /** Where the thumb is during a drag that does not change the value yet. */
  #dragged?: T;
  #rendered?: T;

  protected get scale(): Scale {
    return linearScale(...this.bounds, this.wholeStep(this.step));
  }

  /** The value that the thumbs show. */
  protected get shown(): T {
    return this.#dragged ?? this.value;
  }

  protected drag(value: T): void {
    if (this.continuousUpdate) return this.edit(value);
    this.#dragged = value;
    this.requestUpdate();
  }

  protected release(): void {
    const value = this.#dragged;
    this.#dragged = undefined;
    if (value !== undefined) this.edit(value);
    this.commit();
  }

  protected override plainText(value: number): string {
    return formatNumber(value, this.whole ? 0 : Math.max(decimals(this.step), decimals(this.min)));
  }

  /** Puts a thumb and its readout at a value. Returns how far along the track that is. */
  protected showThumb(index: number, value: number): number {
    const { position } = this.scale;
    const [min, max] = this.bounds.map(position) as [number, number];
    const thumb = this.thumbs[index]!;
    thumb.value = String(position(value));
    const text = this.text(value);
    thumb.setAttribute('aria-valuetext', text);
    const readout = this.renderRoot.querySelectorAll<HTMLInputElement>('.box')[index];
    this.fields[index]!.show(readout, text, this.plainText(value));
    // The bounds decide too, so that the field does not change width during a drag.
    const size = Math.max(text.length, ...this.bounds.map((bound) => this.text(bound).length));
    if (size > READOUT_SIZE) readout?.style.setProperty('--_size', String(size));
    return (position(value) - min) / (max - min);
  }

  protected get thumbs(): NodeListOf<HTMLInputElement> {
    return this.renderRoot.querySelectorAll('[type=range]');
  }

  /** `step` is "any" because a native step would snap a value that code has set. */
  protected renderThumb(
    label: string,
    part: string,
    listener: EventListenerObject,
  ): TemplateResult {
    const [min, max] = this.bounds.map(this.scale.position);
    return html`<input
      type="range"
      step="any"
      id=${part === 'target' ? part : nothing}
      part=${part}
      min=${min!}
      max=${max!}
      aria-label=${label}
      ?disabled=${this.inactive}
      @input=${listener}
      @change=${listener}
      @keydown=${listener}
      @pointerdown=${listener}
      @pointerup=${listener}
      @pointercancel=${listener}
    />`;
  }

  /** The stop for a native `input` that no pointer caused: a screen reader's nudge, which may fall short of one. */
  protected nudge(from: number, position: number): number {
    const { scale } = this;
    const stop = scale.snap(position);
    const way = Math.sign(position - scale.position(from));
    return way && Math.sign(stop - from) !== way ? scale.move(from, way) : stop;
  }

  protected override discardDraft(): void {
    for (const field of this.fields) field.discard();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!same(this.#rendered, this.value)) for (const field of this.fields) field.valueChanged();
    this.#rendered = this.value;
  }
}
