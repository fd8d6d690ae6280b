import { css, html, type CSSResultGroup } from 'lit';
import { success } from '../base/button-styles.js';
import { asMode, type Kind, type Mode } from '../base/member.js';
import { define, prop } from '../base/element.js';
import { danger } from '../base/theme.js';
import { BooleanWidget } from './boolean.js';

const styles = css`
  svg {
    width: 18px;
    height: 18px;
    color: ${danger};
    fill: none;
    stroke: currentColor;
    stroke-width: 2.25;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .valid {
    color: ${success};
  }
`;

/**
 * A tick or a cross.
 *
 * @tagname shao-valid
 */
export class ShaoValid extends BooleanWidget {
  static override styles: CSSResultGroup = [BooleanWidget.styles, styles];

  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;

  /** @internal */
  override get kind(): Kind {
    return 'display';
  }

  protected override renderControl(): unknown {
    const state = this.value ? 'valid' : 'invalid';
    return html`<span part="target" role="img" aria-label="${this.accessibleName}: ${state}">
      <svg class=${state} viewBox="0 0 16 16" display="block">
        <path d=${this.value ? 'M2 9l4 4 8-9' : 'M3 3l10 10M13 3L3 13'} />
      </svg>
    </span>`;
  }
}

define('shao-valid', ShaoValid);

declare global {
  interface HTMLElementTagNameMap {
    'shao-valid': ShaoValid;
  }
}
