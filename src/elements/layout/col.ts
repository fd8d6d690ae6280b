import { css, type CSSResultGroup } from 'lit';
import { define } from '../base/element.js';
import { controlHeight, gap } from '../base/theme.js';
import { Box } from './box.js';
import { columnContent, tallInRow } from './styles.js';

const styles = css`
  [part='target'] {
    ${columnContent}
  }
  /* A long column skips the layout of what is off screen. That clips painting, so the padding
     leaves room for focus rings. The builder puts a long script's widgets in groups. */
  ::slotted(:nth-child(n + 65)),
  ::slotted([data-shao-group]) {
    margin: -4px;
    padding: 4px;
    max-width: none;
    content-visibility: auto;
    contain-intrinsic-block-size: auto calc(var(--_rows, 1) * (${controlHeight} + ${gap}) - ${gap});
  }
  ::slotted([data-shao-group]) {
    display: flex;
    flex-direction: column;
    gap: ${gap};
  }
  @media print {
    ::slotted(*) {
      content-visibility: visible !important;
    }
  }
`;

/**
 * Stacks its children.
 *
 * @tagname shao-col
 */
export class ShaoColumn extends Box {
  static override styles: CSSResultGroup = [Box.styles, tallInRow, styles];
}

define('shao-col', ShaoColumn);

declare global {
  interface HTMLElementTagNameMap {
    'shao-col': ShaoColumn;
  }
}
