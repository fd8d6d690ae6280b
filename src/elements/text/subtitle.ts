import { html, nothing } from 'lit';
import { define } from '../base/element.js';
import { StaticText } from './static-text.js';

/**
 * A second-level heading. Its value is the text.
 *
 * @tagname shao-subtitle
 * @slot - The text, in place of a value.
 */
export class ShaoSubtitle extends StaticText {
  protected override render(): unknown {
    return html`<h2 part="target" title=${this.tooltip || nothing}>${this.content}</h2>`;
  }
}

define('shao-subtitle', ShaoSubtitle);

declare global {
  interface HTMLElementTagNameMap {
    'shao-subtitle': ShaoSubtitle;
  }
}
