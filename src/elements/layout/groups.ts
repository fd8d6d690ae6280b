import type { Deferrer } from '../base/widget.js';

// A column longer than this is put in groups, so that the browser can skip a group at a time.
const LONG_COLUMN = 64;
const GROUP_SIZE = 10;
// No row is lower than twice this, so a row that it puts below the screen is two screens down.
const HALF_ROW_HEIGHT = 12;
// How long a widget far off screen may be behind, for a screen reader or a search of the page.
const DRAW_DELAY = 100;

/** `far` stands in for the browser's word on whether the group is skipped, which takes a frame. */
function group(children: HTMLElement[], far: boolean): HTMLElement {
  const element: HTMLElement & Deferrer = document.createElement('div');
  let skipped = far;
  let waiting: Promise<void> | undefined;
  let draw: (() => void) | undefined;
  element.deferDraw = () =>
    skipped &&
    (waiting ??= new Promise((resolve) => {
      draw = () => {
        // A browser that never gives its word gets no more waiting.
        if (far) skipped = far = false;
        resolve((waiting = undefined));
      };
      setTimeout(draw, DRAW_DELAY);
    }));
  element.addEventListener('contentvisibilityautostatechange', (event) => {
    if (event.target !== element) return;
    far = false;
    ({ skipped } = event as ContentVisibilityAutoStateChangeEvent);
    if (!skipped) draw?.();
  });
  element.dataset.shaoGroup = '';
  element.style.setProperty('--_rows', String(children.length));
  element.append(...children);
  return element;
}

/** The children of a column: themselves, or in groups if there are many. */
export function inGroups(children: HTMLElement[]): HTMLElement[] {
  if (children.length <= LONG_COLUMN) return children;
  const groups = [];
  for (let row = 0; row < children.length; row += GROUP_SIZE) {
    groups.push(group(children.slice(row, row + GROUP_SIZE), row * HALF_ROW_HEIGHT > innerHeight));
  }
  return groups;
}
