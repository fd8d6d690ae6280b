import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { SingleSelect } from './single-select.js';

/**
 * A list with one choice. Its value is the chosen option itself.
 *
 * @tagname shao-sel
 */
export class ShaoSelect extends SingleSelect {
  /** How many options show at once, at most. */
  @prop(asPositive, 5) rows!: number;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override renderControl(): unknown {
    return super.renderControl(Math.min(this.rows, this.list.values.length || 1));
  }
}

define('shao-sel', ShaoSelect);

declare global {
  interface HTMLElementTagNameMap {
    'shao-sel': ShaoSelect;
  }
}
