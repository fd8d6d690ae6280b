import { define } from '../base/element.js';
import { Markup } from './markup.js';

/**
 * Shows its value as Markdown, sanitised.
 *
 * @tagname shao-markdown
 * @slot - The Markdown text, in place of a value.
 */
export class ShaoMarkdown extends Markup {
  protected async toHtml(source: string): Promise<string> {
    const { marked } = await import('marked');
    return marked(source);
  }
}

define('shao-markdown', ShaoMarkdown);

declare global {
  interface HTMLElementTagNameMap {
    'shao-markdown': ShaoMarkdown;
  }
}
