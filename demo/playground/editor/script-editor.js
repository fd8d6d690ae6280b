import { indentService } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { wordForKeyword } from '../../../src/shaoscript/words.js';
import { Editor } from './base.js';
import { completion } from './completion.js';
import { highlighting } from './highlighting.js';

/** A new line keeps the indent of the one above, and goes one level in under a box. */
const indentation = indentService.of((context, position) => {
  const { text, from } = context.lineAt(position, -1);
  const head = /^\s*[@/]?(\w+)\s*(\$|$)/.exec(text)?.[1];
  const under = head && wordForKeyword(head)?.box && context.simulatedBreak !== null;
  return context.lineIndent(from, -1) + (under ? context.unit : 0);
});

/** `parse` is the library's, and `names` gives those of the components that a link can name. */
export const createScriptEditor = (host, { parse, names, onEdit }) =>
  new Editor(host, {
    label: 'Shaoscript',
    extensions: [
      indentation,
      highlighting,
      completion({ parse, names }),
      EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
    ],
    onEdit,
  });
