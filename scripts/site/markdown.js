// Reads the manual's Markdown, for the site and for the tests of the docs.
import { marked } from 'marked';
import { listFiles } from '../lib/project.js';

export const documents = ['README.md', ...listFiles('docs', /\.md$/)];

/** Every token of a text, nested ones too, in the order of reading. */
export function tokensOf(text) {
  const tokens = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
}

export const plainText = (token) =>
  token.tokens ? token.tokens.map(plainText).join('') : token.text;

/** The fenced blocks, each with what its opening line says and the heading that it is under. */
export function blocksIn(text) {
  let heading = '';
  return tokensOf(text).flatMap((token) => {
    if (token.type === 'heading') heading = plainText(token);
    if (token.type !== 'code') return [];
    const [language, ...flags] = (token.lang ?? '').split(/\s+/);
    const file = flags.find((flag) => flag.startsWith('file='))?.slice('file='.length);
    return { language, code: token.text, heading, file, isFragment: flags.includes('fragment') };
  });
}

export const isExample = (block, languages = ['html', 'js', 'shaoscript']) =>
  languages.includes(block.language) && !block.isFragment && !block.file;

/** The fenced blocks that are meant to run. */
export const examplesIn = (text, languages) =>
  blocksIn(text).filter((block) => isExample(block, languages));

export const isRelative = (href) => !/^([a-z]+:|\/\/)/i.test(href);

/** The relative targets of links and images, also of those written as HTML. */
export const linksIn = (text) =>
  tokensOf(text)
    .flatMap(({ type, href, raw }) =>
      type === 'html'
        ? Array.from(raw.matchAll(/\b(?:href|src|srcset)="([^" ]+)/g), (match) => match[1])
        : (href ?? []),
    )
    .filter(isRelative);

/** The headings, each with the anchor that GitHub gives it. */
export function headingsIn(text) {
  const counts = new Map();
  return tokensOf(text)
    .filter(({ type }) => type === 'heading')
    .map((heading) => {
      const title = plainText(heading);
      const slug = title
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      const earlier = counts.get(slug) ?? 0;
      counts.set(slug, earlier + 1);
      return { title, depth: heading.depth, anchor: earlier ? `${slug}-${earlier}` : slug };
    });
}
