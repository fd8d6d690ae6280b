import { html, nothing } from 'lit';
import { define } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { TextField } from './text-field.js';

/**
 * A field for one line of text.
 *
 * @tagname shao-text
 */
export class ShaoText extends TextField {
  /** @internal */
  override get enterRole(): EnterRole {
    return 'field';
  }

  protected override renderControl(): unknown {
    return html`<input
      class="box"
      id="target"
      part="target"
      placeholder=${this.placeholder || nothing}
      aria-label=${this.accessibleName}
      aria-required=${this.required || nothing}
      ?disabled=${this.inactive}
      @input=${this}
      @compositionend=${this}
      @keydown=${this}
      @blur=${this}
    />`;
  }
}

define('shao-text', ShaoText);

declare global {
  interface HTMLElementTagNameMap {
    'shao-text': ShaoText;
  }
}
