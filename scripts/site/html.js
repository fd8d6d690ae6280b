import { posix } from 'node:path';

const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (mark) => entities[mark]);

/** The link from one file of the site to another. It is relative, so any base path works. */
export const linkFrom = (from, to) => posix.relative(posix.dirname(`/${from}`), `/${to}`);

/** The page of the site that a Markdown file, or a relative link to one, becomes. */
export const pageFor = (path) =>
  path.replace(/^((?:\.\.\/)?)README\.md/, '$1index.md').replace(/\.md(?=#|$)/, '.html');
