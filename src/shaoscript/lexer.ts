import { closerOf, type Token } from '../core/literal/lexer.js';
import { MAX_DEPTH } from './limits.js';
import { closingQuote, isLetterOrDigit } from './quotes.js';
import { wordLexer } from './tokens.js';

/**
 * The `$key=` and `&key=` outside quotes and brackets. A quote or bracket that is never closed is
 * only text, and hides no key.
 */
function exposedKeys(word: string): Token[] {
  const keys: Token[] = [];
  let openBrackets: { closer: string; keysBefore: number }[] = [];
  // The quotes found to have no end. Searching again for each one would take quadratic time.
  let unclosedQuotes = '';
  let quoteEnd = -1;
  for (const token of wordLexer(word)) {
    const { type, text, offset } = token;
    if (offset <= quoteEnd) continue;
    if (type === 'key') keys.push(token);
    else if (type === 'open') {
      // No literal is this deep, so the brackets so far are text and need not be remembered.
      if (openBrackets.length > MAX_DEPTH) openBrackets = [];
      openBrackets.push({ closer: closerOf(token), keysBefore: keys.length });
    } else if (type === 'close') {
      const bracket = openBrackets.pop();
      // The keys since the bracket opened turn out to be inside it.
      if (bracket?.closer === text) keys.length = bracket.keysBefore;
    } else if (
      type === 'quote' &&
      !unclosedQuotes.includes(text) &&
      !isLetterOrDigit(word[offset - 1])
    ) {
      quoteEnd = closingQuote(word, offset);
      if (quoteEnd < 0) unclosedQuotes += text;
    }
  }
  return keys;
}

/** Cuts a word into its mode, its keys and the trimmed, perhaps empty, text around the keys. */
export function tokenizeWord(word: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  const addTextUpTo = (end: number): void => {
    const text = word.slice(start, end).trimStart();
    tokens.push({ type: 'text', text: text.trimEnd(), offset: end - text.length });
  };
  if (word[0] === '@' || word[0] === '/') {
    tokens.push({ type: 'mode', text: word[0], offset: 0 });
    start = 1;
  }
  let separator = '$';
  for (const { text, offset } of exposedKeys(word)) {
    if (text[0] !== separator) continue;
    addTextUpTo(offset);
    const type = separator === '$' ? 'firstKey' : 'nextKey';
    tokens.push({ type, text: text.slice(1, -1), offset: offset + 1 });
    start = offset + text.length;
    separator = '&';
  }
  addTextUpTo(word.length);
  return tokens;
}
