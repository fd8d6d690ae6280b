import { windowOf } from './window.js';

/** In CSS pixels, about what A4 and Letter leave between their margins. */
export const PAPER_WIDTH = 700;

/**
 * Tells `listener` when an element's page starts and stops printing, perhaps twice, until `signal`
 * aborts. It must draw at once: the page is printed before any later task could run.
 */
export function watchPrinting(
  element: Element,
  listener: (printing: boolean) => void,
  signal: AbortSignal,
): MediaQueryList {
  const view = windowOf(element);
  view.addEventListener('beforeprint', () => listener(true), { signal });
  view.addEventListener('afterprint', () => listener(false), { signal });
  // Chromium also tells when the page has been laid out for the paper.
  const media = view.matchMedia('print');
  media.addEventListener('change', ({ matches }) => listener(matches), { signal });
  return media;
}
