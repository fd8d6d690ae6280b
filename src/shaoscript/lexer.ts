import type moo from 'moo';
import { MAX_DEPTH } from './limits.js';
import { closingQuote, isLetterOrDigit } from './quotes.js';
import { wordLexer } from './tokens.js';

export type Token = Pick<moo.Token, 'type' | 'text' | 'offset'>;

export const OPENERS = '([{';
export const CLOSERS = ')]}';

/** The `$key=` and `&key=` outside quotes and brackets. One that is never closed is only text. */
function exposedKeys(word: string): Token[] {
  const keys: Token[] = [];
  const openKinds: number[] = [];
  const keysBeforeOpen: number[] = [];
  // Remembered, so that a run of them does not search the rest of the word again and again.
  let unclosedQuotes = '';
  let quoteEnd = -1;
  wordLexer.reset(word);
  for (let token; (token = wordLexer.next());) {
    const { type, text, offset } = token;
    if (offset <= quoteEnd) continue;
    if (type === 'key') keys.push(token);
    else if (type === 'open') {
      // No literal is this deep, so the brackets so far are text and need not be remembered.
      if (openKinds.length > MAX_DEPTH) openKinds.length = keysBeforeOpen.length = 0;
      openKinds.push(OPENERS.indexOf(text));
      keysBeforeOpen.push(keys.length);
    } else if (type === 'close') {
      const kept = keysBeforeOpen.pop();
      if (openKinds.pop() === CLOSERS.indexOf(text)) keys.length = kept!;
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
  if (word[0] === '@' || word[0] === '/')
    tokens.push({ type: 'mode', text: word[0], offset: start++ });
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
