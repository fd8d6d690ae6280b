import { css } from 'lit';
import { gap } from '../elements/base/theme.js';
import { columnContent } from '../elements/layout/styles.js';

export const dashboardStyles = css`
  [part='target'] {
    ${columnContent}
  }
  .tree {
    display: contents;
  }
  [part='output'] {
    margin-top: ${gap};
  }
  [part='run'] {
    align-self: start;
  }
`;
