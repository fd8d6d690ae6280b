import { css, html, type CSSResultGroup } from 'lit';
import { asFlag } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { tickStyles } from '../base/tick-styles.js';
import { BooleanWidget } from './boolean.js';

const styles = css`
  [part='label'] {
    cursor: pointer;
  }
`;

/**
 * A checkbox.
 *
 * @tagname shao-checkbox
 */
export class ShaoCheckbox extends BooleanWidget {
  static override styles: CSSResultGroup = [BooleanWidget.styles, tickStyles, styles];

  /** Whether a form needs it ticked. */
  @prop(asFlag, false) required!: boolean;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override activate(): void {
    this.focus();
    this.commit(!this.value);
  }

  protected override renderControl(): unknown {
    return html`<input
      type="checkbox"
      id="target"
      part="target"
      aria-label=${this.accessibleName}
      ?required=${this.required}
      ?disabled=${this.inactive}
      @change=${(event: Event) => this.commit((event.target as HTMLInputElement).checked)}
    />`;
  }

  protected override updated(): void {
    (this.target as HTMLInputElement).checked = this.value;
  }
}

define('shao-checkbox', ShaoCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'shao-checkbox': ShaoCheckbox;
  }
}
