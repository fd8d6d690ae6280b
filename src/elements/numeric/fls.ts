import { logScale } from '../../core/log-scale.js';
import { finerStep, type Scale } from '../../core/numbers.js';
import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { SingleSlider } from './single-slider.js';

const stepForDecades = ({ min, max }: { min: number; max: number }): number | undefined =>
  finerStep(Math.log10(max / min), 0.1);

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
  /** The distance between stops, in decades. The default is finer between close bounds. */
  @prop(asPositive, 0.1, { derive: stepForDecades }) override step!: number;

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
