import { css } from 'lit';
import { border } from '../elements/base/theme.js';

export const legendStyles = css`
  [part='legend'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    font-size: 0.8125em;
    font-variant-numeric: tabular-nums;
  }
  .entry {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
  }
  /* With room for a value after each name, rows of groups look ragged unless they line up. */
  .group {
    min-width: min(50% - 0.5em, var(--_widest) + 2.5em);
  }
  button.entry {
    cursor: pointer;
  }
  [aria-pressed='false'] span {
    text-decoration: line-through;
  }
  [aria-pressed='false'] i {
    opacity: 0.25;
  }
  /* Values and x keep their room while there is no cursor, so that nothing moves when it comes. */
  .entry b {
    flex: none;
    font-weight: 600;
    white-space: nowrap;
  }
  .x {
    order: 1;
    align-self: start;
  }
  .idle {
    visibility: hidden;
  }
  .entry i {
    flex: none;
    width: 1.1em;
    border-top: 2px solid;
    forced-color-adjust: none;
  }
  .entry .dashed {
    border-top-style: dotted;
  }
  .entry :is(.points, .bars, .histogram, .band, .heatmap) {
    width: 0.7em;
    height: 0.7em;
    background: currentColor;
  }
  .entry .points {
    border-radius: 50%;
  }
  /* The room for a category is limited, and a longer one must not run into the next entry. */
  .entry b.category {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .key {
    flex-wrap: wrap;
    align-items: start;
    gap: 0 0.75em;
    line-height: 24px;
  }
  [part='color-bar'] {
    position: relative;
    flex: none;
    width: 176px;
    height: 10px;
    margin: 7px 0.75em 1.4em;
    border-radius: 2px;
    box-shadow: 0 0 0 0.5px ${border};
    direction: ltr;
  }
  [part='color-bar'].times {
    margin-bottom: 2.5em;
  }
  [part='color-bar'] span {
    position: absolute;
    top: calc(100% + 2px);
    font-size: 0.92em;
    line-height: 1.2;
    text-align: center;
    white-space: pre;
    translate: -50%;
  }
  [part='size-key'] {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  [part='size-key'] u {
    aspect-ratio: 1;
    border: 1px solid;
    border-radius: 50%;
  }
  [part='note'] {
    font-size: 0.8125em;
    opacity: 0.8;
  }
  /* Forced colours would take the gradient away. */
  @media (forced-colors: active) {
    [part='color-bar'] {
      color: CanvasText;
      forced-color-adjust: none;
    }
  }
`;
