import { css } from 'lit';
import { accent, border, inked, radius } from '../base/theme.js';

const rule = css`color-mix(in srgb, currentColor 12%, transparent)`;
const faint = css`color-mix(in srgb, currentColor 75%, transparent)`;

export const tableStyles = css`
  :host {
    font-variant-numeric: tabular-nums;
  }
  .scroller {
    max-height: var(--shao-table-height, 24em);
    overflow: auto;
    /* The rows are replaced as it scrolls, so none of them can be its anchor. */
    overflow-anchor: none;
    border: 1px solid ${rule};
    border-radius: ${radius};
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-size: 0.9em;
  }
  th,
  td {
    max-width: 28em;
    padding: 0 0.75em;
    overflow: hidden;
    line-height: var(--_row, 2);
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th {
    font-weight: 600;
  }
  /* A shadow adds nothing to the height of a row, as a border would. */
  .row + .row > * {
    box-shadow: inset 0 1px ${rule};
  }
  .row:hover {
    background: color-mix(in srgb, currentColor 5%, transparent);
  }
  .number {
    text-align: end;
  }
  .empty {
    color: ${faint};
    text-align: center;
  }
  .figure {
    padding-block: 0.3em;
    line-height: 1.4;
    white-space: normal;
  }
  .figure:has(shao-plot) {
    min-width: 16em;
  }
  .spacer > * {
    visibility: hidden;
    line-height: 0;
  }
  .wraps .row > * {
    padding-block: 0.3em;
    line-height: 1.4;
    vertical-align: top;
    white-space: pre-wrap;
  }
  .pairs th {
    overflow-wrap: normal;
  }
  .pairs td {
    width: 70%;
  }
  thead th {
    position: sticky;
    top: 0;
    background: color-mix(in srgb, CanvasText 5%, Canvas);
    box-shadow: inset 0 -1px ${border};
    color: CanvasText;
  }
  th:has(button) {
    padding: 0;
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.35em;
    width: 100%;
    min-height: 24px;
    padding: 0 0.75em;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  .number button {
    flex-direction: row-reverse;
  }
  button:focus-visible {
    outline-offset: -2px;
  }
  button::after {
    flex: none;
    width: 0.55em;
    height: 0.8em;
    background: currentColor;
    clip-path: polygon(50% 0, 100% 40%, 0 40%, 0 60%, 100% 60%, 50% 100%, 0 60%, 0 40%);
    content: '';
    forced-color-adjust: none;
    opacity: 0.3;
  }
  [aria-sort] button::after {
    background: ${accent};
    clip-path: polygon(50% 20%, 100% 75%, 0 75%);
    opacity: 1;
  }
  [aria-sort='descending'] button::after {
    scale: 1 -1;
  }
  .busy tbody {
    opacity: 0.5;
    transition: opacity 0s 0.2s;
  }
  .count {
    margin-top: 0.25em;
    color: ${faint};
    font-size: 0.8125em;
    text-align: end;
  }
  /* Paper does not scroll, so cells wrap and rows run on over the pages. */
  @media print {
    .scroller {
      max-height: none;
      overflow: visible;
      border: 0;
    }
    table {
      zoom: var(--_fit, 1);
    }
    tr {
      break-inside: avoid;
    }
    th,
    td {
      overflow-wrap: normal;
      white-space: normal;
    }
    thead th {
      position: static;
      ${inked}
    }
    /* Chromium repeats the headings on each page, but not a button in them. */
    button {
      display: contents;
    }
    th:has(button) {
      padding: 0 0.75em;
    }
    button::after {
      display: none;
      margin-inline-start: 0.35em;
    }
    [aria-sort] button::after {
      display: inline-block;
    }
  }
`;
