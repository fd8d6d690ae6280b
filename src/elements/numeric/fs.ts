import { define } from '../base/element.js';
import { SingleSlider } from './single-slider.js';

/**
 * A slider for a number.
 *
 * @tagname shao-fs
 */
export class ShaoFloatSlider extends SingleSlider {}

define('shao-fs', ShaoFloatSlider);

declare global {
  interface HTMLElementTagNameMap {
    'shao-fs': ShaoFloatSlider;
  }
}
