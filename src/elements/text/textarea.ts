import { css, html, nothing, type CSSResultGroup } from 'lit';
import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { TextField } from './text-field.js';

const styles = css`
  textarea.box {
    padding-block: 0.25em;
    resize: vertical;
  }
`;

/**
 * A field for several lines of text.
 *
 * @tagname shao-textarea
 */
export class ShaoTextarea extends TextField {
  static override styles: CSSResultGroup = [TextField.styles, styles];

  /** How many lines show. */
  @prop(asPositive, 3) rows!: number;

  protected override renderControl(): unknown {
    return html`<textarea
      rows=${this.rows}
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
    ></textarea>`;
  }
}

define('shao-textarea', ShaoTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'shao-textarea': ShaoTextarea;
  }
}
