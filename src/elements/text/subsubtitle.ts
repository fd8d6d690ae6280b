import { html, nothing } from 'lit';
import { define } from '../base/element.js';
import { StaticText } from './static-text.js';

/**
 * A third-level heading. Its value is the text.
 *
 * @tagname shao-subsubtitle
 * @slot - The text, in place of a value.
 */
export class ShaoSubsubtitle extends StaticText {
  protected override render(): unknown {
    return html`<h3 part="target" title=${this.tooltip || nothing}>${this.content}</h3>`;
  }
}

define('shao-subsubtitle', ShaoSubsubtitle);

declare global {
  interface HTMLElementTagNameMap {
    'shao-subsubtitle': ShaoSubsubtitle;
  }
}
