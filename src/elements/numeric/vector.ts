import { refuse } from '../../core/errors.js';
import { asList } from '../../core/literal.js';
import { asFlag, asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import type { EnterRole } from '../base/submit.js';
import { asMax, asMin } from './as-bound.js';
import { BoundedWidget, stepForBounds } from './bounded.js';

const views = new LazyModule('The vector', () => import('./vector-view.js'));

/**
 * A row of fields for two to four numbers. It has as many fields as its value has numbers.
 *
 * @tagname shao-vector
 * @csspart field - The field of each number.
 */
export class ShaoVector extends BoundedWidget<number[]> {
  /** The lower bound of each number. */
  @prop(asMin, -Infinity) override min!: number;
  /** The upper bound of each number. */
  @prop(asMax, Infinity) override max!: number;
  /** What an arrow key adds to a number. The default is finer between close bounds. */
  @prop(asPositive, 0.1, { derive: stepForBounds }) step!: number;
  /** Whether the value changes with each key, or only on Enter and on leaving a field. */
  @prop(asFlag, false) continuousUpdate!: boolean;

  readonly #view = new LazyView(this, views);

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override constrain(input: unknown): number[] {
    const numbers = asList(input);
    if (numbers.length < 2 || numbers.length > 4) refuse(input, 'two to four numbers');
    return numbers.map((number) => this.constrainNumber(number));
  }

  protected override fallback(): number[] {
    return this.constrain([0, 0]);
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }
}

define('shao-vector', ShaoVector);

declare global {
  interface HTMLElementTagNameMap {
    'shao-vector': ShaoVector;
  }
}
