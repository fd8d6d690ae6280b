import type { Deferrer } from '../base/widget.js';

// A column longer than this is put in groups, so that the browser can skip a group at a time.
const LONG_COLUMN = 64;
const GROUP_SIZE = 10;
// The most that a widget far off screen shows an old value, to a screen reader or a search.
const REDRAW_DELAY = 100;

function group(children: HTMLElement[]): HTMLElement {
  const element: HTMLElement & Deferrer = document.createElement('div');
  let waiting: Promise<void> | undefined;
  let redraw: (() => void) | undefined;
  const defer = (): Promise<void> =>
    (waiting ??= new Promise((resolve) => {
      redraw = () => resolve((waiting = undefined));
      setTimeout(redraw, REDRAW_DELAY);
    }));
  element.addEventListener('contentvisibilityautostatechange', (event) => {
    if (event.target !== element) return;
    element.deferRedraw = (event as ContentVisibilityAutoStateChangeEvent).skipped
      ? defer
      : undefined;
    redraw?.();
  });
  element.dataset.shaoGroup = '';
  element.style.setProperty('--_rows', String(children.length));
  element.append(...children);
  return element;
}

/** The children of a column: themselves, or in groups if there are many. */
export const inGroups = (children: HTMLElement[]): HTMLElement[] =>
  children.length > LONG_COLUMN
    ? Array.from({ length: Math.ceil(children.length / GROUP_SIZE) }, (_, index) =>
        group(children.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE)),
      )
    : children;
