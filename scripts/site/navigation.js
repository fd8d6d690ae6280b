// The bar and the menu that every page of the site has, the demos too.
import { escapeHtml, linkFrom } from './html.js';

const shortcuts = [
  { title: 'Tutorial', path: 'docs/tutorial.html' },
  { title: 'Recipes', path: 'docs/recipes.html' },
  { title: 'Playground', path: 'demo/index.html' },
  { title: 'Demos', path: 'demo/index.html#demos' },
];

const menuIcon = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 3.5h12M2 8h12M2 12.5h12" /></svg>`;

/** The menu is a popover, so Escape, a click beside it and the focus work with no script. */
export function navigation({ manual, demos }, here) {
  const link = ({ title, path }) =>
    `<a href="${linkFrom(here, path)}"${path === here ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a>`;
  const part = ({ title, pages }, index) => `<div>
<p id="site-part-${index}">${escapeHtml(title)}</p>
<ul aria-labelledby="site-part-${index}">${pages.map((page) => `<li>${link(page)}</li>`).join('')}</ul>
</div>`;
  return `<nav class="site-nav" aria-label="Site">
${here.startsWith('demo/') ? '' : '<a class="site-skip" href="#site-content">Skip to the content</a>'}
<button popovertarget="site-menu">${menuIcon}Menu</button>
<a class="site-name" href="${linkFrom(here, 'index.html')}"><img src="${linkFrom(here, 'demo/playground/icon.svg')}" alt="" width="22" height="22" />shaolin-elements</a>
<div class="site-shortcuts">${shortcuts.map(link).join('')}</div>
<div id="site-menu" popover>${[...manual, ...demos].map(part).join('')}</div>
</nav>`;
}

export const navigationStyles = (here) =>
  `<link rel="stylesheet" href="${linkFrom(here, 'assets/navigation.css')}" />`;

/** A demo's page with the navigation, less what that would repeat: the way back, and the name. */
export const withNavigation = (html, contents, here) =>
  html
    .replace(/<a [^>]*class="back"[^>]*>.*?<\/a\s*>/s, '')
    .replace(/<h1><img [^>]*>shaolin-elements<\/h1>/, '<h1>Playground</h1>')
    .replace('</head>', (end) => navigationStyles(here) + end)
    .replace(/<body[^>]*>/, (start) => start + navigation(contents, here));
