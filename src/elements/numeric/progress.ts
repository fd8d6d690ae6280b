import { css, html, nothing, type CSSResultGroup } from 'lit';
import { asFlag, asOrientation, type Orientation } from '../../core/readers.js';
import { asMode, type Kind, type Mode } from '../base/member.js';
import { prop } from '../base/element.js';
import { accent, inked, track } from '../base/theme.js';
import { BoundedWidget } from './bounded.js';
import { ReadoutWidth } from './readout-width.js';
import { trackStyles } from './track.js';

const styles = css`
  progress {
    width: 100%;
    min-width: 0;
    height: 8px;
    overflow: hidden;
    border: 0;
    border-radius: 4px;
    background: ${track};
    appearance: none;
    forced-color-adjust: none;
    ${inked}
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: ${accent};
  }
  ::-moz-progress-bar {
    background: ${accent};
  }
  [part='readout'] {
    white-space: nowrap;
  }
  :host(:state(vertical)) progress {
    width: 8px;
    height: 10em;
    writing-mode: vertical-lr;
    direction: rtl;
  }
  :host(:state(vertical)) [part='readout'] {
    text-align: center;
  }
`;

/**
 * A bar that shows a number.
 *
 * @csspart readout - The number as text.
 */
export abstract class Progress extends BoundedWidget<number> {
  static override styles: CSSResultGroup = [BoundedWidget.styles, trackStyles, styles];

  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;
  /** The way that the bar runs. */
  @prop(asOrientation, 'horizontal') orientation!: Orientation;
  /** Whether the number is shown. */
  @prop(asFlag, true) readout!: boolean;

  readonly #readoutWidth = new ReadoutWidth(this);

  /** @internal */
  override get kind(): Kind {
    return 'display';
  }

  protected override constrain(input: unknown): number {
    return this.constrainNumber(input);
  }

  protected override fallback(): number {
    return this.constrainNumber(0);
  }

  protected override renderControl(): unknown {
    const text = this.text(this.value);
    return html`<progress
        id="target"
        part="target"
        max=${this.max - this.min}
        value=${this.value - this.min}
        aria-label=${this.accessibleName}
        aria-valuetext=${text}
      ></progress>
      ${this.readout ? html`<span part="readout" aria-hidden="true">${text}</span>` : nothing}`;
  }

  protected override updated(): void {
    this.#readoutWidth.fit(
      this.target.parentElement!,
      this.boundsLength,
      this.text(this.value).length,
    );
  }
}
