import { css } from 'lit';
import { accent, border, inked, radius } from '../elements/base/theme.js';

// Each series' colour in the light and in the dark scheme. Neighbours differ in lightness or along
// blue to yellow, which most colour-blind people can tell apart.
const PALETTE: readonly [light: string, dark: string][] = [
  ['#2b62d9', '#84aaff'],
  ['#d2620a', '#f5a35c'],
  ['#12876f', '#4fcfb0'],
  ['#b5338a', '#f08acb'],
  ['#8a7500', '#d9c64a'],
  ['#7149c6', '#b79cf5'],
  ['#0d7f9e', '#62cbe6'],
  ['#667080', '#a2aab6'],
];

export function seriesColor(index: number): string {
  const i = index % PALETTE.length;
  const [light, dark] = PALETTE[i]!;
  return `var(--shao-series-${i + 1},light-dark(${light},${dark}))`;
}

export const plotStyles = css`
  :host {
    display: block;
    align-self: var(--_top, auto);
  }
  [part='label'] {
    display: block;
    width: auto;
    margin-bottom: 0.25em;
    font-weight: 600;
  }
  .frame {
    position: relative;
  }
  [part='target'] {
    position: relative;
    /* The canvas is sized from this box. Without containment it would keep the box from shrinking. */
    contain: strict;
    contain-intrinsic-width: 30em;
    border-radius: ${radius};
    direction: ltr;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  /* The canvas fills the target, whatever size uPlot gives its wrapper. */
  .u-wrap {
    display: contents;
  }
  .u-under,
  .u-over,
  .u-axis {
    display: none;
  }
  .area,
  .area *,
  .colors {
    position: absolute;
  }
  .area {
    cursor: crosshair;
    forced-color-adjust: none;
  }
  [aria-disabled='true'] .area {
    cursor: auto;
  }
  .rule {
    height: 100%;
    border-left: 1px dashed ${border};
  }
  .dot {
    padding: 4px;
    border-radius: 50%;
    background: currentColor;
    box-shadow: 0 0 0 1.5px Canvas;
    translate: -50% 50%;
  }
  .selection {
    background: color-mix(in srgb, ${accent} 18%, transparent);
  }
  .colors {
    visibility: hidden;
  }
  /* No event tells of a new colour scheme or variable, so the plot redraws on transitionend. */
  .colors i {
    transition: color 1ms step-start;
    forced-color-adjust: none;
  }
  [part='reset'] {
    position: absolute;
    top: 14px;
    right: 22px;
    min-height: 24px;
    background: Canvas;
    color: CanvasText;
    font-size: 0.8125em;
    cursor: pointer;
  }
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
  .entry :is(.points, .bars) {
    width: 0.7em;
    height: 0.7em;
    background: currentColor;
  }
  .entry .points {
    border-radius: 50%;
  }

  /* Paper is white whatever the screen is. The canvas is drawn for it before print styles apply. */
  .colors.paper {
    color-scheme: light;
    color: CanvasText;
  }
  @media print {
    :host {
      break-inside: avoid;
      color-scheme: light;
      background: Canvas;
      color: CanvasText;
      ${inked}
    }
    /* Not every browser lets it be drawn again at the paper's width, so it scales as a picture. */
    [part='target'] {
      height: auto !important;
      aspect-ratio: var(--_aspect);
      outline: none;
    }
    [part='reset'] {
      display: none;
    }
  }
`;
