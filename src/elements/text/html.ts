import { define } from '../base/element.js';
import { Markup } from './markup.js';

/**
 * Shows its value as sanitised HTML.
 *
 * @tagname shao-html
 */
export class ShaoHtml extends Markup {
  protected toHtml(source: string): string {
    return source;
  }
}

define('shao-html', ShaoHtml);

declare global {
  interface HTMLElementTagNameMap {
    'shao-html': ShaoHtml;
  }
}
