import { css, html, nothing, type CSSResultGroup } from 'lit';
import { asNumber } from '../../core/readers.js';
import { asButtonStyle, buttonStyles, type ButtonStyle } from '../base/button-styles.js';
import type { Kind } from '../base/member.js';
import { define, prop } from '../base/element.js';
import { compactStyles } from '../base/compact-styles.js';
import { ShaoWidget } from '../base/widget.js';

const styles = css`
  button {
    flex-grow: var(--_fill);
  }
`;

/**
 * A button. Its value counts the clicks, so that it links and binds like any widget. It has no
 * entry in `kwargs`.
 *
 * @tagname shao-btn
 * @slot - Its text, in place of a description.
 */
export class ShaoButton extends ShaoWidget<number> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, compactStyles, buttonStyles, styles];

  /** Its colour: `primary`, `success`, `info`, `warning` or `danger`. */
  @prop(asButtonStyle, '') buttonStyle!: ButtonStyle;

  /** @internal */
  override get kind(): Kind {
    return 'action';
  }

  /** Does nothing: a changed count would look like a click. */
  override reset(): void {}

  protected override constrain(input: unknown): number {
    return asNumber(input);
  }

  protected override fallback(): number {
    return 0;
  }

  protected override activate(): void {
    this.commit(this.value + 1);
  }

  protected override render(): unknown {
    return html`<button
      class="box ${this.buttonStyle && `filled ${this.buttonStyle}`}"
      part="target"
      title=${this.tooltip || nothing}
      aria-label=${this.getAttribute('aria-label') ?? nothing}
      ?disabled=${this.inactive}
      @click=${this.activate}
    >
      ${this.description || html`<slot>Button</slot>`}
    </button>`;
  }
}

define('shao-btn', ShaoButton);

declare global {
  interface HTMLElementTagNameMap {
    'shao-btn': ShaoButton;
  }
}
