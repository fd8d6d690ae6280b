import { define } from '../base/element.js';
import { RangeSlider } from './range-slider.js';

/**
 * A slider for a `[low, high]` pair of numbers.
 *
 * @tagname shao-fr
 */
export class ShaoFloatRange extends RangeSlider {}

define('shao-fr', ShaoFloatRange);

declare global {
  interface HTMLElementTagNameMap {
    'shao-fr': ShaoFloatRange;
  }
}
