import { Decoration, ViewPlugin } from '@codemirror/view';
import { propertyForKey, readingOf } from '../../../src/shaoscript/keys.js';
import { tokenizeWord } from '../../../src/shaoscript/lexer.js';
import { quoteFamily } from '../../../src/shaoscript/quotes.js';
import { isGuarded, wordForKeyword } from '../../../src/shaoscript/words.js';
import { isListForm, literalTokens, piecesOf } from './lines.js';

const LONGEST_LINE = 5000;

function tokenKind({ type, text }) {
  if (type === 'scalar') return quoteFamily(text[0]) ? 'text' : 'number';
  return { comment: 'comment', open: 'mark', close: 'mark', mark: 'mark' }[type];
}

/** Each of these yields `[kind, offset, length]`. Text that is no literal is `otherwise`. */
function* literalSpans(text, start, otherwise) {
  const tokens = literalTokens(text);
  const whole = tokens.length === 1 && tokens[0].type === 'scalar';
  const isLiteral = whole || (tokens[0]?.type === 'open' && tokens[1]?.type !== 'name');
  if (!isLiteral) yield [otherwise, start, text.length];
  else
    for (const token of tokens) yield [tokenKind(token), start + token.offset, token.text.length];
}

/** A guarded keyword alone on its line is a label, unless it is a box and so may have children. */
function wordAt(head, source) {
  const word = wordForKeyword(head);
  return isGuarded(source.trim()) && !word?.box ? undefined : word;
}

function* wordSpans(source, start) {
  let word;
  let key;
  for (const { type, text, offset } of tokenizeWord(source)) {
    const at = start + offset;
    if (type === 'mode') yield ['mode', at, 1];
    else if (type !== 'text') {
      key = text;
      yield* [
        ['mark', at - 1, 1],
        ['key', at, text.length],
        ['mark', at + text.length, 1],
      ];
    } else if (key) {
      // All words share their keys for text, so a literal's need not be worked out.
      const owner = word ?? wordForKeyword('row');
      const property = propertyForKey(owner, key);
      if (property && readingOf(owner, property) === 'text') yield ['text', at, text.length];
      else yield* literalSpans(text, at, 'text');
    } else if ((word = wordAt(text, source))) yield ['keyword', at, text.length];
    else if (text.startsWith('#')) yield ['heading', at, text.length];
    else yield* literalSpans(text, at);
  }
}

function decorate({ state: { doc }, viewport }) {
  const listForm = isListForm(doc);
  const marks = [];
  for (let n = doc.lineAt(viewport.from).number; n <= doc.lineAt(viewport.to).number; n++) {
    const line = doc.line(n);
    if (line.length > LONGEST_LINE) continue;
    for (const piece of piecesOf(line.text, listForm)) {
      const start = line.from + piece.offset;
      const spans =
        piece.type === 'word'
          ? wordSpans(piece.text, start)
          : [[tokenKind(piece), start, piece.text.length]];
      for (const [kind, from, length] of spans) {
        if (kind && length)
          marks.push(Decoration.mark({ class: `tok-${kind}` }).range(from, from + length));
      }
    }
  }
  return Decoration.set(marks, true);
}

/** Colours a script by the language's own lexers, so that it shows what the parser will read. */
export const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = decorate(view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
