import { listFormStart } from '../../../src/shaoscript/list-form.js';
import { quoteFamily } from '../../../src/shaoscript/quotes.js';
import { literalLexer } from '../../../src/shaoscript/tokens.js';

// The form shows in a script's first tokens, after any comments.
const OPENING = 20_000;

export const isListForm = (doc) => listFormStart(doc.sliceString(0, OPENING)) !== undefined;

export const literalTokens = (text) => [...literalLexer(text)];

/** A line as `{ type, text, offset }` pieces. Those of the type `word` are words of shaoscript. */
export function piecesOf(line, listForm) {
  if (!listForm) {
    const text = line.trimStart();
    const type = text.startsWith('//') ? 'comment' : 'word';
    return [{ type, text, offset: line.length - text.length }];
  }
  return literalTokens(line).map((token) => {
    const { type, text, offset } = token;
    if (!quoteFamily(text[0])) return token;
    // A string that is not closed yet runs to the end of the line.
    return {
      type: 'word',
      text: text.slice(1, type === 'scalar' ? -1 : undefined),
      offset: offset + 1,
    };
  });
}
