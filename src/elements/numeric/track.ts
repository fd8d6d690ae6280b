import { css } from 'lit';
import { asDefaultAction } from '../base/default-action.js';
import { accent, inked, track } from '../base/theme.js';
import { plainKey } from '../base/typing.js';

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

/** Calls `step` with how many stops a key moves a thumb, if any: past the ends for Home and End. */
export function stepOnKey(
  event: KeyboardEvent,
  steps: number,
  host: Element,
  step: (count: number) => void,
): void {
  const key = plainKey(event);
  const page = Math.max(1, Math.round(steps / 10));
  const all = 2 * Math.ceil(steps) + 1;
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
  const mirrored = isSideways && getComputedStyle(host).direction === 'rtl';
  const count = { ...KEY_STEPS, PageUp: page, PageDown: -page, Home: -all, End: all }[key];
  if (!count) return;
  asDefaultAction(event, () => {
    // If the event is over, the browser has moved the thumb itself.
    if (event.eventPhase === event.NONE) return;
    event.preventDefault();
    step(mirrored ? -count : count);
  });
}

/** The length of a thumb along the track, in pixels. The styles below use the same. */
export const THUMB_SIZE = 16;

const thumb = css`
  box-sizing: border-box;
  width: 16px;
  height: 16px;
  border: 0;
  border-radius: 50%;
  border-image: var(--_track);
  background: ${accent};
  appearance: none;
  scale: var(--_thumb);
`;

// The thumb's border image is the track: it reaches far to both sides, and the input clips it.
// The fill then follows the thumb with no change of style, which is the slowest part of an update.
export const trackStyles = css`
  [type='range'] {
    --_way: 90deg;
    --_sides: 0 49% / 6px 10000px / 0 9999px;
    --_track: linear-gradient(var(--_way), ${accent} 50%, ${track} 0) var(--_sides);
    width: 100%;
    min-width: 24px;
    height: 24px;
    overflow: hidden;
    background: none;
    cursor: pointer;
    appearance: none;
    forced-color-adjust: none;
    ${inked}
  }
  [type='range']:focus-visible {
    border-radius: 12px;
  }
  [type='range']:dir(rtl) {
    --_way: 270deg;
  }
  [type='range']::-webkit-slider-thumb {
    ${thumb}
  }
  [type='range']::-moz-range-thumb {
    ${thumb}
  }
  [part='readout'] {
    flex: none;
    width: calc(var(--_size, 6) * 1ch + 0.75em + 2px);
    padding: 0 0.375em;
    font-variant-numeric: tabular-nums;
    text-align: end;
    unicode-bidi: plaintext;
  }
  :host(:state(vertical)) {
    flex: none;
    flex-flow: column;
    align-self: start;
    width: fit-content;
  }
  :host(:state(vertical)) [part='label'] {
    width: auto;
    text-align: center;
  }
  :host(:state(vertical)) .control {
    flex: none;
    flex-direction: column;
  }
  :host(:state(vertical)) [type='range'] {
    --_way: 0deg;
    --_sides: 49% 0 / 10000px 6px / 9999px 0;
    width: 24px;
    height: 10em;
    writing-mode: vertical-lr;
    direction: rtl;
  }
`;
