import { css, html, nothing, type CSSResultGroup } from 'lit';
import { asBoolean, asFlag } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import type { Kind } from '../base/member.js';
import { controlHeight, gap, hostStyles } from '../base/theme.js';
import { ShaoWidget } from '../base/widget.js';
import { Container } from './container.js';
import { disclosureStyles, headerStyles } from './header-styles.js';
import { columnContent, tallInRow } from './styles.js';

const indent = css`0.75em`;

const styles = css`
  :host {
    --_outer-indent: var(--_indent, 0px);
  }
  button {
    height: ${controlHeight};
    padding: 0 0.125em;
    box-shadow: inset 0 1px var(--_divider, transparent);
  }
  /* The arrow is the corner of a square, so its weight lies off the square's middle. */
  button[aria-expanded='true']::before {
    translate: 0 -0.125em;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='panel'] {
    ${columnContent}
    --_caption: initial;
    margin-top: ${gap};
    padding-inline-start: ${indent};
    --_indent: calc(var(--_outer-indent) + ${indent});
  }
  /* The usual label width less the indent, so that controls line up with those outside. */
  ::slotted(*) {
    --_label: var(
      --shao-label-width,
      calc(clamp(5em, 30% + 0.3 * var(--_indent), 12em) - var(--_indent))
    );
  }
`;

/**
 * Stacks its children under a header that hides and shows them. Its value is whether it is open.
 *
 * @tagname shao-folder
 * @slot - The children.
 * @csspart header - The button that opens and closes it.
 * @csspart panel - The space around the children.
 */
export class ShaoFolder extends Container<boolean> {
  static override styles: CSSResultGroup = [
    hostStyles,
    tallInRow,
    headerStyles,
    disclosureStyles,
    styles,
  ];

  /** @internal Shows the children whatever the value is, until the user closes the folder. */
  @prop(asFlag, false, { attribute: false }) peeking!: boolean;

  /** @internal */
  override get kind(): Kind {
    return 'display';
  }

  /** @internal */
  override get savedValue(): unknown {
    return this.value;
  }

  override focus(options?: FocusOptions): void {
    ShaoWidget.prototype.focus.call(this, options);
  }

  protected override constrain(input: unknown): boolean {
    return asBoolean(input);
  }

  protected override fallback(): boolean {
    return true;
  }

  protected override render(): unknown {
    const isShown = this.value || this.peeking;
    return html`<div part="target" title=${this.tooltip || nothing}>
      <button
        part="header"
        id="header"
        aria-label=${this.accessibleName}
        aria-expanded=${isShown}
        aria-controls="panel"
        ?disabled=${this.inactive}
        @click=${this.#toggle}
      >
        <span part="label">${this.description}</span>
      </button>
      <div part="panel" role="group" id="panel" aria-labelledby="header" ?hidden=${!isShown}>
        <slot></slot>
      </div>
    </div>`;
  }

  #toggle(): void {
    const isShown = this.value || this.peeking;
    this.peeking = false;
    this.commit(!isShown);
  }
}

define('shao-folder', ShaoFolder);

declare global {
  interface HTMLElementTagNameMap {
    'shao-folder': ShaoFolder;
  }
}
