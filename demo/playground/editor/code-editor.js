import { autocompletion } from '@codemirror/autocomplete';
import {
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { StateEffect } from '@codemirror/state';
import { placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { Editor } from './base.js';

const LANGUAGES = {
  javascript: {
    label: 'JavaScript function',
    indent: '  ',
    hint: 'export default (kwargs) => …',
    load: async () => (await import('@codemirror/lang-javascript')).javascript(),
  },
  python: {
    label: 'Python function',
    indent: '    ',
    hint: 'def main(**kwargs): …',
    load: async () => (await import('@codemirror/lang-python')).python(),
  },
};

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: 'tok-keyword' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'tok-key' },
  { tag: [tags.number, tags.bool, tags.null], class: 'tok-number' },
  { tag: [tags.string, tags.regexp], class: 'tok-text' },
  { tag: tags.comment, class: 'tok-comment' },
]);

/** An editor for a function, in `javascript` or `python`. */
export class CodeEditor extends Editor {
  #load;
  #isRequested = false;

  constructor(host, { language, onEdit }) {
    const { label, indent, hint, load } = LANGUAGES[language];
    const extensions = [
      syntaxHighlighting(colours),
      indentUnit.of(indent),
      indentOnInput(),
      // Only on Ctrl+Space: a list that opens by itself would take the Enter that ends a line.
      autocompletion({ activateOnTyping: false, icons: false }),
      placeholder(hint),
    ];
    super(host, { label, extensions, onEdit });
    this.#load = load;
  }

  /** Fetches the grammar. Without it the editor works, but has no colours. */
  loadLanguage() {
    if (this.#isRequested) return;
    this.#isRequested = true;
    this.#load().then(
      (support) => this.view.dispatch({ effects: StateEffect.appendConfig.of(support) }),
      () => (this.#isRequested = false),
    );
  }
}
