import { css, type CSSResultGroup } from 'lit';
import { define } from '../base/element.js';
import { tickStyles } from '../base/tick-styles.js';
import { RadioGroup } from './radio-group.js';

const styles = css`
  [part='target'] {
    gap: 0.125em 1em;
  }
  [part='option'] {
    display: flex;
    align-items: center;
    gap: 0.25em;
    cursor: pointer;
  }
`;

/**
 * Radio buttons. Its value is the chosen option itself.
 *
 * @tagname shao-radio
 */
export class ShaoRadio extends RadioGroup {
  static override styles: CSSResultGroup = [RadioGroup.styles, tickStyles, styles];

  protected override renderControl(): unknown {
    return this.renderGroup('', '');
  }
}

define('shao-radio', ShaoRadio);

declare global {
  interface HTMLElementTagNameMap {
    'shao-radio': ShaoRadio;
  }
}
