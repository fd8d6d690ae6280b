import { css } from 'lit';
import { accent, accentText, radius } from '../../base/theme.js';

export const comboboxStyles = css`
  [part='target'] {
    position: relative;
    display: flex;
    width: 100%;
  }
  [part='field'] {
    display: flex;
    flex: 1;
    align-items: center;
    padding: 0 0.125em;
    cursor: pointer;
  }
  [part='field']:has(input:focus-visible) {
    outline: 2px solid ${accent};
    outline-offset: -1px;
  }
  [part='field']:has(input:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [part='field'] :disabled {
    opacity: 1;
  }
  /* Over the border, so that a row of 24 px holds targets of 24 px. */
  .entries {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
    margin-block: -1px;
  }
  .line {
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    min-width: 0;
  }
  .typed {
    --_least-text: 4.5em;
  }
  [role='combobox'] {
    flex: 1;
    width: 0;
    min-width: var(--_least-text, 24px);
    min-height: 24px;
    padding: 0;
    padding-inline-start: 0.375em;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  svg {
    flex: none;
    width: 0.875em;
    height: 0.875em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .arrow {
    margin-inline: 0.125em 0.25em;
  }
  [part='list'] {
    inset: auto;
    margin: 0;
    padding: 3px;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, CanvasText 25%, Canvas);
    border-radius: ${radius};
    background: light-dark(Canvas, color-mix(in srgb, CanvasText 9%, Canvas));
    color: CanvasText;
    box-shadow: 0 4px 16px rgb(0 0 0 / 0.2);
  }
  [role='listbox'] {
    height: 100%;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  [part='option'],
  .empty {
    display: flex;
    align-items: center;
    gap: 0.5em;
    height: var(--_row);
    padding-inline: 0.375em 0.625em;
    border-radius: calc(${radius} - 2px);
  }
  .empty {
    opacity: 0.7;
  }
  [part='option'] {
    cursor: pointer;
  }
  @media (hover: hover) {
    [part='option']:hover {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  [part='option'].active {
    background: ${accent};
    color: ${accentText};
    forced-color-adjust: none;
  }
  /* A tick. */
  [aria-selected='true']::after {
    content: '';
    flex: none;
    width: 0.375em;
    height: 0.6875em;
    margin-top: -0.2em;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  .text {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media print {
    [part='list'] {
      display: none;
    }
  }
`;
