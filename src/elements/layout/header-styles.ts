import { css, type CSSResult } from 'lit';

/** For the buttons of tabs, accordions and folders. */
export const headerStyles = css`
  button {
    min-width: 24px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:focus-visible {
    outline-offset: -2px;
  }
  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
`;

/** Starts the buttons of this selector with an arrow that follows `aria-expanded`. */
export const arrowBefore = (button: CSSResult): CSSResult => css`
  ${button} {
    display: flex;
    align-items: center;
    gap: 0.625em;
    font-weight: 600;
    text-align: start;
  }
  ${button}::before {
    flex: none;
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 0 2px 2px 0;
    content: '';
    rotate: -45deg;
  }
  ${button}:dir(rtl)::before {
    rotate: 135deg;
  }
  ${button}[aria-expanded='true']::before {
    rotate: 45deg;
  }
`;

/** For a header with an arrow, as wide as its box. */
export const disclosureStyles = [
  arrowBefore(css`button`),
  css`
    button {
      width: 100%;
    }
  `,
];
