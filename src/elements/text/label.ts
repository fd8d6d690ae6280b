import { html, nothing } from 'lit';
import { define } from '../base/element.js';
import { StaticText } from './static-text.js';

/**
 * Plain text. Its value is the text.
 *
 * @tagname shao-label
 * @slot - The text, in place of a value.
 */
export class ShaoLabel extends StaticText {
  protected override render(): unknown {
    return html`<p part="target" title=${this.tooltip || nothing}>${this.content}</p>`;
  }
}

define('shao-label', ShaoLabel);

declare global {
  interface HTMLElementTagNameMap {
    'shao-label': ShaoLabel;
  }
}
