import { css } from 'lit';

/**
 * Flat fields in rows of 24 px, for all that is inside. A label of two lines fits its row. A box
 * that is not ticked has nothing but its border to show, so it keeps that.
 */
export const compactDensity = css`
  font-size: 12px;
  line-height: 1.25;
  --shao-gap: 1px;
  --shao-radius: 4px;
  --shao-border: transparent;
  --shao-surface: color-mix(in srgb, currentColor 10%, transparent);
  --_tick-border: color-mix(in srgb, currentColor 55%, transparent);
  --_divider: color-mix(in srgb, currentColor 12%, transparent);
  --_swatch-inset: 0px;
  --_clip: padding-box;
  --_ring: -1px;
  --_leading: 1;
  --_thumb: 0.75;
  --_fill: 1;
  --_least-track: 3em;
  --_spare: 0px;
`;
