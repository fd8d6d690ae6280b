const PARTS = ['label', 'target', 'legend', 'color-bar', 'size-key', 'brush', 'tip', 'note', 'reset', 'clear', 'error']; // prettier-ignore

/**
 * A plot that a dashboard's output has made is in that dashboard's shadow root, where the page's
 * CSS can reach it only as a part.
 */
export function exposeParts(plot: HTMLElement): void {
  const { host } = plot.getRootNode() as Partial<ShadowRoot>;
  if (host?.localName !== 'shao-dashboard' || plot.hasAttribute('exportparts')) return;
  plot.part.add('plot');
  plot.setAttribute('exportparts', PARTS.map((name) => `${name}:plot-${name}`).join());
}
