import { css, html, nothing, type CSSResultGroup } from 'lit';
import { gap, hostStyles } from '../base/theme.js';
import { Container } from './container.js';

// Boxes tell their children how to size through inherited variables, since a child cannot see
// what kind of box it is in.
const styles = css`
  :host {
    flex: var(--_wide, none);
  }
  [part='label'] {
    display: var(--_caption, block);
    margin-bottom: ${gap};
    font-weight: 600;
  }
  [part='target'] {
    display: flex;
    gap: ${gap};
    --_caption: initial;
  }
`;

/**
 * The base of rows and columns. A description shows as a caption.
 *
 * @slot - The children.
 */
export abstract class Box extends Container<null> {
  static override styles: CSSResultGroup = [hostStyles, styles];

  protected override constrain(): null {
    return null;
  }

  protected override render(): unknown {
    const { description } = this;
    return html`${description ? html`<div part="label">${description}</div>` : nothing}
      <div
        part="target"
        title=${this.tooltip || nothing}
        role=${description ? 'group' : nothing}
        aria-label=${description || nothing}
      >
        <slot></slot>
      </div>`;
  }
}
