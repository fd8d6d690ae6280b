// The slider that `alpha` adds to a colour picker.
import { css, html, type ReactiveController } from 'lit';
import { clamp } from '../../core/numbers.js';
import type { Hosting, View } from '../base/lazy-view.js';
import { controlHeight, inked } from '../base/theme.js';
import { Drag } from '../numeric/drag.js';
import { stepOnKey } from '../numeric/track.js';
import type { ShaoColor } from './color.js';
import { hexByte } from './css-color.js';

const checks = css`repeating-conic-gradient(#c4c4c4 0 25%, #fff 0 50%) 0 0 / 8px 8px`;

const track = css`
  height: 8px;
  border-radius: 4px;
  background: linear-gradient(var(--_way), transparent, var(--_opaque)), ${checks};
`;

// A white ring inside a dark one shows against any colour.
const thumb = css`
  box-sizing: border-box;
  width: 14px;
  height: 14px;
  border: 2px solid #fff;
  border-radius: 50%;
  background: var(--_opaque);
  box-shadow: 0 0 0 1px #555;
  appearance: none;
`;

export const styles = [
  css`
    [part='opacity'] {
      --_way: 90deg;
      flex: 1;
      width: 0;
      min-width: 24px;
      height: ${controlHeight};
      background: none;
      cursor: pointer;
      appearance: none;
      forced-color-adjust: none;
      ${inked}
    }
    [part='opacity']:disabled {
      cursor: not-allowed;
    }
    [part='opacity']:dir(rtl) {
      --_way: 270deg;
    }
    [part='opacity']:focus-visible {
      border-radius: 12px;
    }
    ::-webkit-slider-runnable-track {
      ${track}
    }
    ::-moz-range-track {
      ${track}
    }
    ::-webkit-slider-thumb {
      ${thumb}
      margin-top: -3px;
    }
    ::-moz-range-thumb {
      ${thumb}
    }
    [part='opacity'] + [part='readout'] {
      width: calc(9ch + 0.75em + 2px);
      padding: 0 0.25em;
      direction: ltr;
      text-align: center;
    }
    [type='color'].box:has(+ [part='opacity']) {
      width: ${controlHeight};
      forced-color-adjust: none;
    }
    /* The native swatch is opaque, so the checks go over it, as strong as the colour is clear. */
    :has(+ [part='opacity'])::-webkit-color-swatch {
      background-image: var(--_veil);
      background-size: 8px 8px;
    }
    /* Firefox paints the colour as a background image, which this replaces. */
    :has(+ [part='opacity'])::-moz-color-swatch {
      background-color: var(--_opaque);
      background-image: var(--_veil);
      background-size: 8px 8px;
    }
    .control {
      gap: 0.25em;
      --_veil: repeating-conic-gradient(
        rgb(196 196 196 / var(--_clear)) 0 25%,
        rgb(255 255 255 / var(--_clear)) 0 50%
      );
    }
  `,
];

class OpacityView implements View, ReactiveController {
  readonly #host: Hosting<ShaoColor>;
  readonly #drag: Drag;

  constructor(host: Hosting<ShaoColor>) {
    this.#host = host;
    this.#drag = new Drag(host, {
      place: () => this.#percent,
      edit: (percent) => this.#edit(percent),
      commit: () => host.commit(),
    });
    host.addController(this);
  }

  render(): unknown {
    const host = this.#host;
    const drag = this.#drag;
    return html`<input
      type="range"
      part="opacity"
      aria-label="${host.accessibleName} opacity"
      aria-valuetext="${this.#shown}%"
      ?disabled=${host.inactive}
      @pointerdown=${(event: PointerEvent) => drag.press(event)}
      @input=${(event: Event) => drag.move((event.target as HTMLInputElement).valueAsNumber)}
      @change=${() => drag.release()}
      @keydown=${(event: KeyboardEvent) => stepOnKey(event, 100, host, this.#step)}
    />`;
  }

  hostUpdated(): void {
    const host = this.#host;
    const range = host.renderRoot.querySelector<HTMLInputElement>('[part=opacity]');
    if (!range) return;
    range.valueAsNumber = this.#shown;
    const { style } = range.parentElement!;
    style.setProperty('--_opaque', host.value.slice(0, 7));
    style.setProperty('--_clear', `${100 - this.#shown}%`);
  }

  get #percent(): number {
    return Math.round(parseInt(this.#host.value.slice(7) || 'ff', 16) / 2.55);
  }

  get #shown(): number {
    return this.#drag.place ?? this.#percent;
  }

  #edit(percent: number): void {
    const host = this.#host;
    if (!host.alpha) return;
    host.discardDraft();
    host.edit(host.value.slice(0, 7) + hexByte((percent * 255) / 100));
  }

  readonly #step = (count: number): void => {
    this.#edit(clamp(this.#percent + count, 0, 100));
    this.#host.commit();
  };
}

export const createView = (host: Hosting<ShaoColor>): View => new OpacityView(host);
