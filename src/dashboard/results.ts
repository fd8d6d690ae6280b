import { DISPLAY, isDisplay, type Display } from '../core/display.js';
import { same } from '../core/equal.js';
import { messageOf } from '../core/errors.js';
import { nearestNames } from '../core/nearest.js';
import { isOutputs } from '../core/outputs.js';
import type { Member } from '../elements/base/member.js';
import { keepPrivate } from '../elements/base/ownership.js';
import '../elements/output/output.js';
import type { ShaoOutput } from '../elements/output/output.js';
import type { RunStatus } from '../elements/output/output-runner.js';
import type { Host } from './host.js';

const isOutput = (element: Element): element is ShaoOutput => element.localName === 'shao-output';
const isPlot = (element: Element): boolean => element.localName === 'shao-plot';
const isChart = (value: unknown): value is Display =>
  isDisplay(value) && value[DISPLAY] === 'shao-plot';

/** Shows the outcome of a dashboard's runs: in the outputs and plots among its members, or below them. */
export class Results {
  /** The last result. */
  value: unknown;
  /** The output below the widgets, for a dashboard that has none among its members. */
  ownOutput?: ShaoOutput;
  /** Shows the progress, the Stop button and the error for an output that is out of sight. */
  standIn?: ShaoOutput;
  readonly #host: Host;
  /** The outputs and plots among the members, in order. */
  #places: [name: string, element: HTMLElement][] = [];
  #output?: ShaoOutput;
  #plot?: HTMLElement;
  /** The outputs that the last result named. They show a slow run too. */
  #named: ShaoOutput[] = [];
  #busy = false;
  #error = '';
  /** All that a slow run has told. */
  #status?: RunStatus;
  #isCheckDue = false;

  constructor(host: Host) {
    this.#host = host;
  }

  get hasPlacedOutput(): boolean {
    return !!this.#output;
  }

  /** Finds where results go. Tells whether that has changed. */
  findPlaces(members: readonly Member[]): boolean {
    const [output, plot, places] = [this.#output, this.#plot, this.#places];
    this.#places = members
      .filter(({ widget }) => isOutput(widget) || isPlot(widget))
      .map(({ name, widget }) => [name, widget]);
    const elements = this.#places.map(([, element]) => element);
    this.#output = elements.find(isOutput);
    this.#plot = elements.find(isPlot);
    if (isOutputs(this.value)) {
      if (same(places, this.#places)) return false;
      this.show(this.value);
    } else {
      if (output === this.#output && plot === this.#plot) return false;
      if (this.value !== undefined) this.#showValue();
    }
    return true;
  }

  /** Returns why a part of the result has no place to show in, or empty text. */
  show(value: unknown): string {
    this.value = value;
    this.#setError(this.#showValue());
    return this.#error;
  }

  showError(error: unknown): void {
    this.#setError(messageOf(error) || 'Error');
  }

  showBusy(busy: boolean): void {
    this.#busy = busy;
    if (!busy) this.#status = undefined;
    for (const output of this.#named) output.busy = busy;
    // An output is not made just to say that nothing runs.
    if (busy || this.#output || this.ownOutput) this.#updateOutput();
  }

  showStatus(status: RunStatus): void {
    if (!this.#busy) return;
    this.#status = { ...this.#status, ...status };
    this.#updateOutput();
  }

  /** Call when the output may have come into sight or left it. It looks once the boxes have rendered. */
  checkSight(): void {
    if (this.#isCheckDue || !(this.#error || this.#status || this.standIn)) return;
    this.#isCheckDue = true;
    setTimeout(() => this.#updateStandIn());
  }

  clear(): void {
    this.value = this.ownOutput = this.standIn = undefined;
    this.#error = '';
  }

  #setError(error: string): void {
    this.#error = error;
    this.#updateOutput();
  }

  #updateStandIn(): void {
    this.#isCheckDue = false;
    const before = this.standIn;
    // In a dashboard that is hidden as a whole, the error would later show twice.
    const hasNews = this.#status || (this.#error && this.#host.checkVisibility());
    const isNeeded = hasNews && this.#output?.checkVisibility() === false;
    // One that has the focus stays, or the keyboard would lose its place.
    const shows = isNeeded || before?.shadowRoot?.activeElement;
    this.standIn = shows ? this.#withState(before ?? this.#createStandIn()) : undefined;
    if (this.standIn !== before) this.#host.requestUpdate();
  }

  #createStandIn(): ShaoOutput {
    const output = createOwnOutput();
    output.setAttribute('exportparts', 'error');
    output.addEventListener('focusout', () => this.checkSight());
    return output;
  }

  #withState(output: ShaoOutput): ShaoOutput {
    Object.assign(output, { busy: this.#busy, error: this.#error });
    if (this.#status) output.showStatus(this.#status);
    return output;
  }

  #showValue(): string {
    const { value } = this;
    const output = this.#updateOutput();
    for (const named of this.#named.splice(0)) if (named !== output) named.busy = false;
    if (isOutputs(value)) {
      if (this.ownOutput) this.ownOutput.value = null;
      const problems = Object.entries(value).map((entry) => this.#send(...entry));
      return problems.filter(Boolean).join('\n');
    }
    // A plot goes to the script's own `plot`, whose cursor can be linked.
    const toPlot = this.#plot && isChart(value);
    if (toPlot) Object.assign(this.#plot!, value.properties);
    if (output) output.value = toPlot ? null : value;
    return '';
  }

  /** Shows one entry of `outputs(...)`, or returns why it cannot. */
  #send(name: string, value: unknown): string | undefined {
    const place = this.#places.find(([own]) => own === name)?.[1];
    if (!place) {
      const names = this.#places.map(([own]) => own).filter(Boolean);
      const near = nearestNames(name, names).join(', ');
      const fix = near ? `Nearest: ${near}.` : `Add one, as in output$N=${name}.`;
      return `outputs: No output or plot is named "${name}". ${fix}`;
    }
    if (isOutput(place)) {
      place.value = value;
      this.#named.push(place);
    } else if (isChart(value) || value === null || value === undefined) {
      Object.assign(place, value?.properties ?? { data: undefined });
    } else {
      return `outputs: "${name}" is a plot, and takes only the result of plot().`;
    }
  }

  /** Gives the output that is in use the state of the run, and returns it. */
  #updateOutput(): ShaoOutput | undefined {
    const before = this.ownOutput;
    const needsOwn = !this.#output && this.#host.func;
    this.ownOutput = needsOwn ? (before ?? createOwnOutput()) : undefined;
    if (this.ownOutput !== before) this.#host.requestUpdate();
    this.checkSight();
    const output = this.#output ?? this.ownOutput;
    return output && this.#withState(output);
  }
}

function createOwnOutput(): ShaoOutput {
  const output = keepPrivate(document.createElement('shao-output'));
  output.part.add('output');
  return output;
}
