import { css, type CSSResultGroup } from 'lit';
import { asOrientation, type Orientation } from '../../core/readers.js';
import { asButtonStyle, buttonStyles, type ButtonStyle } from '../base/button-styles.js';
import { define, prop } from '../base/element.js';
import { RadioGroup } from './radio-group.js';

const styles = css`
  [part='target'] {
    gap: 0.25em;
  }
  .box {
    position: relative;
  }
  input,
  input:disabled {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: inherit;
  }
`;

/**
 * Buttons of which one is pressed. Its value is the chosen option itself.
 *
 * @tagname shao-togs
 */
export class ShaoToggles extends RadioGroup {
  static override styles: CSSResultGroup = [RadioGroup.styles, buttonStyles, styles];

  /** The way that the options run. */
  @prop(asOrientation, 'horizontal') override orientation!: Orientation;
  /** Its colour: `primary`, `success`, `info`, `warning` or `danger`. */
  @prop(asButtonStyle, '') buttonStyle!: ButtonStyle;

  protected override renderControl(): unknown {
    return this.renderGroup(this.buttonStyle && `tinted ${this.buttonStyle}`, 'box');
  }
}

define('shao-togs', ShaoToggles);

declare global {
  interface HTMLElementTagNameMap {
    'shao-togs': ShaoToggles;
  }
}
