import { define } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { Markup, type Converter } from './markup.js';

const converter = new LazyModule<Converter>('The text', async () => {
  const [{ sanitize }, { marked }] = await Promise.all([import('./sanitize.js'), import('marked')]);
  return (source) => sanitize(marked(source, { async: false }));
});

/**
 * Shows its value as Markdown, sanitised.
 *
 * @tagname shao-markdown
 * @slot - The Markdown text, in place of a value.
 */
export class ShaoMarkdown extends Markup {
  protected get converter(): LazyModule<Converter> {
    return converter;
  }
}

define('shao-markdown', ShaoMarkdown);

declare global {
  interface HTMLElementTagNameMap {
    'shao-markdown': ShaoMarkdown;
  }
}
