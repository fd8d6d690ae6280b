import { css, html } from 'lit';
import { COLOR_MAPS, REVERSED } from '../../core/color-maps.js';
import { schemeOf } from '../../core/color-schemes.js';
import { keepEnter } from '../base/keep-enter.js';
import type { Hosting, View } from '../base/lazy-view.js';
import { accent, accentText, controlHeight, gap, inked, track } from '../base/theme.js';
import { comboboxStyles } from '../selection/combobox/styles.js';
import { Combobox } from '../selection/combobox/combobox.js';
import type { ShaoColorMap } from './colormap.js';

export const styles = [
  comboboxStyles,
  css`
    [part='target'] {
      gap: min(${gap}, 0.25em);
    }
    [part='swatch'] {
      flex: 0 0 40%;
      height: 1em;
      border-radius: 2px;
      box-shadow: inset 0 0 0 1px ${track};
      forced-color-adjust: none;
      ${inked}
    }
    [part='field'] {
      --_least-text: 4.5em;
    }
    .line [part='swatch'] {
      flex-shrink: 1;
      margin-inline-start: 0.375em;
    }
    [part='reverse'] {
      display: grid;
      flex: none;
      place-content: center;
      width: ${controlHeight};
      padding: 0;
      cursor: pointer;
    }
    [part='reverse'][aria-pressed='true'] {
      border-color: ${accent};
      background: ${accent};
      color: ${accentText};
      forced-color-adjust: none;
      ${inked}
    }
    [part='reverse']:focus-visible {
      outline-offset: 1px;
    }
  `,
];

const GRADIENT_STOPS = 16;

function gradientOf(name: string): string {
  const { at, swatches } = schemeOf(name);
  const stops = swatches
    ? swatches.map((color, index) => `${color} 0 ${(100 * (index + 1)) / swatches.length}%`)
    : Array.from({ length: GRADIENT_STOPS + 1 }, (_, stop) => at(stop / GRADIENT_STOPS));
  return `linear-gradient(to right, ${stops.join()})`;
}

const renderSwatch = (name: string): unknown =>
  html`<span part="swatch" .style=${`background-image:${gradientOf(name)}`}></span>`;

export function createView(host: Hosting<ShaoColorMap>): View {
  const suffix = (): string => (host.value.endsWith(REVERSED) ? REVERSED : '');
  // Another scheme keeps the direction.
  const nameAt = (index: number): string => COLOR_MAPS[index] + suffix();
  const chosen = (): number => COLOR_MAPS.findIndex((_, index) => nameAt(index) === host.value);
  const reverse = (): void => host.commit(COLOR_MAPS[chosen()] + (suffix() ? '' : REVERSED));
  const combobox = new Combobox(host, {
    labels: () => COLOR_MAPS,
    chosen: () => [chosen()],
    choose: (index) => host.commit(nameAt(index)),
    renderIcon: (index) => renderSwatch(nameAt(index)),
  });
  return {
    render: () => html`
      ${combobox.render({ beside: renderSwatch(host.value), isShort: true })}
      <button
        class="box"
        part="reverse"
        title="Reverse"
        aria-label="Reverse ${host.accessibleName}"
        aria-pressed=${!!suffix()}
        ?disabled=${host.inactive}
        @click=${reverse}
        @keypress=${keepEnter}
      >
        <svg viewBox="0 0 12 12"><path d="M1 3.5h10l-2.5-2.5M11 8.5H1l2.5 2.5" /></svg>
      </button>
    `,
    discardDraft: () => combobox.close(),
  };
}
