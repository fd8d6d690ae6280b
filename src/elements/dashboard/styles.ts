import { css } from 'lit';
import { gap } from '../base/theme.js';
import { columnContent } from '../layout/styles.js';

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
