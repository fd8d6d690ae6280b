import { define } from '../base/element.js';
import { Progress } from './progress.js';

/**
 * A progress bar for a number.
 *
 * @tagname shao-fp
 */
export class ShaoFloatProgress extends Progress {}

define('shao-fp', ShaoFloatProgress);

declare global {
  interface HTMLElementTagNameMap {
    'shao-fp': ShaoFloatProgress;
  }
}
