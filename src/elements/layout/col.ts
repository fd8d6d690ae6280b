import { css, type CSSResultGroup } from 'lit';
import { define } from '../base/element.js';
import { Box } from './box.js';
import { columnContent, tallInRow } from './styles.js';

const styles = css`
  [part='target'] {
    ${columnContent}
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
