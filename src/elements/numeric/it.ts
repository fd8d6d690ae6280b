import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { NumberBox } from './number-box.js';

/**
 * A field for a whole number.
 *
 * @tagname shao-it
 */
export class ShaoIntText extends NumberBox {
  /** What an arrow key adds to the value. */
  @prop(asPositive, 1) override step!: number;

  protected override get whole(): boolean {
    return true;
  }
}

define('shao-it', ShaoIntText);

declare global {
  interface HTMLElementTagNameMap {
    'shao-it': ShaoIntText;
  }
}
