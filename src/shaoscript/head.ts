import { type Place, quoted } from './errors.js';
import { sets } from './keys.js';
import { NotLiteral, tryLiteral } from './literal.js';
import { type Widget, widgetForLiteral } from './notation.js';
import { closingQuote, quoteFamily, readText, unclosedQuote } from './quotes.js';
import { fixForHead } from './suggestions.js';
import { isText, unwrap } from './values.js';
import type { WordSyntax } from './word-syntax.js';
import { isGuarded, wordForKeyword } from './words.js';

// Brackets, then a number, a quote or a boolean. Such a head is an error if it is no literal.
const OPENS_LIKE_LITERAL = /^[([{][\s([{]*(?:[-+−]?\.?\d|['"‘’“”„]|(?:True|False)\s*(?:,|$))/;
const AS_LABEL = 'For a label, write label$val=...';

/** What the head of a word stands for, and whether it is a keyword, a literal or plain text. */
type Head = [...Widget, form: 'keyword' | 'literal' | 'text'];

export function readHead(word: WordSyntax, hasChildren: boolean, place: Place): Head {
  const { mode, head, parameters } = word;
  const { text } = head;
  const standsAlone = !mode && !parameters.length && !hasChildren;
  if (wordForKeyword(text) && !(standsAlone && isGuarded(text))) {
    let keyword = text.toLowerCase();
    // `ss` and `t` each name a heading and another widget. What the word is given tells which.
    if (keyword === 'ss' && sets(parameters, 'selslider', ['options'])) keyword = 'selslider';
    if (keyword === 't' && (hasChildren || sets(parameters, 'tabs', ['titles']))) keyword = 'tabs';
    return [keyword, {}, 'keyword'];
  }

  const hashes = /^#{1,3}/.exec(text)?.[0];
  if (hashes) return [hashes, { value: text.slice(hashes.length).trim() }, 'keyword'];

  const literal = tryLiteral(text, place);
  if (literal instanceof NotLiteral) {
    if (OPENS_LIKE_LITERAL.test(text)) {
      place.plus(literal.offset).fail(`${literal.reason} ${AS_LABEL}`);
    }
    if (quoteFamily(text[0]) && closingQuote(text, 0) < 0) {
      place.fail(`${unclosedQuote(text[0]!)} ${AS_LABEL}`);
    }
  } else if (unwrap(literal) !== null && !isText(unwrap(literal))) {
    return [...widgetForLiteral(literal, place), 'literal'];
  }
  return ['label', text ? { value: readText(text, place) } : {}, 'text'];
}

/** Warns of a label that was probably meant as a widget, and says whether it did. */
export function warnIfMistyped(word: WordSyntax, place: Place): boolean {
  const { text } = word.head;
  // A keyword whose parameters are miswritten, as in `fs&min=0`, `fs$min 0` and `fs min=0`.
  const leading = /^(\w+)(?:\s*\$\s*[a-z]|\$$|[\s&]+\w+=)/i.exec(text)?.[1];
  const fix =
    leading && wordForKeyword(leading) ? `Did you mean ${leading}$key=value?` : fixForHead(word);
  if (fix) place.warn(() => `${quoted(text)} is read as a label. ${fix} ${AS_LABEL}`);
  return fix !== undefined;
}
