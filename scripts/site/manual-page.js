// A page of the manual: the navigation, the article, its outline, and the pages before and after it.
import { article } from './article.js';
import { escapeHtml, linkFrom, pageFor } from './html.js';
import { headingsIn } from './markdown.js';
import { navigation, navigationStyles } from './navigation.js';

function outline(headings) {
  const items = headings
    .filter(({ depth }) => depth === 2 || depth === 3)
    .map(
      ({ title, depth, anchor }) =>
        `<li class="depth-${depth}"><a href="#${anchor}">${escapeHtml(title)}</a></li>`,
    );
  return `<nav class="outline" aria-labelledby="site-outline"><p id="site-outline">On this page</p><ul>${items.join('')}</ul></nav>`;
}

function neighbours({ manual }, here) {
  const pages = manual.flatMap((part) => part.pages);
  const index = pages.findIndex(({ path }) => path === here);
  const link = (page, rel, label) =>
    page
      ? `<a rel="${rel}" href="${linkFrom(here, page.path)}"><small>${label}</small> ${escapeHtml(page.title)}</a>`
      : '';
  return `<nav class="neighbours" aria-label="Previous and next page">${link(pages[index - 1], 'prev', 'Previous')}${link(pages[index + 1], 'next', 'Next')}</nav>`;
}

export function manualPage(document, text, contents) {
  const here = pageFor(document);
  const headings = headingsIn(text);
  const title = [...new Set([headings[0].title, 'shaolin-elements'])].join(' · ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${linkFrom(here, 'demo/playground/icon.svg')}" />
<link rel="stylesheet" href="${linkFrom(here, 'demo/lib/page.css')}" />
${navigationStyles(here)}
<link rel="stylesheet" href="${linkFrom(here, 'assets/manual.css')}" />
<link rel="stylesheet" href="${linkFrom(here, 'assets/code.css')}" />
<script type="module" src="${linkFrom(here, 'assets/manual.js')}"></script>
</head>
<body class="manual">
${navigation(contents, here)}
<main id="site-content">
${article(document, text)}
${neighbours(contents, here)}
</main>
${outline(headings)}
</body>
</html>
`;
}
