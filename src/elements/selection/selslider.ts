import { css, html, nothing, type CSSResultGroup } from 'lit';
import { clamp } from '../../core/numbers.js';
import { asFlag, asOrientation, type Orientation } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { keySteps, trackStyles } from '../numeric/track.js';
import { SingleSelection } from './selection.js';

const styles = css`
  [part='readout'] {
    width: calc(var(--_size) * 1ch + 0.75em + 2px);
    max-width: 50%;
  }
  :host(:state(vertical)) [part='readout'] {
    max-width: none;
    text-align: center;
  }
`;

/**
 * A slider whose stops are options. Its value is the chosen option itself.
 *
 * @tagname shao-selslider
 * @csspart readout - The chosen option's label.
 */
export class ShaoSelectionSlider extends SingleSelection {
  static override styles: CSSResultGroup = [SingleSelection.styles, trackStyles, styles];

  /** The way that the track runs. */
  @prop(asOrientation, 'horizontal') orientation!: Orientation;
  /** Whether the value changes during a drag, or only on release. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether the chosen option's label is shown. */
  @prop(asFlag, true) readout!: boolean;

  /** Where the thumb is during a drag that does not change the value yet. */
  #dragged?: number;

  protected override renderControl(): unknown {
    const label = this.list.labels[this.#dragged ?? this.index] ?? '';
    return html`<input
        type="range"
        id="target"
        part="target"
        max=${this.#last}
        aria-label=${this.accessibleName}
        aria-valuetext=${label}
        ?disabled=${this.inactive}
        @input=${this.#drag}
        @change=${this.#release}
        @pointerup=${this.#release}
        @pointercancel=${this.#release}
        @keydown=${this.#step}
      />${this.readout ? html`<span part="readout" aria-hidden="true">${label}</span>` : nothing}`;
  }

  protected override updated(): void {
    const input = this.target as HTMLInputElement;
    const index = Math.max(0, this.#dragged ?? this.index);
    input.value = String(index);
    // The longest label sets the width, so that the track keeps its length during a drag.
    const size = this.list.labels.reduce((most, label) => Math.max(most, label.length + 1), 6);
    input.parentElement!.style.setProperty('--_size', String(size));
  }

  get #last(): number {
    return Math.max(0, this.list.values.length - 1);
  }

  #drag(event: Event): void {
    const index = (event.target as HTMLInputElement).valueAsNumber;
    if (this.continuousUpdate) return this.edit(this.list.values[index]);
    this.#dragged = index;
    this.requestUpdate();
  }

  #release(): void {
    const index = this.#dragged;
    this.#dragged = undefined;
    if (index !== undefined) this.edit(this.list.values[index]);
    this.commit();
  }

  #step(event: KeyboardEvent): void {
    const count = keySteps(event, this.#last, this);
    if (count && !this.waiting)
      this.commit(this.list.values[clamp(this.index + count, 0, this.#last)]);
  }
}

define('shao-selslider', ShaoSelectionSlider);

declare global {
  interface HTMLElementTagNameMap {
    'shao-selslider': ShaoSelectionSlider;
  }
}
