import { DISPLAY, isDisplay } from '../core/display.js';
import { messageOf } from '../core/errors.js';
import type { Member } from '../elements/base/member.js';
import { keepPrivate } from '../elements/base/ownership.js';
import '../elements/output/output.js';
import type { ShaoOutput } from '../elements/output/output.js';
import type { Host } from './host.js';

/** Shows the outcome of a dashboard's runs: in an output or a plot among its members, or below them. */
export class Results {
  /** The last result. */
  value: unknown;
  /** The output below the widgets, for a dashboard that has none among its members. */
  ownOutput?: ShaoOutput;
  readonly #host: Host;
  #output?: ShaoOutput;
  #plot?: HTMLElement;
  #busy = false;
  #error = '';

  constructor(host: Host) {
    this.#host = host;
  }

  get hasPlacedOutput(): boolean {
    return !!this.#output;
  }

  /** Finds where results go. Tells whether that has changed. */
  findPlaces(members: readonly Member[]): boolean {
    const find = (tag: string): HTMLElement | undefined =>
      members.find(({ widget }) => widget.localName === tag)?.widget;
    const [output, plot] = [find('shao-output') as ShaoOutput | undefined, find('shao-plot')];
    if (output === this.#output && plot === this.#plot) return false;
    this.#output = output;
    this.#plot = plot;
    if (this.value !== undefined) this.#showValue();
    return true;
  }

  show(value: unknown): void {
    this.value = value;
    this.#error = '';
    this.#showValue();
  }

  showError(error: unknown): void {
    this.#error = messageOf(error) || 'Error';
    this.#updateOutput();
  }

  showBusy(busy: boolean): void {
    this.#busy = busy;
    // An output is not made just to say that nothing runs.
    if (busy || this.#output || this.ownOutput) this.#updateOutput();
  }

  clear(): void {
    this.value = this.ownOutput = undefined;
    this.#error = '';
  }

  #showValue(): void {
    const { value } = this;
    // A plot goes to the script's own `plot`, whose cursor can be linked.
    const toPlot = this.#plot && isDisplay(value) && value[DISPLAY] === 'shao-plot';
    if (toPlot) Object.assign(this.#plot!, value.properties);
    const output = this.#updateOutput();
    if (output) output.value = toPlot ? null : value;
  }

  /** Gives the output that is in use the state of the run, and returns it. */
  #updateOutput(): ShaoOutput | undefined {
    const before = this.ownOutput;
    const needsOwn = !this.#output && this.#host.func;
    this.ownOutput = needsOwn ? (before ?? createOwnOutput()) : undefined;
    if (this.ownOutput !== before) this.#host.requestUpdate();
    const output = this.#output ?? this.ownOutput;
    return output && Object.assign(output, { busy: this.#busy, error: this.#error });
  }
}

function createOwnOutput(): ShaoOutput {
  const output = keepPrivate(document.createElement('shao-output'));
  output.part.add('output');
  return output;
}
