import { css } from 'lit';
import { accent, radius } from '../elements/base/theme.js';

const line = css`1px solid color-mix(in srgb, currentColor 14%, transparent)`;
const faint = css`color-mix(in srgb, currentColor 72%, transparent)`;

export const shellStyles = css`
  .shell {
    overflow-wrap: break-word;
    container-type: inline-size;
    display: flex;
    flex-direction: column;
  }
  [part='header'] {
    display: flex;
    align-items: center;
    gap: 0.75em;
    padding: 0.5em var(--_pad);
    border-bottom: ${line};
  }
  .title {
    flex: 1;
    min-width: 0;
  }
  [part='heading'],
  .title ::slotted(:is(h1, h2)) {
    margin: 0;
    font-size: 1.2em;
    font-weight: 650;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }
  .nav {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.25em 1em;
    max-width: 40%;
    font-size: 0.875em;
  }
  .body {
    display: flex;
    flex: 1;
  }
  [part='sidebar'] {
    flex: 0 0 var(--shao-sidebar-width, 21em);
    min-width: 0;
    background: color-mix(in srgb, currentColor 3.5%, var(--_paper, transparent));
  }
  .controls,
  [part='main'] {
    min-width: 0;
    padding: var(--_pad);
  }
  [part='main'] {
    flex: 1;
  }
  .body ::slotted(*) {
    margin-block: 0 1em;
  }
  .controls ::slotted(*) {
    margin-block-end: 0.625em;
  }
  [part='footer'] {
    padding: 0.75em var(--_pad);
    border-top: ${line};
    color: ${faint};
  }
  [part='footer'] slot {
    font-size: 0.875em;
  }
  [part='footer'] ::slotted(*) {
    margin-block: 0;
  }
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5em;
    height: 2.5em;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover,
  [aria-expanded='true'] {
    background: color-mix(in srgb, ${accent} 14%, transparent);
    color: ${accent};
  }
  svg {
    width: 1.3em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='sidebar-toggle'] {
    display: none;
  }

  .page {
    --_pad: 1.5em;
    min-height: var(--shao-template-height, 100dvh);
  }
  .page [part='header'] {
    min-height: 3.75em;
    border-top: 3px solid ${accent};
  }
  .page [part='sidebar'] {
    border-inline-end: ${line};
  }
  .page .controls {
    position: sticky;
    top: 0;
    max-height: 100dvh;
    overflow-y: auto;
  }
  @container (width < 48em) {
    .page > * {
      --_pad: 1em;
    }
    .page [part='header'] {
      gap: 0.375em;
    }
    .page [part='heading'] {
      font-size: 1.1em;
    }
    [part='sidebar-toggle'] {
      display: grid;
      margin-inline-start: -0.6em;
    }
    [part='theme-toggle'] {
      margin-inline-end: -0.6em;
    }
    .page .body {
      flex-direction: column;
    }
    /* The sidebar pushes the main area down and does not cover it, so that results stay in view. */
    .page [part='sidebar'] {
      position: sticky;
      top: 0;
      z-index: 2;
      flex: none;
      border-inline-end: 0;
      border-bottom: ${line};
      box-shadow: 0 4px 12px #0002;
    }
    .page [part='sidebar']:not(.open) {
      display: none;
    }
    .page .controls {
      max-height: 45dvh;
    }
  }

  .compact {
    --_pad: 0.875em;
    border: ${line};
    border-radius: ${radius};
  }
  .compact [part='heading'] {
    font-size: 1em;
  }
  .compact .body {
    flex-wrap: wrap;
  }
  .compact [part='sidebar'] {
    flex: 1 1 var(--shao-sidebar-width, 20em);
  }
  .compact [part='main'] {
    flex: 999 1 18em;
  }
  .compact .controls {
    padding-block-end: 0.25em;
  }
  .compact [part='main'] ::slotted(:last-child) {
    margin-block-end: 0;
  }

  @media print {
    button {
      display: none !important;
    }
    /* Paper is as narrow as a phone, but has no button to unfold the sidebar, and does not scroll. */
    .shell.page [part='sidebar']:not([hidden]) {
      position: static;
      display: block;
      box-shadow: none;
    }
    .shell.page .controls {
      position: static;
      max-height: none;
      overflow: visible;
    }
  }
`;
