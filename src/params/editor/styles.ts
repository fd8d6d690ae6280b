import { css } from 'lit';
import { accent, controlHeight, danger, gap, radius, track } from '../../elements/base/theme.js';
import { columnContent } from '../../elements/layout/styles.js';

export const editorStyles = css`
  .group,
  .fields,
  .field,
  .widgets {
    ${columnContent}
  }
  .heading {
    font-weight: 600;
  }
  .row {
    display: flex;
    align-items: end;
    gap: 0.25em;
  }
  .widgets {
    flex: 1;
    min-width: 0;
  }
  /* The toggle narrows the row and with it the label. This adds that back, so that controls line up. */
  .row:has(.toggle) .widgets {
    --_label: var(--shao-label-width, clamp(5em, 30% + 0.3 * (${controlHeight} + 0.25em), 12em));
  }
  shao-btn {
    align-self: start;
  }
  .toggle {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.375em;
    min-width: ${controlHeight};
    min-height: ${controlHeight};
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  .alone {
    flex: 1;
    justify-content: start;
    font-weight: 600;
  }
  .toggle:enabled:hover {
    color: ${accent};
  }
  .toggle:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  svg {
    flex: none;
    width: 0.875em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .toggle:not(.alone) svg {
    width: 1em;
    stroke-width: 1.6;
  }
  [aria-expanded='true']:not(.alone) {
    background: color-mix(in srgb, ${accent} 14%, transparent);
    color: ${accent};
  }
  .alone svg:dir(rtl) {
    rotate: 180deg;
  }
  .alone[aria-expanded='true'] svg {
    rotate: 90deg;
  }
  shao-params {
    margin-inline-start: 0.375em;
    padding-inline-start: calc(${gap} + 0.25em);
    border-inline-start: 2px solid ${track};
  }
  .error {
    margin: 0;
    color: ${danger};
    font-size: 0.875em;
  }
`;
