// What the navigation lists: the README's table of the manual, and the playground's cards of the demos.
import { parseHTML } from 'linkedom';
import { pageFor } from './html.js';
import { documents, plainText, tokensOf } from './markdown.js';

/** A row with text in its first cell starts a part. */
function partsOfManual(readme) {
  const table = tokensOf(readme).find(({ header }) => header?.[0].text === 'Part');
  const parts = [];
  for (const [part, page] of table.rows) {
    if (part.text) parts.push({ title: part.text, pages: [] });
    parts.at(-1).pages.push({ title: plainText(page), path: pageFor(page.tokens[0].href) });
  }
  parts[0].pages.unshift({ title: 'Overview', path: 'index.html' });

  const listed = parts.flatMap(({ pages }) => pages.map(({ path }) => path));
  const missing = documents.filter((document) => !listed.includes(pageFor(document)));
  if (missing.length) throw new Error(`The README's table lacks ${missing.join(' and ')}.`);
  return parts;
}

function partOfDemos(playground) {
  const cards = parseHTML(playground).document.querySelectorAll('#demos li > a');
  const pages = cards.map((a) => ({
    title: a.textContent,
    path: `demo/${a.getAttribute('href')}`,
  }));
  return { title: 'Demos', pages: [{ title: 'Playground', path: 'demo/index.html' }, ...pages] };
}

/** `manual` and `demos` are lists of parts, each a `title` and `pages` of `{ title, path }`. */
export const contentsOf = (readme, playground) => ({
  manual: partsOfManual(readme),
  demos: [partOfDemos(playground)],
});
