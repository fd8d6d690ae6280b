import { define } from '../base/element.js';
import { Progress } from './progress.js';

/**
 * A progress bar for a whole number.
 *
 * @tagname shao-ip
 */
export class ShaoIntProgress extends Progress {
  protected override get whole(): boolean {
    return true;
  }
}

define('shao-ip', ShaoIntProgress);

declare global {
  interface HTMLElementTagNameMap {
    'shao-ip': ShaoIntProgress;
  }
}
