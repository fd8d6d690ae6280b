import { define } from '../base/element.js';
import { NumberBox } from './number-box.js';

/**
 * A field for a number.
 *
 * @tagname shao-ft
 */
export class ShaoFloatText extends NumberBox {}

define('shao-ft', ShaoFloatText);

declare global {
  interface HTMLElementTagNameMap {
    'shao-ft': ShaoFloatText;
  }
}
