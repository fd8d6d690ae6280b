import { css, html, nothing, type CSSResultGroup } from 'lit';
import { clamp } from '../../core/numbers.js';
import { asFlag, asOrientation, type Orientation } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { Drag } from '../numeric/drag.js';
import { ReadoutWidth } from '../numeric/readout-width.js';
import { stepOnKey, trackStyles } from '../numeric/track.js';
import { SingleSelection } from './selection.js';

const styles = css`
  [part='readout'] {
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

  readonly #readoutWidth = new ReadoutWidth(this);
  readonly #drag = new Drag(this, {
    place: () => this.index,
    edit: (index) => this.edit(this.choose(Math.min(index, this.#last))),
    commit: () => this.commit(),
  });

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override renderControl(): unknown {
    const drag = this.#drag;
    const label = this.list.labels[drag.place ?? this.index] ?? '';
    return html`<input
        type="range"
        id="target"
        part="target"
        max=${this.#last}
        aria-label=${this.accessibleName}
        aria-valuetext=${label}
        ?disabled=${this.inactive}
        @pointerdown=${(event: PointerEvent) => drag.press(event)}
        @input=${(event: Event) => drag.move((event.target as HTMLInputElement).valueAsNumber)}
        @change=${() => drag.release()}
        @keydown=${this.#onKeydown}
      />${this.readout ? html`<span part="readout" aria-hidden="true">${label}</span>` : nothing}`;
  }

  protected override updated(): void {
    const input = this.target as HTMLInputElement;
    const index = Math.max(0, this.#drag.place ?? this.index);
    input.value = String(index);
    // The longest label sets the width, so that the track keeps its length during a drag.
    const size = this.list.labels.reduce((most, label) => Math.max(most, label.length + 1), 0);
    this.#readoutWidth.fit(input.parentElement!, size, 0);
  }

  get #last(): number {
    return Math.max(0, this.list.values.length - 1);
  }

  #onKeydown(event: KeyboardEvent): void {
    stepOnKey(event, this.#last, this, (count) => {
      if (!this.waiting) this.commit(this.choose(clamp(this.index + count, 0, this.#last)));
    });
  }
}

define('shao-selslider', ShaoSelectionSlider);

declare global {
  interface HTMLElementTagNameMap {
    'shao-selslider': ShaoSelectionSlider;
  }
}
