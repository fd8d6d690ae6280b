import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { RangeSlider } from './range-slider.js';

/**
 * A slider for a `[low, high]` pair of whole numbers.
 *
 * @tagname shao-ir
 */
export class ShaoIntRange extends RangeSlider {
  /** The distance between stops, counted from `min`. */
  @prop(asPositive, 1) override step!: number;

  protected override get whole(): boolean {
    return true;
  }
}

define('shao-ir', ShaoIntRange);

declare global {
  interface HTMLElementTagNameMap {
    'shao-ir': ShaoIntRange;
  }
}
