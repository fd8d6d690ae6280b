// Draws Plotly's and Altair's charts in the results of a cell.
import { pageWide } from '../../core/page-wide.js';
import { defineRenderer, rendererFor } from '../../remote/renderers.js';
import type { LibraryName } from './libraries.js';

/** What the charts of one result are drawn with. */
export interface Easel {
  library(name: LibraryName): Promise<unknown>;
  /** How wide a chart is likely to be, since it is drawn before it is in the page. */
  width(): number;
  /** Aborts when the result will never show again. Being detached is no sign: hosts move cells. */
  discarded: AbortSignal;
}

interface Figure {
  layout?: { width?: number };
  config?: object;
}

interface Plotly {
  newPlot(chart: HTMLElement, figure: Figure): Promise<unknown>;
  relayout(chart: HTMLElement, layout: object): Promise<unknown>;
  purge(chart: HTMLElement): void;
}

type VegaEmbed = (
  chart: HTMLElement,
  spec: object,
  options: object,
) => Promise<{
  view: { width(width: number): { runAsync(): Promise<unknown> } };
  finalize(): void;
}>;

// Each widget loads its own copy of this module, and the renderers are those of the first.
const current = pageWide('notebook-easel', (): { easel?: Easel } => ({}));

function whenDiscarded({ discarded }: Easel, free: () => void): void {
  if (discarded.aborted) free();
  else discarded.addEventListener('abort', free);
}

function followWidth(
  chart: HTMLElement,
  easel: Easel,
  width: number,
  resize: (width: number) => unknown,
): void {
  const resizes = new ResizeObserver(() => {
    if (chart.clientWidth && chart.clientWidth !== width) resize((width = chart.clientWidth));
  });
  resizes.observe(chart);
  whenDiscarded(easel, () => resizes.disconnect());
}

/** Plotly puts its rules in the document's head, which a shadow root does not see. */
function plotlyStyles(): HTMLStyleElement {
  const sheets = document.querySelectorAll<HTMLStyleElement>('style[id^="plotly.js-style-global"]');
  const rules = [...sheets].flatMap(({ sheet }) => [...(sheet?.cssRules ?? [])]);
  const textContent = rules.map((rule) => rule.cssText).join('');
  return Object.assign(document.createElement('style'), { textContent });
}

async function drawPlotly(figure: Figure, easel: Easel): Promise<Node> {
  const plotly = (await easel.library('plotly')) as Plotly;
  easel.discarded.throwIfAborted();
  const chart = document.createElement('div');
  const width = figure.layout?.width ?? easel.width();
  try {
    await plotly.newPlot(chart, { ...figure, layout: { ...figure.layout, width } });
  } finally {
    whenDiscarded(easel, () => plotly.purge(chart));
  }
  chart.append(plotlyStyles());
  if (!figure.layout?.width)
    followWidth(chart, easel, width, (width) => plotly.relayout(chart, { width }));
  return chart;
}

async function drawVega(spec: { width?: unknown }, easel: Easel): Promise<Node> {
  const embed = (await easel.library('vega')) as VegaEmbed;
  easel.discarded.throwIfAborted();
  const chart = document.createElement('div');
  // With `ast`, Vega interprets its expressions and compiles none.
  const options = { actions: false, ast: true, defaultStyle: false, renderer: 'svg' };
  const { view, finalize } = await embed(chart, spec, options);
  whenDiscarded(easel, finalize);
  if (spec.width === 'container')
    followWidth(chart, easel, 0, (width) => view.width(width).runAsync());
  return chart;
}

function offer<Data>(type: string, draw: (data: Data, easel: Easel) => Promise<Node>): void {
  if (rendererFor(type)) return;
  defineRenderer<Data>(type, (data) => {
    if (!current.easel) throw new Error('It draws only the results of a notebook’s dashboards.');
    return draw(data, current.easel);
  });
}

/** Calls `decode`, and draws the charts that it meets. A page's own renderers come first. */
export function withCharts<Result>(easel: Easel, decode: () => Result): Result {
  offer('application/vnd.plotly.v1+json', drawPlotly);
  offer('application/vnd.vegalite.v6+json', drawVega);
  offer('application/vnd.vega.v6+json', drawVega);
  current.easel = easel;
  try {
    return decode();
  } finally {
    current.easel = undefined;
  }
}
