import { logScale } from '../../core/log-scale.js';
import type { Scale } from '../../core/numbers.js';
import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { SingleSlider } from './single-slider.js';

/**
 * A slider on a logarithmic scale.
 *
 * @tagname shao-fls
 */
export class ShaoLogSlider extends SingleSlider {
  /** The lower bound: a real value above zero, not an exponent. */
  @prop(asPositive, 1) override min!: number;
  /** The upper bound: a real value, not an exponent. */
  @prop(asPositive, 10000) override max!: number;
  /** The distance between stops, in decades. */
  @prop(asPositive, 0.1) override step!: number;

  protected override get scale(): Scale {
    return logScale(this.min, this.max, this.step);
  }

  protected override plainText(value: number): string {
    const rounded = Number(value.toPrecision(6));
    return rounded < 1e-3 || rounded >= 1e6 ? rounded.toExponential() : String(rounded);
  }
}

define('shao-fls', ShaoLogSlider);

declare global {
  interface HTMLElementTagNameMap {
    'shao-fls': ShaoLogSlider;
  }
}
