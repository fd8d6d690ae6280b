import { marked } from 'marked';

function tokensOf(text) {
  const tokens = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
}

const plainText = (token) => (token.tokens ? token.tokens.map(plainText).join('') : token.text);

/** The fenced blocks that are meant to run, each with the heading that it is under. */
export function examplesIn(text, languages = ['html', 'js', 'shaoscript']) {
  let heading = '';
  return tokensOf(text).flatMap((token) => {
    if (token.type === 'heading') heading = plainText(token);
    if (token.type !== 'code') return [];
    const [language, ...flags] = (token.lang ?? '').split(/\s+/);
    const runs = languages.includes(language) && !flags.includes('fragment');
    return runs ? [{ language, code: token.text, heading }] : [];
  });
}

/** The relative targets of links and images, also of those written as HTML. */
export const linksIn = (text) =>
  tokensOf(text)
    .flatMap(({ type, href, raw }) =>
      type === 'html'
        ? Array.from(raw.matchAll(/\b(?:href|src|srcset)="([^" ]+)/g), (match) => match[1])
        : (href ?? []),
    )
    .filter((href) => !/^([a-z]+:|\/\/)/i.test(href));

/** The anchors that GitHub gives the headings. */
export function anchorsIn(text) {
  const counts = new Map();
  return tokensOf(text)
    .filter(({ type }) => type === 'heading')
    .map((heading) => {
      const slug = plainText(heading)
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      const earlier = counts.get(slug) ?? 0;
      counts.set(slug, earlier + 1);
      return earlier ? `${slug}-${earlier}` : slug;
    });
}
