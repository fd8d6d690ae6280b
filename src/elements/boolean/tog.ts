import { html, nothing, type CSSResultGroup } from 'lit';
import { asButtonStyle, buttonStyles, type ButtonStyle } from '../base/button-styles.js';
import { define, prop } from '../base/element.js';
import { BooleanWidget } from './boolean.js';

/**
 * A button that stays pressed.
 *
 * @tagname shao-tog
 */
export class ShaoToggle extends BooleanWidget {
  static override styles: CSSResultGroup = [BooleanWidget.styles, buttonStyles];

  /** Its colour: `primary`, `success`, `info`, `warning` or `danger`. */
  @prop(asButtonStyle, '') buttonStyle!: ButtonStyle;

  protected override activate(): void {
    this.focus();
    this.commit(!this.value);
  }

  protected override render(): unknown {
    return html`<button
      class="box ${this.buttonStyle && `tinted ${this.buttonStyle}`}"
      part="target"
      title=${this.tooltip || nothing}
      aria-label=${this.accessibleName}
      aria-pressed=${this.value}
      ?disabled=${this.inactive}
      @click=${this.activate}
    >
      ${this.description || (this.value ? 'On' : 'Off')}
    </button>`;
  }
}

define('shao-tog', ShaoToggle);

declare global {
  interface HTMLElementTagNameMap {
    'shao-tog': ShaoToggle;
  }
}
