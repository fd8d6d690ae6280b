// The build bundles this folder, with CodeMirror and the word table, as dist/playground/editor.js.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentService } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Transaction } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { wordForKeyword } from '../../../src/shaoscript/words.js';
import { completion } from './completion.js';
import { highlighting } from './highlighting.js';
import { theme } from './theme.js';

/** A new line keeps the indent of the one above, and goes one level in under a box. */
const indentation = indentService.of((context, position) => {
  const { text, from } = context.lineAt(position, -1);
  const head = /^\s*[@/]?(\w+)\s*(\$|$)/.exec(text)?.[1];
  const under = head && wordForKeyword(head)?.box && context.simulatedBreak !== null;
  return context.lineIndent(from, -1) + (under ? context.unit : 0);
});

function offsetOf(doc, { line, column }) {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

/** A problem has only a start. It is underlined up to the next separator. */
function toDiagnostic(doc, problem) {
  const start = offsetOf(doc, problem);
  const line = doc.lineAt(start);
  const length = /^.[^$&=]*/.exec(doc.sliceString(start, line.to))?.[0].trimEnd().length;
  const from = length ? start : Math.max(line.from, start - 1);
  return { from, to: start + (length ?? 0), severity: problem.severity, message: problem.message };
}

/** `parse` is the library's, and `names` gives those of the components that a link can name. */
export function createEditor(host, { parse, names, onEdit }) {
  // In a shadow root CodeMirror adopts its styles, which a Content-Security-Policy allows.
  const root = host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      lineNumbers(),
      highlightActiveLineGutter(),
      history(),
      drawSelection(),
      bracketMatching(),
      closeBrackets(),
      indentation,
      highlighting,
      completion({ parse, names }),
      theme,
      // Tab is left to the browser, so that it moves on to the next control.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Shaoscript', tabindex: '0' }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit();
      }),
    ],
  });
  let started = false;

  return {
    get text() {
      return view.state.doc.toString();
    },
    /** Every text but the first can be undone. */
    replace(text) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        selection: { anchor: 0 },
        userEvent: 'load',
        annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(started)],
      });
      view.scrollDOM.scrollTop = 0;
      started = true;
    },
    underline(problems) {
      const diagnostics = problems.map((problem) => toDiagnostic(view.state.doc, problem));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    goTo(place) {
      view.dispatch({
        selection: { anchor: offsetOf(view.state.doc, place) },
        scrollIntoView: true,
      });
      view.focus();
    },
  };
}
