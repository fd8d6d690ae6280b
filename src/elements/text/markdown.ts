import { define } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { Markup, type Converter } from './markup.js';

const plain = new LazyModule<Converter>('The text', async () => {
  const [{ sanitize }, { marked }] = await Promise.all([import('./sanitize.js'), import('marked')]);
  return (source) => sanitize(marked(source, { async: false }));
});

const withFormulas = new LazyModule(
  'The formulas',
  async () => (await import('./formulas.js')).markdownWithFormulas,
);

/**
 * Shows its value as Markdown, sanitised. TeX between `$$` is a formula.
 *
 * @tagname shao-markdown
 * @slot - The Markdown text, in place of a value.
 */
export class ShaoMarkdown extends Markup {
  protected converterFor(source: string): LazyModule<Converter> {
    return /\$\$[^]+\$\$/.test(source) ? withFormulas : plain;
  }
}

define('shao-markdown', ShaoMarkdown);

declare global {
  interface HTMLElementTagNameMap {
    'shao-markdown': ShaoMarkdown;
  }
}
