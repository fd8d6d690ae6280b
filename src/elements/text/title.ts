import { html, nothing } from 'lit';
import { define } from '../base/element.js';
import { StaticText } from './static-text.js';

/**
 * A first-level heading. Its value is the text.
 *
 * @tagname shao-title
 * @slot - The text, in place of a value.
 */
export class ShaoTitle extends StaticText {
  protected override render(): unknown {
    return html`<h1 part="target" title=${this.tooltip || nothing}>${this.content}</h1>`;
  }
}

define('shao-title', ShaoTitle);

declare global {
  interface HTMLElementTagNameMap {
    'shao-title': ShaoTitle;
  }
}
