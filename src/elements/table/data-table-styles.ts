import { css } from 'lit';
import { accent, accentText, border, gap, inked } from '../base/theme.js';

export const dataTableStyles = css`
  [part='target'] {
    width: 100%;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 0.75em;
    margin-bottom: min(${gap}, 0.375em);
  }
  [part='search'] {
    flex: 1 1 8em;
    max-width: 18em;
    appearance: none;
  }
  [part='count'] {
    margin-inline-start: auto;
    color: color-mix(in srgb, currentColor 75%, transparent);
    font-size: 0.8125em;
  }
  .scroller:focus-visible {
    outline-offset: -1px;
  }
  [aria-disabled='true'] table {
    opacity: 0.5;
  }
  .scroller:not([aria-disabled]) .row {
    cursor: pointer;
  }
  .row[aria-selected='true'] {
    background: color-mix(in srgb, ${accent} 16%, transparent);
    ${inked}
  }
  :focus-visible .active {
    outline: 2px solid ${accent};
    outline-offset: -2px;
  }
  thead th {
    z-index: 1;
  }

  .mark {
    position: relative;
    width: 2.25em;
    min-width: 2.25em;
    padding: 0;
  }
  thead .mark {
    position: sticky;
  }
  .mark span {
    position: absolute;
    width: 1px;
    clip-path: inset(50%);
  }
  .mark button {
    position: absolute;
    inset: 0;
  }
  .row .mark::before,
  .row .mark::after,
  .mark button::before,
  .mark button::after {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    width: 1em;
    height: 1em;
    margin: auto;
    content: '';
    opacity: 1;
    ${inked}
  }
  .row .mark::before,
  .mark button::before {
    border: 1px solid var(--_tick-border, ${border});
    border-radius: 3px;
  }
  .one .row .mark::before {
    border-radius: 50%;
  }
  .mark button::after {
    background: none;
  }
  .row[aria-selected='true'] .mark::before,
  .mark button:not([aria-checked='false'])::before {
    border-color: ${accent};
    background: ${accent};
    forced-color-adjust: none;
  }
  .row[aria-selected='true'] .mark::after,
  .mark button:not([aria-checked='false'])::after {
    background: ${accentText};
    clip-path: polygon(18% 52%, 28% 42%, 42% 56%, 72% 25%, 82% 35%, 42% 76%);
    forced-color-adjust: none;
  }
  .one .row[aria-selected='true'] .mark::after {
    clip-path: circle(20%);
  }
  .mark button[aria-checked='mixed']::after {
    clip-path: inset(43% 22%);
  }
  @media print {
    [part='search']:placeholder-shown,
    .mark button {
      display: none;
    }
  }
`;
