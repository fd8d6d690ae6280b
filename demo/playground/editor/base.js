import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, Transaction } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { theme } from './theme.js';

/** Without a column, the place is the start of the line's text. */
function offsetOf(doc, { line, column }) {
  const { from, to, text } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + (column ? column - 1 : text.search(/\S|$/)), to);
}

/** A problem has only a start. It is underlined up to the next separator, or with no column whole. */
function toDiagnostic(doc, problem) {
  const start = offsetOf(doc, problem);
  const line = doc.lineAt(start);
  const extent = problem.column ? /^.[^$&=]*/ : /^.+/;
  const length = extent.exec(doc.sliceString(start, line.to))?.[0].trimEnd().length;
  const from = length ? start : Math.max(line.from, start - 1);
  return { from, to: start + (length ?? 0), severity: problem.severity, message: problem.message };
}

/** What the editors share. `label` names it, and `extensions` are its language's. */
export class Editor {
  view;
  #history = new Compartment();
  #started = false;

  constructor(host, { label, extensions, onEdit }) {
    // In a shadow root CodeMirror adopts its styles, which a Content-Security-Policy allows.
    const root = host.attachShadow({ mode: 'open' });
    this.view = new EditorView({
      root,
      parent: root,
      extensions: [
        lineNumbers(),
        highlightActiveLineGutter(),
        this.#history.of(history()),
        drawSelection(),
        bracketMatching(),
        closeBrackets(),
        extensions,
        theme,
        // Tab is left to the browser, so that it moves on to the next control.
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ transactions }) => {
          if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit();
        }),
      ],
    });
  }

  get text() {
    return this.view.state.doc.toString();
  }

  /** Every text but the first can be undone. */
  replace(text) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      userEvent: 'load',
      annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(this.#started)],
    });
    this.view.scrollDOM.scrollTop = 0;
    this.#started = true;
  }

  /** Leaves nothing to undo or redo. */
  forget() {
    for (const content of [[], history()]) {
      this.view.dispatch({ effects: this.#history.reconfigure(content) });
    }
  }

  underline(problems) {
    const { state } = this.view;
    const diagnostics = problems.map((problem) => toDiagnostic(state.doc, problem));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(place) {
    const selection = { anchor: offsetOf(this.view.state.doc, place) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }
}
