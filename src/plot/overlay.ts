// What lies over the canvas: the brush, the cursor and its label. Moving them draws nothing anew.
import { html, nothing, render } from 'lit';
import { clamp } from '../core/numbers.js';
import type { Range } from './columns.js';
import type { Pick } from './cursor.js';
import type { Reading } from './legend.js';
import type { PlotSelection } from './options.js';
import type { Place, Ranges } from './ranges.js';
import { shareOf } from './scale.js';
import { stretchesOf } from './selection.js';
import type { Figure } from './series.js';

interface Overlay {
  figure: Figure;
  ranges: Ranges;
  readings: Reading[];
  pick?: Pick;
  selection: PlotSelection | null;
}

export const percent = (share: number): string => `${share * 100}%`;

/** The CSS `inset` of the rectangle between shares of x and of y. */
export const insetOf = ([left, right]: Range, [bottom, top]: Range): string =>
  [1 - top, 1 - right, bottom, left].map(percent).join(' ');

/** Where a point is in the area, if it is in view. */
function placeOf(ranges: Ranges, [x, y]: Range = [NaN, NaN]): Place | undefined {
  const place: Place = [shareOf(ranges.x, x), shareOf(ranges.y, y)];
  // The margin keeps a point on the very edge from being hidden by rounding.
  return place.every((share) => Math.abs(share - 0.5) < 0.5001) ? place : undefined;
}

const styleAt = ([x, y]: Place = [0, 0]): string => `left:${percent(x)};bottom:${percent(y)}`;

function renderBrush({ figure, ranges, selection }: Overlay): unknown {
  const sharesOn = (key: 'x' | 'y'): Range[] => {
    const selected = selection?.[key];
    if (!selected) return key === 'y' ? [[0, 1]] : [];
    if (figure[key].isEmpty) return [];
    return stretchesOf(selected, figure[key])
      .map((ends) => ends.map((end) => shareOf(ranges[key], end)))
      .filter(([from, to]) => from! <= 1 && to! >= 0)
      .map((ends) => ends.map((share) => clamp(share, 0, 1)) as Range);
  };
  const rows = sharesOn('y');
  return sharesOn('x').flatMap((x) =>
    rows.map((y) => html`<div part="brush" .style="inset:${insetOf(x, y)}"></div>`),
  );
}

/** The text of the `label` column at the cursor. */
export function labelAt(pick?: Pick): string {
  const row = pick?.series.values.rows?.[pick.index] ?? NaN;
  return (row >= 0 && pick!.series.labelOf?.(row)) || '';
}

function renderTip({ ranges, pick }: Overlay): unknown {
  const text = labelAt(pick);
  const place = pick && placeOf(ranges, [pick.series.x[pick.index]!, pick.series.y[pick.index]!]);
  if (!text || !place) return nothing;
  // It slides along its point as that nears an edge, so that it stays inside the area.
  const shift = `${percent(-place[0])} ${place[1] > 0.75 ? 'calc(100% + 10px)' : '-10px'}`;
  return html`<div part="tip" .style="${styleAt(place)};translate:${shift}">${text}</div>`;
}

export function renderOverlay(container: HTMLElement, overlay: Overlay): void {
  const { figure, ranges, readings, pick } = overlay;
  const x = figure.planar ? NaN : (pick?.series.x[pick.index] ?? NaN);
  const rule = placeOf(ranges, [x, ranges.y[0]]);
  const dots = readings.map(({ style, point }) => {
    const place = placeOf(ranges, point);
    return html`<div class="dot" ?hidden=${!place} .style="${style};${styleAt(place)}"></div>`;
  });
  render(
    html`${renderBrush(overlay)}
      <div class="rule" ?hidden=${!rule} .style=${styleAt(rule)}></div>
      ${dots} ${renderTip(overlay)}`,
    container,
  );
}
