import { CodeEditor } from '../../dist/playground/editor.js';
import { problemRow } from './problems.js';
import { LANGUAGES } from './work.js';

const byId = (id) => document.getElementById(id);

/** The editors of the function, one for each language, and the click that shared code waits for. */
export class FunctionPane {
  language = LANGUAGES[0];
  /** The language whose text came with a link, if one did. */
  sharedLanguage;
  #editors = {};
  #wasAskedToRun = false;
  #problem;

  /** `onEdit` follows typing, and `onChoose` a change of language or the click. */
  constructor({ onEdit, onChoose }) {
    for (const language of LANGUAGES) {
      this.#editors[language] = new CodeEditor(byId(`${language}-editor`), { language, onEdit });
    }
    byId('languages').addEventListener('change', ({ target }) => {
      this.#show(target.value);
      onChoose();
    });
    byId('run').addEventListener('click', () => {
      this.#wasAskedToRun = true;
      // Or an undo would bring back, and run, what was deleted before the click.
      this.#editor.forget();
      this.#show(this.language);
      this.#editor.view.focus();
      onChoose();
    });
  }

  /** The text in each language. */
  get texts() {
    return Object.fromEntries(LANGUAGES.map((each) => [each, this.#editors[each].text]));
  }

  get isHeld() {
    return this.language === this.sharedLanguage && !this.#wasAskedToRun;
  }

  /** The code that may run, which is empty if there is none. */
  get runnable() {
    const { text } = this.#editor;
    return this.isHeld || !text.trim() ? '' : text;
  }

  load(work) {
    for (const [language, editor] of Object.entries(this.#editors)) {
      editor.replace(work[language]);
      // Undo must not carry shared code into work that runs unasked.
      if ([this.sharedLanguage, work.sharedLanguage].includes(language)) editor.forget();
    }
    this.sharedLanguage = work.sharedLanguage;
    this.#wasAskedToRun = false;
    this.#show(work.language);
  }

  /** Takes `{ message, line }`, or nothing. */
  showProblem(problem) {
    if (!problem && !this.#problem) return;
    const editor = this.#editor;
    const errors = problem ? [{ ...problem, severity: 'error' }] : [];
    editor.underline(errors.filter(({ line }) => line));
    // Each move of a slider ends here, and a screen reader would read the same error again.
    if (JSON.stringify(problem) === JSON.stringify(this.#problem)) return;
    this.#problem = problem;
    const rows = errors.map((error) => problemRow(error, () => editor.goTo(error)));
    byId('function-problems').replaceChildren(...rows);
  }

  get #editor() {
    return this.#editors[this.language];
  }

  #show(language) {
    this.showProblem();
    this.language = language;
    this.#editor.loadLanguage();
    for (const each of LANGUAGES) byId(`${each}-editor`).hidden = each !== language;
    byId('languages').querySelector(`[value=${language}]`).checked = true;
    byId('held').hidden = !this.isHeld;
  }
}
