import { placeChildren } from '../base/children.js';
import type { Group, ShaoWidget } from '../base/widget.js';

// A column longer than this is put in groups, so that the browser can skip a group at a time.
const LONG_COLUMN = 64;
const GROUP_SIZE = 10;
// No row is lower than twice this, so a row that it puts below the screen is two screens down.
const HALF_ROW_HEIGHT = 12;
// How long a widget far off screen may be behind, for a screen reader or a search of the page.
const DRAW_DELAY = 100;

/** `far` stands in for the browser's word on whether the group is skipped, which takes a frame. */
function createGroup(far: boolean): HTMLElement & Group {
  const element: HTMLElement & Group = document.createElement('div');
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
  element.countRows = () => {
    const rows = [...element.children].filter(
      (row) => (row as ShaoWidget).visible !== false,
    ).length;
    element.style.cssText = rows ? `--_rows:${rows}` : 'display:none';
  };
  return element;
}

/** The children of a column: themselves, or groups if there are many. Its groups are kept, with the heights that they remember. */
export function inGroups(column: Element, children: HTMLElement[]): HTMLElement[] {
  if (children.length <= LONG_COLUMN) return children;
  const old = [...column.children].filter((child) => 'countRows' in child) as (HTMLElement &
    Group)[];
  const groups: HTMLElement[] = [];
  for (let row = 0; row < children.length; row += GROUP_SIZE) {
    const group = old[groups.length] ?? createGroup(row * HALF_ROW_HEIGHT > innerHeight);
    placeChildren(group, children.slice(row, row + GROUP_SIZE));
    group.countRows!();
    groups.push(group);
  }
  return groups;
}
