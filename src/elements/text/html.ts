import { define } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { Markup, type Converter } from './markup.js';

const converter = new LazyModule('The text', async () => (await import('./sanitize.js')).sanitize);

/**
 * Shows its value as sanitised HTML.
 *
 * @tagname shao-html
 */
export class ShaoHtml extends Markup {
  protected converterFor(): LazyModule<Converter> {
    return converter;
  }
}

define('shao-html', ShaoHtml);

declare global {
  interface HTMLElementTagNameMap {
    'shao-html': ShaoHtml;
  }
}
