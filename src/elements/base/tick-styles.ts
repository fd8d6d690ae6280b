import { css } from 'lit';
import { accent, accentText, border, inked, surface } from './theme.js';

/** Checkboxes and radios that are drawn at 18 px and take a press in 24. */
export const tickStyles = css`
  input {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    min-width: 24px;
    height: 24px;
    margin-inline-start: -3px;
    border-radius: 7px;
    cursor: pointer;
    appearance: none;
    forced-color-adjust: none;
    ${inked}
  }
  input:focus-visible {
    outline-offset: -1px;
  }
  input::before,
  input:checked::after {
    grid-area: 1 / 1;
    box-sizing: border-box;
    content: '';
  }
  input::before {
    width: 18px;
    height: 18px;
    border: 1px solid var(--_tick-border, ${border});
    border-radius: 4px;
    background: ${surface};
  }
  input:checked::before {
    border-color: ${accent};
    background: ${accent};
  }
  input::after {
    width: 12px;
    height: 12px;
    background: ${accentText};
    clip-path: polygon(0 56%, 13% 43%, 37% 66%, 87% 12%, 100% 25%, 37% 92%);
  }
  [type='radio'],
  [type='radio']::before {
    border-radius: 50%;
  }
  [type='radio']::after {
    clip-path: circle(30%);
  }
`;
