import { css } from 'lit';
import { compactDensity } from '../../elements/base/density.js';
import { accent, border, radius, surface } from '../../elements/base/theme.js';
import { arrowBefore } from '../../elements/layout/header-styles.js';

const frameStyles = css`
  :host {
    ${compactDensity}
    display: flex;
    flex-direction: column;
    width: 280px;
    border-radius: 8px;
    background: light-dark(#f6f7f9, #1e2127);
    box-shadow: 0 0 0 1px light-dark(#0002, #fff2);
    color: light-dark(#1c2026, #e4e7ec);
    font-family: system-ui, sans-serif;
    font-style: normal;
    font-weight: 400;
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
    /* Every control starts on one line, however deep its folder. */
    container-type: inline-size;
  }
  /* What it floats over is not known, and dark sits well on any canvas. */
  :host(:state(floating)) {
    --_least-height: 160px;
    --_most-height: 100%;
    --_side: clamp(0px, 8px + var(--_inwards, 0px), 100% - 288px);
    --_edge: calc(8px + var(--_below, 0px));
    position: fixed;
    z-index: 1000;
    top: var(--_edge);
    right: var(--_side);
    max-height: min(var(--_most-height), 100% - 8px - var(--_edge));
    box-shadow:
      0 0 0 1px light-dark(#0002, #fff2),
      0 4px 16px #0005;
    color-scheme: dark;
  }
  :host(:state(collapsed)) {
    --_least-height: 36px;
  }
  :host(:state(left)) {
    right: auto;
    left: var(--_side);
  }
  :host(:state(bottom)) {
    top: auto;
    bottom: var(--_edge);
  }
  /* A phone must still show what the pane controls. */
  @media (max-width: 480px) {
    :host(:state(floating)) {
      --_most-height: 50%;
    }
  }
  @media print {
    :host(:state(floating)) {
      position: absolute;
      max-height: none;
    }
  }
  @media (forced-colors: active) {
    :host {
      outline: 1px solid;
    }
  }
  section,
  #content {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  [part='body'] {
    --shao-label-width: calc(100% - 59cqi);
    padding: 1px 8px 7px;
    overflow: hidden auto;
    scrollbar-color: color-mix(in srgb, currentColor 35%, transparent) transparent;
    scrollbar-width: thin;
    /* WebKit scrolls only the text of a focused field into view. */
    scroll-padding-block: 12px;
    touch-action: pan-y pinch-zoom;
  }
  :host(:state(floating)) [part='body'] {
    overscroll-behavior: contain;
  }
  section:focus {
    outline: none;
  }
  slot {
    display: flex;
    flex-direction: column;
    gap: var(--shao-gap);
  }
`;

const controlStyles = css`
  button,
  input,
  textarea {
    min-width: 24px;
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    cursor: pointer;
  }
  :focus-visible {
    outline-offset: -2px;
  }
  ::placeholder {
    color: inherit;
    opacity: 0.7;
  }
  .box {
    padding: 0 0.5em;
    border: 1px solid ${border};
    background: ${surface} padding-box;
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
  }
  .icon:hover:not([aria-disabled]),
  button.box:hover {
    background: color-mix(in srgb, currentColor 18%, transparent);
  }
  .icon[aria-expanded='true'] {
    color: ${accent};
  }
  .icon[aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  svg {
    width: 14px;
    height: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

const barStyles = css`
  [part='bar'] {
    display: flex;
    flex: none;
    align-items: center;
    padding-inline-end: 4px;
  }
  [part='title'] {
    flex: 1;
    height: 28px;
    padding: 0 10px;
    border-radius: 8px;
  }
  :host(:state(floating)) [part='title'] {
    cursor: grab;
    touch-action: none;
  }
  [part='title'] span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='title'][aria-expanded='true']::before {
    translate: 0 -0.125em;
  }
  /* Mostly outside the corner, where it covers no control. */
  [part='grip'] {
    position: absolute;
    bottom: -16px;
    left: -16px;
    cursor: nesw-resize;
    touch-action: none;
  }
  [part='grip']::before {
    position: absolute;
    top: -7px;
    right: -7px;
    box-sizing: border-box;
    width: 16px;
    height: 16px;
    border: solid;
    border-width: 0 0 2px 2px;
    border-bottom-left-radius: 9px;
    color: #858c98;
    content: '';
  }
  [part='grip']:hover::before {
    color: ${accent};
  }
  :host(:state(left)) [part='grip'] {
    right: -16px;
    left: auto;
    cursor: nwse-resize;
    scale: -1 1;
  }
`;

const toolStyles = css`
  [part='filter'] {
    flex: none;
    margin: 0 8px;
  }
  [part='presets'] {
    display: flex;
    flex-direction: column;
    gap: 2px;
    flex: none;
    max-height: 12em;
    margin-bottom: 4px;
    padding: 0 4px 4px 8px;
    overflow: hidden auto;
    border-bottom: 1px solid var(--_divider);
    scrollbar-width: thin;
  }
  .line {
    display: flex;
    gap: 2px;
  }
  .line > :first-child {
    flex: 1;
    text-align: start;
  }
  textarea {
    flex: none;
  }
  [role='status']:not(:empty) {
    padding: 4px 0.5em 2px;
  }
`;

export const paneStyles = [
  frameStyles,
  controlStyles,
  arrowBefore(css`[part='title']`),
  barStyles,
  toolStyles,
];
