import { css } from 'lit';
import { danger, radius } from './theme.js';

export const errorStyles = css`
  [part='error'] {
    margin: 0;
    padding: 0.5em 0.75em;
    overflow-x: auto;
    border-inline-start: 3px solid;
    border-radius: ${radius};
    background: color-mix(in srgb, currentColor 8%, transparent);
    color: ${danger};
    font:
      0.875em/1.4 ui-monospace,
      monospace;
    white-space: pre-wrap;
  }
`;
