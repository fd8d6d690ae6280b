import { javascriptFunction } from './javascript-function.js';

// Until then an error of the old code stays, so that the message does not flicker during typing.
const OLD_ERROR_TIME = 500;

/**
 * Makes code the dashboard's function. A run that fails is told to `onOutcome`, and gives the
 * dashboard the last good result again.
 */
export class FunctionRunner {
  #dashboard;
  #pythonPlace;
  #onOutcome;
  #current = { code: '' };
  #lastResult;
  #oldErrorTimer;

  /** `pythonPlace` shows Python's status. `onOutcome` gets a problem, and whether a result stays. */
  constructor(dashboard, { pythonPlace, onOutcome }) {
    this.#dashboard = dashboard;
    this.#pythonPlace = pythonPlace;
    this.#onOutcome = onOutcome;
  }

  /** Empty code is no function. */
  use(language, code) {
    if (code === this.#current.code && language === this.#current.language) return;
    this.#current.func?.close();
    const current = (this.#current = { language, code });
    this.#pythonPlace.hidden = !code || language !== 'python';
    this.#dashboard.func = code ? (...args) => this.#run(current, ...args) : undefined;
    clearTimeout(this.#oldErrorTimer);
    this.#oldErrorTimer = setTimeout(this.#onOutcome, OLD_ERROR_TIME);
    if (code) return;
    this.#lastResult = undefined;
    this.#emptyPlots();
    this.#report();
  }

  /** The next Python function gets a new Python, which no earlier code can have tampered with. */
  endPython() {
    this.#pythonPlace.replaceChildren();
  }

  async #run(current, kwargs, context) {
    try {
      current.func ??= await this.#create(current);
      const result = current === this.#current && (await current.func.run(kwargs, context));
      if (current !== this.#current) return this.#lastResult;
      if (!current.hasResult) this.#emptyPlots();
      current.hasResult = true;
      this.#report();
      return (this.#lastResult = result);
    } catch (error) {
      if (current === this.#current && !context.signal.aborted) {
        this.#report(current.func?.problemOf(error) ?? { message: error.message });
      }
      return this.#lastResult;
    }
  }

  #report(problem) {
    clearTimeout(this.#oldErrorTimer);
    this.#onOutcome(problem, !!problem && this.#lastResult != null);
  }

  async #create({ language, code }) {
    if (language === 'javascript') return javascriptFunction(code);
    const { pythonFunction } = await import('./python-function.js').catch(() => {
      throw new Error('Python could not be loaded. Check the network, and reload the page.');
    });
    return pythonFunction(code, this.#pythonPlace);
  }

  /** A script's plot keeps its data until it gets more, which the new function may never give. */
  #emptyPlots() {
    for (const component of Object.values(this.#dashboard.components)) {
      if (component.localName === 'shao-plot') component.data = undefined;
    }
  }
}
