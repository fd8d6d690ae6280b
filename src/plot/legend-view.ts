import { html, nothing } from 'lit';
import type { Field, Legend, Reading } from './legend.js';
import { renderColorBar, renderSizeKey } from './scale-keys.js';
import type { Dimension, Figure, Series } from './series.js';

// In characters. A longer label widens only its own entry.
const LONG_LABEL = 12;

type Toggle = (series: Series) => void;

const renderValue = ({ text, room, isCategory }: Field | Reading, isHidden = false): unknown =>
  room
    ? html`<b
        class=${isCategory ? 'category' : nothing}
        aria-hidden=${isHidden || nothing}
        .style="width:${room}ch"
        >${text}</b
      >`
    : nothing;

/** An entry that shows only with a cursor. */
const renderField = (field: Field): unknown =>
  html`<div class="entry x ${field.text ? '' : 'idle'}">
    <span>${field.label}</span>${renderValue(field)}
  </div>`;

const renderKey = ({ label }: Dimension, key: unknown): unknown =>
  html`<div class="entry key"><span>${label}</span>${key}</div>`;

function renderEntry(reading: Reading, isAlone: boolean, toggle?: Toggle): unknown {
  const { series, style, shown } = reading;
  // The colour bar stands for its colours, so all that is left to show is its value.
  if (isAlone && series.values.shades) return renderField({ ...reading, label: series.label });
  const look = `${series.type} ${series.dashed ? 'dashed' : ''}`;
  const content = html`<i class=${look} .style=${style}></i
    ><span>${series.label}</span>${renderValue(reading, !isAlone)}`;
  if (isAlone) return html`<div class="entry">${content}</div>`;
  return html`<button
    class="entry ${series.group !== undefined && reading.room ? 'group' : ''}"
    aria-pressed=${shown}
    ?disabled=${!toggle}
    @click=${() => toggle?.(series)}
  >
    ${content}
  </button>`;
}

export function renderLegend(figure: Figure, legend: Legend, toggle?: Toggle): unknown {
  if (!figure.hasLegend) return nothing;
  const { x, fields, readings } = legend;
  const { shades, sizes } = figure;
  const listed = readings.filter(({ series }) => series.isListed);
  const widths = listed.map(({ series, room }) => Math.min(series.label.length, LONG_LABEL) + room);
  return html`<div part="legend" .style="--_widest:${Math.max(0, ...widths)}ch">
    ${renderField(x)} ${listed.map((reading) => renderEntry(reading, readings.length < 2, toggle))}
    ${shades && renderKey(shades, renderColorBar(figure, shades))}
    ${sizes && renderKey(sizes, renderSizeKey(sizes))} ${fields.map(renderField)}
  </div>`;
}
