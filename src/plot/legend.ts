import { html, nothing } from 'lit';
import type { Range } from './columns.js';
import { indexAt, xOf, type Pick } from './cursor.js';
import type { Axis, Series } from './figure.js';
import { numberText, xText } from './labels.js';
import { seriesColor } from './styles.js';
import type { Viewport } from './viewport.js';

const DEFAULT_X_LABELS: Record<Axis, string> = {
  number: 'x',
  time: 'Time',
  'utc-days': 'Date',
  'local-days': 'Date',
};

/** A series at the cursor. */
export interface Reading {
  series: Series;
  /** The CSS declaration of its colour. */
  style: string;
  shown: boolean;
  /** Undefined where it has no value. */
  point?: Range;
}

export function readingsAt({ figure, shown }: Viewport, pick?: Pick): Reading[] {
  let uncolored = 0;
  return figure.series.map((series) => {
    const isShown = shown.includes(series);
    const index = isShown && pick ? indexAt(series, pick, figure.planar) : undefined;
    const y = index === undefined ? NaN : (series.y[index] ?? NaN);
    return {
      series,
      style: `color:${series.color || seriesColor(uncolored++)}`,
      shown: isShown,
      point: Number.isNaN(y) ? undefined : [xOf(pick!), y],
    };
  });
}

const yText = ({ point }: Reading): string => (point ? numberText(point[1], 4) : '–');

/** What assistive technology says at the cursor. */
export function spokenText({ figure }: Viewport, readings: Reading[], pick?: Pick): string {
  if (!pick) return 'No point chosen';
  const values = readings.filter(({ point }) => point);
  return [
    xText(xOf(pick), figure.axis),
    ...values.map((reading) => `${reading.series.label} ${yText(reading)}`),
  ].join(', ');
}

export function renderLegend(
  { figure: { axis, xLabel } }: Viewport,
  readings: Reading[],
  pick: Pick | undefined,
  toggle?: (series: Series) => void,
): unknown {
  const entries = readings.map((reading) => {
    const { series, style, shown } = reading;
    const content = html`<i
        class="${series.type} ${series.dashed ? 'dashed' : ''}"
        .style=${style}
      ></i
      ><span>${series.label}</span
      ><b aria-hidden=${readings.length > 1 || nothing}>${yText(reading)}</b>`;
    return readings.length > 1
      ? html`<button
          class="entry"
          aria-pressed=${shown}
          ?disabled=${!toggle}
          @click=${() => toggle?.(series)}
        >
          ${content}
        </button>`
      : html`<div class="entry">${content}</div>`;
  });
  const isDate = axis !== 'number';
  return html`<div part="legend">
    <div class="entry ${isDate ? 'date' : ''}">
      <span>${xLabel || DEFAULT_X_LABELS[axis]}</span><b>${pick ? xText(xOf(pick), axis) : '–'}</b>
    </div>
    ${entries}
  </div>`;
}
