import { define } from '../base/element.js';
import { SingleSelect } from './single-select.js';

/**
 * A dropdown. Its value is the chosen option itself.
 *
 * @tagname shao-dd
 */
export class ShaoDropdown extends SingleSelect {}

define('shao-dd', ShaoDropdown);

declare global {
  interface HTMLElementTagNameMap {
    'shao-dd': ShaoDropdown;
  }
}
