import { css } from 'lit';
import { gap } from '../base/theme.js';

/** Stacks children, and undoes what a row further out has told them. */
export const columnContent = css`
  display: flex;
  flex-direction: column;
  gap: ${gap};
  --_wide: initial;
  --_label: initial;
  --_top: initial;
`;

/** In a row, tall things share the width and line up at the top. */
export const tallInRow = css`
  :host {
    flex: var(--_wide, none);
    align-self: var(--_top, auto);
  }
`;
