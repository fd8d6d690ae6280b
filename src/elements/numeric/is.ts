import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { SingleSlider } from './single-slider.js';

/**
 * A slider for a whole number.
 *
 * @tagname shao-is
 */
export class ShaoIntSlider extends SingleSlider {
  /** The distance between stops, counted from `min`. */
  @prop(asPositive, 1) override step!: number;

  protected override get whole(): boolean {
    return true;
  }
}

define('shao-is', ShaoIntSlider);

declare global {
  interface HTMLElementTagNameMap {
    'shao-is': ShaoIntSlider;
  }
}
