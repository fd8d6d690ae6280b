import { css } from 'lit';

/** For controls that take only the width that they need. */
export const compactStyles = css`
  :host,
  .control {
    flex: 0 1 auto;
  }
`;
