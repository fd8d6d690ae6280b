// A Markdown document as HTML, with each runnable block above its live result.
import { Marked, Renderer } from 'marked';
import { examplePath } from './examples.js';
import { highlight } from './highlight.js';
import { escapeHtml, linkFrom, pageFor } from './html.js';
import { blocksIn, headingsIn, isExample, isRelative } from './markdown.js';

// What can scroll takes the focus, so that keys can scroll it.
const listing = ({ code, language, file }) => `<div class="listing">
${file ? `<p class="caption">${escapeHtml(file)}</p>` : ''}
<pre tabindex="0"><code>${highlight(code, language)}</code></pre>
</div>`;

function result({ heading }, number, href) {
  const name = `example ${number}, ${escapeHtml(heading)}`;
  return `<p class="caption">Result <a href="${href}" aria-label="Open alone: ${name}">Open alone</a></p>
<iframe src="${href}" loading="lazy" title="Result of ${name}"></iframe>`;
}

export function article(document, text) {
  // The renderer meets these in the same order.
  const blocks = blocksIn(text);
  const headings = headingsIn(text);
  let examples = 0;

  const renderer = {
    heading({ tokens, depth }) {
      const { anchor } = headings.shift();
      return `<h${depth} id="${anchor}"><a href="#${anchor}">${this.parser.parseInline(tokens)}</a></h${depth}>\n`;
    },
    code() {
      const block = blocks.shift();
      if (!isExample(block)) return `<div class="block">${listing(block)}</div>\n`;
      const href = linkFrom(pageFor(document), examplePath(document, ++examples));
      return `<div class="block">${listing(block)}${result(block, examples, href)}</div>\n`;
    },
    table(token) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
    },
  };
  function walkTokens(token) {
    if (token.type === 'link' && isRelative(token.href)) token.href = pageFor(token.href);
  }
  return new Marked({ renderer, walkTokens }).parse(text);
}
