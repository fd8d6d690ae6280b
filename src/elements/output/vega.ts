// Charts of Vega-Embed, which keep timers and listeners on the window until they are finalized.
import { isObject } from '../../core/equal.js';

/** What `vegaEmbed(element, spec)` resolves to. */
interface Embedded {
  view: { container(): HTMLElement; width(pixels: number): { run(): unknown } };
  spec: { width?: unknown };
  finalize(): void;
}

export const isEmbedded = (value: unknown): value is Embedded =>
  isObject(value) && 'vgSpec' in value && typeof value.finalize === 'function';

/** The element that the chart was embedded in, which has its menu too. */
export const elementOf = ({ view }: Embedded): Element =>
  view.container().closest('.vega-embed') ?? view.container();

/** The output that shows each chart. */
const outputs = new WeakMap<Embedded, Element>();

/** Fits an output's charts, and finalizes those that left it unless one takes them by the next task. */
export function replaceCharts(output: Element, old: unknown[], pieces: unknown[]): void {
  for (const chart of old.filter(isEmbedded)) {
    if (outputs.get(chart) === output) outputs.delete(chart);
    setTimeout(() => outputs.has(chart) || chart.finalize());
  }
  for (const chart of pieces.filter(isEmbedded)) {
    outputs.set(chart, output);
    // It was drawn outside the page, where its container had no width.
    const { view, spec } = chart;
    if (spec.width === 'container') view.width(view.container().clientWidth).run();
  }
}

/** Vega-Embed puts its styles in the document's head, where a chart in a shadow root misses them. */
export function bringStyles(output: Element): void {
  const selector = '#vega-embed-style';
  const styles = document.querySelector(selector);
  if (!styles || (output.getRootNode() as ParentNode).querySelector(selector)) return;
  output.querySelector('.vega-embed')?.append(styles.cloneNode(true));
}
