import { css } from 'lit';
import { compactDensity } from '../elements/base/density.js';
import { gap } from '../elements/base/theme.js';
import { columnContent } from '../elements/layout/styles.js';

export const dashboardStyles = css`
  :host(:state(compact)) {
    ${compactDensity}
  }
  [part='target'] {
    ${columnContent}
  }
  .tree {
    display: contents;
  }
  /* The widgets of interact have no layout around them, and would span a wide window. */
  [data-shao-argument] {
    max-width: min(100%, 36em);
  }
  [part='output'] {
    margin-top: ${gap};
  }
  [part='run'] {
    align-self: start;
  }
`;
