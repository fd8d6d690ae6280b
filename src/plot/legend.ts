import { html, nothing } from 'lit';
import type { Range } from './columns.js';
import { indexAt, xOf, type Pick } from './cursor.js';
import type { Axis, Series } from './figure.js';
import { xReadout, yReadout, type Readout } from './readouts.js';
import { seriesColor } from './styles.js';
import type { Viewport } from './viewport.js';

const DEFAULT_X_LABELS: Record<Axis, string> = {
  number: 'x',
  time: 'Time',
  'utc-days': 'Date',
  'local-days': 'Date',
};

/** A series at the cursor. */
export interface Reading extends Readout {
  series: Series;
  /** The CSS declaration of its colour. */
  style: string;
  shown: boolean;
  /** Undefined where it has no value. */
  point?: Range;
}

/** What the legend says. Without a cursor, its texts are empty. */
export interface Legend {
  xLabel: string;
  x: Readout;
  readings: Reading[];
}

export function legendAt({ figure, shown, ranges }: Viewport, pick?: Pick): Legend {
  let uncolored = 0;
  const readings = figure.series.map((series): Reading => {
    const isShown = shown.includes(series);
    const index = isShown && pick ? indexAt(series, pick, figure.planar) : undefined;
    const y = index === undefined ? NaN : (series.y[index] ?? NaN);
    const { text, room } = yReadout(series, ranges.y, y);
    return {
      series,
      style: `color:${series.color || seriesColor(uncolored++)}`,
      shown: isShown,
      point: Number.isNaN(y) ? undefined : [xOf(pick!), y],
      text: isShown && pick ? text || '–' : '',
      room,
    };
  });
  const xLabel = figure.xLabel || DEFAULT_X_LABELS[figure.axis];
  return { xLabel, x: xReadout(figure, ranges.x, pick), readings };
}

/** What assistive technology says at the cursor. */
export function spokenText({ x, readings }: Legend): string {
  if (!x.text) return 'No point chosen';
  const values = readings.filter(({ point }) => point);
  return [x.text, ...values.map(({ series, text }) => `${series.label} ${text}`)].join(', ');
}

export function renderLegend(
  { xLabel, x, readings }: Legend,
  toggle?: (series: Series) => void,
): unknown {
  const entries = readings.map(({ series, style, shown, text, room }) => {
    const content = html`<i
        class="${series.type} ${series.dashed ? 'dashed' : ''}"
        .style=${style}
      ></i
      ><span>${series.label}</span
      ><b aria-hidden=${readings.length > 1 || nothing} .style="width:${room}ch">${text}</b>`;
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
  return html`<div part="legend">
    <div class="entry x ${x.text ? '' : 'idle'}">
      <span>${xLabel}</span><b .style="width:${x.room}ch">${x.text}</b>
    </div>
    ${entries}
  </div>`;
}
