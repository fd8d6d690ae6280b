import { css, type CSSResultGroup } from 'lit';
import { define } from '../base/element.js';
import { gap } from '../base/theme.js';
import { Box } from './box.js';

const styles = css`
  [part='target'] {
    flex-wrap: wrap;
    align-items: center;
    column-gap: calc(2 * ${gap});
    --_wide: 1 1 16em;
    --_label: auto;
    --_top: start;
  }
`;

/**
 * Puts its children side by side, and wraps them when they do not fit.
 *
 * @tagname shao-row
 */
export class ShaoRow extends Box {
  static override styles: CSSResultGroup = [Box.styles, styles];
}

define('shao-row', ShaoRow);

declare global {
  interface HTMLElementTagNameMap {
    'shao-row': ShaoRow;
  }
}
