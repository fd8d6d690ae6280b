import { COMMON_PROPERTIES } from '../core/common-properties.js';
import { isGuarded, register, releaseIfGuarded, wordForKeyword, wordForTag } from './words.js';

const KEYWORD = /^\p{L}[\p{L}\p{M}\p{N}_-]*$/u;
// As the head of a word, these are a checkbox in object notation.
const RESERVED_KEYWORDS: ReadonlySet<string> = new Set(['true', 'false']);

/**
 * Adds a word for a user's element, or more keywords for a tag that has a word already.
 * `properties` is called at each use of the word, since the element may be defined later.
 */
export function addWord(keywords: string[], tag: string, properties: () => string[]): void {
  if (!keywords.length) throw new Error(`<${tag}> needs at least one keyword.`);
  for (const keyword of keywords) {
    const isPlain = typeof keyword === 'string' && KEYWORD.test(keyword);
    if (!isPlain || RESERVED_KEYWORDS.has(keyword.toLowerCase())) {
      throw new Error(
        `"${keyword}" cannot be a keyword. Use a letter, then letters, digits, _ or -, ` +
          'and not True or False.',
      );
    }
    const owner = wordForKeyword(keyword)?.tag ?? tag;
    if (owner !== tag && !isGuarded(keyword))
      throw new Error(`The keyword "${keyword}" is taken by <${owner}>.`);
  }
  const added = keywords.map((keyword) => keyword.toLowerCase());
  added.forEach(releaseIfGuarded);
  const word = wordForTag(tag) ?? {
    tag,
    keywords: [],
    box: false,
    get properties() {
      return [...new Set([...COMMON_PROPERTIES, 'value', ...properties()])];
    },
    value: 'any',
    custom: true,
  };
  word.keywords = [...new Set([...word.keywords, ...added])];
  register(word);
}
