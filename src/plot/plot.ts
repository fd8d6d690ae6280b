import { html, type PropertyValues } from 'lit';
import { refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { readLiteral } from '../core/literal.js';
import { asIs, asNumber, asPositive } from '../core/readers.js';
import { asMode, type Kind, type Mode } from '../elements/base/member.js';
import { define, prop } from '../elements/base/element.js';
import { LazyModule } from '../elements/base/lazy-module.js';
import { ShaoWidget } from '../elements/base/widget.js';
import type { ValueInput } from './host.js';
import type { PlotOptions, PlotSelection } from './options.js';
import type { PlotView } from './view.js';

// This file is in the main bundle, so uPlot, the view and its styles load with the first plot.
const views = new LazyModule('The plot', () => import('./view.js'));

/** Checks the shape. Whether it suits the axes is for the view to say. */
function asSelection(given: unknown): unknown {
  const input = typeof given === 'string' ? readLiteral(given) : given;
  const { x, y = [] } = Object(input) as PlotSelection;
  return [x, y].every(Array.isArray) ? input : refuse(input, '{ x: [min, max], y? }');
}

/**
 * Draws lines, points, bars, paths, histograms, bands and heat maps. Its value is the x under its
 * cursor: a number, a Date on a time axis, the index of a category, or null.
 *
 * @tagname shao-plot
 * @fires {Event} input - The user moved the cursor to another point.
 * @fires {Event} change - The pointer left or let go, or a key moved the cursor.
 * @fires {CustomEvent<{selection: unknown}>} shao-brush - The `selection` changed: by the user, by code or by a link.
 * @csspart label - The title, or the description.
 * @csspart target - The axes and what is drawn between them.
 * @csspart legend - The series, and their values under the cursor.
 * @csspart color-bar - The colours that stand for numbers or dates, in the legend.
 * @csspart size-key - The least and the greatest point, in the legend.
 * @csspart brush - The rectangle over what is selected.
 * @csspart tip - The label of the point under the cursor.
 * @csspart note - The line about values that a log scale leaves out.
 * @csspart clear - The button that clears the selection.
 * @csspart reset - The button that undoes the zoom.
 * @csspart error - The message about data that cannot be drawn.
 * @cssprop --shao-series-1 - The colour of the first series, and so on to `--shao-series-8`.
 */
export class ShaoPlot extends ShaoWidget<number | Date | null> {
  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;
  /** In pixels, without the title and the legend. */
  @prop(asPositive, 280) height!: number;
  /** What it draws: the options of `plot`. */
  @prop(asIs, undefined, { attribute: false }) data?: PlotOptions;
  /** What the brush covers on each axis: `[min, max]`, or a list of categories. */
  @prop(asSelection, null) selection!: PlotSelection | null;

  #view?: PlotView;
  #asked = false;

  /** @internal */
  override get kind(): Kind {
    return 'display';
  }

  /** Also returns `selection` to its attribute. */
  override reset(): void {
    super.reset();
    Reflect.set(this, 'selection', this.getAttribute('selection'));
  }

  protected override isValue(input: unknown): boolean {
    return input === null || super.isValue(input);
  }

  protected override constrain(input: unknown): number | Date | null {
    const x = typeof input === 'string' && /^\d{4}-/.test(input) ? new Date(input) : input;
    if (x === null || (isInstance(x, Date) && !Number.isNaN(x.getTime()))) return x;
    return asNumber(input);
  }

  protected override updated(changed: PropertyValues): void {
    // After a failure, new data is a reason to try again at once.
    if (!this.#view && (!this.#asked || changed.has('data'))) this.#loadView();
  }

  #loadView(): void {
    this.#asked = true;
    const input: ValueInput = {
      edit: (value) => this.edit(value),
      commit: () => this.commit(),
      clear: () => this.commit(null),
    };
    this.renderWith(views, ({ PlotView }) => (this.#view = new PlotView(this, input)));
  }

  protected override render(): unknown {
    return this.#view?.render() ?? html`<div part="target" .style="height:${this.height}px"></div>`;
  }
}

define('shao-plot', ShaoPlot);

declare global {
  interface HTMLElementTagNameMap {
    'shao-plot': ShaoPlot;
  }
}
