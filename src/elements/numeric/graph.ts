import { asFlag, asNumber, asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import { asMode, type Kind, type Mode } from '../base/member.js';
import { asMax, asMin } from './as-bound.js';
import { BoundedWidget } from './bounded.js';

const views = new LazyModule('The graph', () => import('./graph-view.js'));

/**
 * Draws the last ten seconds of a number. Its value is the latest one, and is never clamped.
 *
 * @tagname shao-graph
 * @csspart graph - The drawing.
 * @csspart readout - The number as text.
 */
export class ShaoGraph extends BoundedWidget<number> {
  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;
  /** The bottom of the scale. By default it follows what is drawn. */
  @prop(asMin, -Infinity) override min!: number;
  /** The top of the scale. By default it follows what is drawn. */
  @prop(asMax, Infinity) override max!: number;
  /** Whether the number is shown. */
  @prop(asFlag, true) readout!: boolean;
  /** In pixels. Default: as high as other controls. */
  @prop(asPositive) height?: number;

  readonly #view = new LazyView(this, views);

  /** @internal */
  override get kind(): Kind {
    return 'display';
  }

  protected override constrain(input: unknown): number {
    return asNumber(input);
  }

  protected override fallback(): number {
    return 0;
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget(`${this.height ?? 0}px`);
  }
}

define('shao-graph', ShaoGraph);

declare global {
  interface HTMLElementTagNameMap {
    'shao-graph': ShaoGraph;
  }
}
