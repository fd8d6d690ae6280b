import { refuse } from '../../core/errors.js';
import { readLiteral } from '../../core/literal.js';
import { roundStep } from '../../core/numbers.js';
import { asFlag, asNumber, asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import type { EnterRole } from '../base/submit.js';
import { controlHeight } from '../base/theme.js';
import { BoundedWidget } from './bounded.js';

const views = new LazyModule('The pad', () => import('./xy-view.js'));

const stepForPad = ({ min, max }: ShaoXy): number | undefined => roundStep(max - min);

/**
 * A square pad for choosing a point, with a field for each of its numbers. y points up.
 *
 * @tagname shao-xy
 * @csspart pad - The square.
 * @csspart thumb - The point.
 * @csspart field - The field of each number.
 */
export class ShaoXy extends BoundedWidget<{ x: number; y: number }> {
  /** The lower bound of both axes. */
  @prop(asNumber, -1) override min!: number;
  /** The upper bound of both axes. */
  @prop(asNumber, 1) override max!: number;
  /** The distance between stops, counted from `min`. The default gives 100 to 1,000 steps. */
  @prop(asPositive, 0.01, { derive: stepForPad }) step!: number;
  /** Whether the value changes during a drag, or only on release. */
  @prop(asFlag, true) continuousUpdate!: boolean;

  readonly #view = new LazyView(this, views);

  /**
   * The point. It can also be set as `[x, y]`.
   * @attr value
   */
  override get value(): { x: number; y: number } {
    return super.value;
  }

  override set value(value: { x: number; y: number } | readonly number[] | null | undefined) {
    this.assign(value);
  }

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  /** @internal */
  override formValues(): string[] {
    return Object.values(this.value).map(String);
  }

  protected override constrain(input: unknown): { x: number; y: number } {
    const point = typeof input === 'string' ? readLiteral(input) : input;
    const isPair = Array.isArray(point) && point.length === 2;
    const { x, y } = isPair ? { x: point[0], y: point[1] } : Object(point);
    if (x === undefined || y === undefined) refuse(input, 'a point: { x, y } or [x, y]');
    return { x: this.constrainNumber(x), y: this.constrainNumber(y) };
  }

  protected override fallback(): { x: number; y: number } {
    return this.constrain([0, 0]);
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    // As high as the pad in xy-view.ts.
    return this.#view.renderInTarget(`calc(4 * ${controlHeight})`);
  }
}

define('shao-xy', ShaoXy);

declare global {
  interface HTMLElementTagNameMap {
    'shao-xy': ShaoXy;
  }
}
