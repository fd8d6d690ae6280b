import { css } from '@lit/reactive-element';
import { accent, track } from '../base/theme.js';

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

/** How many stops a key moves a thumb: 0 for other keys, and past the ends for Home and End. */
export function keySteps(event: KeyboardEvent, steps: number, host: Element): number {
  const { key } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return 0;
  const page = Math.max(1, Math.round(steps / 10));
  const all = 2 * Math.ceil(steps) + 1;
  const mirrored = /Left|Right/.test(key) && getComputedStyle(host).direction === 'rtl';
  const count = { ...KEY_STEPS, PageUp: page, PageDown: -page, Home: -all, End: all }[key] ?? 0;
  if (count) event.preventDefault();
  return mirrored ? -count : count;
}

/** Colours the track between two fractions of its length. */
export function fillTrack(input: HTMLElement, to: number, from?: number): void {
  input.style.setProperty('--_to', String(to || 0));
  if (from !== undefined) input.style.setProperty('--_from', String(from || 0));
}

/** The length of a thumb along the track, in pixels. The styles below use the same. */
export const THUMB_SIZE = 16;

const thumb = css`
  box-sizing: border-box;
  width: 16px;
  height: 16px;
  border: 0;
  border-radius: 50%;
  background: ${accent};
  appearance: none;
`;

// Firefox misplaces the stops of a gradient that has a negative one, hence the `max`.
export const trackStyles = css`
  [type='range'] {
    --_way: 90deg;
    width: 100%;
    min-width: 24px;
    height: 24px;
    border-radius: 12px;
    background: linear-gradient(
        var(--_way),
        ${track} max(0px, 8px + (100% - 16px) * var(--_from, -1)),
        ${accent} 0 calc(8px + (100% - 16px) * var(--_to)),
        ${track} 0
      )
      center / 100% 4px no-repeat;
    cursor: pointer;
    appearance: none;
    forced-color-adjust: none;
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
    padding: 0 0.375em;
    font-variant-numeric: tabular-nums;
    text-align: end;
    unicode-bidi: plaintext;
  }
  input[part='readout'] {
    width: calc(var(--_size, 6) * 1ch + 0.75em + 2px);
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
    width: 24px;
    height: 10em;
    background-size: 4px 100%;
    writing-mode: vertical-lr;
    direction: rtl;
  }
`;
