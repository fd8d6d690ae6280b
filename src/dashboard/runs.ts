import { Runner } from '../core/runner.js';
import '../elements/action/btn.js';
import type { ShaoButton } from '../elements/action/btn.js';
import type { Member } from '../elements/base/member.js';
import { keepPrivate } from '../elements/base/ownership.js';
import type { DashboardHandle } from './handle.js';
import type { Host } from './host.js';
import { hasEntry } from './members.js';
import { Results } from './results.js';
import { callFunction, runContext, type Caller } from './run-context.js';

const NONE_INTERACTIVE =
  'No input is interactive, so no change runs func. Put @ before a word, set mode="interactive" on a tag, or set manual.';

/** Decides when a dashboard's `func` runs, and runs it. Without one, a run gives `kwargs`. */
export class Runs {
  readonly results: Results;
  readonly #host: Host;
  readonly #runner: Runner;
  #button?: ShaoButton;
  /** Whether a run should follow once the dashboard has all its members. */
  #due = true;
  /** Whether Run has been pressed, and that run has yet to start. */
  #pressed = false;
  #writingResult = false;
  #hasWarned = false;

  constructor(host: Host, dashboard: DashboardHandle) {
    this.#host = host;
    this.results = new Results(host);
    const caller: Caller = {
      sourceOf: (name) => host.components[name],
      again: () => this.#request(),
      showStatus: (status) => this.results.showStatus(status),
    };
    this.#runner = new Runner({
      // New members may ask for a run themselves, and this run then serves for that one too.
      prepare: () => dashboard.refresh(),
      // `func` or `manual` may have been set since the run was asked for.
      isWanted: () => this.#pressed || !this.#waitsForButton,
      awaited: () => dashboard.loading('script') ?? dashboard.loading('values'),
      run: (takeSignal, changed) => {
        this.#pressed = false;
        const { func, kwargs, data } = host;
        if (!func) return kwargs;
        this.#warnIfNoneInteractive(dashboard.members.all);
        return callFunction(func, kwargs, runContext(data, changed, takeSignal, caller));
      },
      busy: (busy) => this.results.showBusy(busy),
      result: (value) => {
        this.#writingResult = true;
        const problem = this.results.show(value);
        this.#writingResult = false;
        if (problem) host.fail(problem);
        if (host.func) host.emit('shao-output', { value });
      },
      error: (error) => {
        this.results.showError(error);
        host.fail(error);
      },
    });
  }

  /** The Run button of a manual dashboard. */
  get button(): ShaoButton {
    this.#button ??= this.#createButton();
    this.#button.disabled = this.#host.inactive;
    return this.#button;
  }

  now(): Promise<unknown> {
    return this.#runner.now();
  }

  /** Call when `func`, `data` or `manual` has changed. The run follows the next index of the members. */
  markDue(): void {
    this.#due = true;
  }

  /** Call when `func` has been taken away. */
  clear(): void {
    this.results.clear();
    // Aborts the run in flight, and puts `kwargs` in place of its result.
    this.#runner.request();
  }

  /** Call after each index of the members. `complete` tells whether no more are expected. */
  membersIndexed(members: readonly Member[], newKeys: boolean, complete: boolean): void {
    const newPlace = this.results.findPlaces(members);
    this.#due ||= newPlace || newKeys;
    if (!this.#due || !complete) return;
    this.#due = false;
    this.#request();
  }

  valueChanged(member: Member): void {
    // It may be a box that has opened or closed.
    this.results.checkSight();
    const { func, debounce, manual } = this.#host;
    const isInteractive = member.mode === 'interactive';
    const isClick = member.kind === 'action';
    // Starting values, such as stored ones, are no cause of the first run.
    const isStartingValue = !this.#runner.hasRun && !manual && !isClick;
    if (func && isInteractive && !isStartingValue) this.#runner.addCause(member.name, isClick);
    if (isInteractive || (!func && hasEntry(member))) this.#request(debounce);
  }

  #warnIfNoneInteractive(members: readonly Member[]): void {
    if (this.#hasWarned || this.#host.manual) return;
    if (members.some(({ mode, kind }) => mode === 'interactive' && kind !== 'static')) return;
    this.#hasWarned = members.some(({ kind }) => kind === 'input');
    if (this.#hasWarned) console.warn(`<shao-dashboard> ${NONE_INTERACTIVE}`);
  }

  get #waitsForButton(): boolean {
    return !!this.#host.func && this.#host.manual;
  }

  #request(delay = 0): void {
    if (this.#waitsForButton) return;
    // Without a function the output holds `kwargs`, and a link from it would feed them back for ever.
    const mayShowKwargs = this.results.hasPlacedOutput && !this.#writingResult;
    if (this.#host.func || mayShowKwargs) this.#runner.request(delay);
  }

  #createButton(): ShaoButton {
    const button = keepPrivate(document.createElement('shao-btn'));
    button.part.add('run');
    button.description = 'Run';
    button.buttonStyle = 'primary';
    button.addEventListener('change', () => {
      this.#pressed = true;
      this.#runner.request();
    });
    return button;
  }
}
