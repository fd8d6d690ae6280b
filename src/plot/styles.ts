import { css } from 'lit';
import { accent, border, inked, radius } from '../elements/base/theme.js';

// Each series' colour in the light and in the dark scheme. Neighbours differ in lightness or along
// blue to yellow, which most colour-blind people can tell apart.
export const PALETTE: readonly [light: string, dark: string][] = [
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
  .overlay {
    inset: 0;
  }
  [part='brush'] {
    background: color-mix(in srgb, ${accent} 14%, transparent);
    box-shadow:
      0 0 0 1px ${accent},
      0 0 0 2px color-mix(in srgb, Canvas 60%, transparent);
  }
  [data-brush] [part='brush'] {
    cursor: move;
  }
  /* A finger on the brush moves it up and down too, and does not scroll. */
  [data-brush='xy'] [part='brush'] {
    touch-action: none;
  }
  [part='tip'] {
    width: max-content;
    max-width: min(100%, 20em);
    padding: 0.15em 0.5em;
    overflow: hidden;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: Canvas;
    color: CanvasText;
    font-size: 0.8125em;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  .colors {
    visibility: hidden;
  }
  .colors .page {
    color: Canvas;
  }
  /* No event tells of a new colour scheme or variable, so the plot redraws on transitionend. */
  .colors i {
    transition: color 1ms step-start;
    forced-color-adjust: none;
  }
  .buttons {
    position: absolute;
    top: 14px;
    right: 22px;
    display: flex;
    flex-direction: row-reverse;
    gap: 4px;
    direction: ltr;
  }
  .buttons button {
    min-height: 24px;
    background: Canvas;
    color: CanvasText;
    font-size: 0.8125em;
    cursor: pointer;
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
    .buttons button {
      display: none;
    }
  }
`;
