// A long column is split into groups, so that what is off screen costs little. The benchmark's
// cases of 1,000 sliders show the gain.
import { placeChildren } from '../base/children.js';
import { GROUP, type Group, type GroupElement } from '../base/group.js';
import { isPrinting } from '../base/print.js';
import { windowOf } from '../base/window.js';

const LONG_COLUMN = 64;
const GROUP_SIZE = 10;
const LOWEST_ROW_HEIGHT = 24;
// A group off screen draws once its values have been still for a wait, or after the most waits.
// For that long it may show an old value to a screen reader or to a search of the page.
const WAIT = 100;
const MOST_WAITS = 10;
const NEAR = '100px';

class RowGroup implements Group {
  readonly element: GroupElement = document.createElement('div');
  #skipped: boolean;
  /** Whether `#skipped` is still our guess. The browser reports it only after the first frame. */
  #guessing = true;
  /** The document in which it was last seen to be out of view. It may since have moved to another. */
  #outOfViewIn?: Document;
  #observer?: IntersectionObserver;
  #isStill = true;
  #waiting?: { promise: Promise<void>; resolve(): void };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(probablySkipped: boolean) {
    this.#skipped = probablySkipped;
    const { element } = this;
    element[GROUP] = this;
    Object.assign(element, { renderNow: () => this.#draw() });
    element.dataset.shaoGroup = '';
    element.addEventListener('focusin', () => this.#draw());
    element.addEventListener('contentvisibilityautostatechange', (event) => {
      if (event.target !== element) return;
      this.#guessing = false;
      this.#skipped = (event as ContentVisibilityAutoStateChangeEvent).skipped;
      this.#observer?.disconnect();
      if (this.#skipped) return;
      this.#draw();
      this.#watchView();
    });
  }

  whenToDraw(hasDrawn: boolean): Promise<void> | undefined {
    // A row that is laid out needs its first drawing, for its height.
    const isOutOfView = hasDrawn && this.#outOfViewIn === this.element.ownerDocument;
    if (!(this.#skipped || isOutOfView) || isPrinting()) return undefined;
    if (!this.#waiting) {
      // A key would edit the old text, and bring that back as the value.
      if (this.element.matches(':focus-within')) return undefined;
      let resolve!: () => void;
      const promise = new Promise<void>((done) => (resolve = done));
      this.#waiting = { promise, resolve };
      this.#wait(MOST_WAITS);
    }
    return this.#waiting.promise;
  }

  valueChanged(): void {
    this.#isStill = false;
  }

  /** The count gives a skipped group its height. An empty one must not leave a gap in the column. */
  countRows(): void {
    const { children, style } = this.element;
    const rows = [...children].filter((row) => Reflect.get(row, 'visible') !== false).length;
    style.cssText = rows ? `--_rows:${rows}` : 'display:none';
  }

  /**
   * The browser lays out more than a screen beyond each edge, and drawing those rows
   * adds about half to the work of setting 1,000 sliders in the benchmark.
   */
  #watchView(): void {
    const { element } = this;
    const { ownerDocument } = element;
    this.#observer = new (windowOf(element).IntersectionObserver)(
      (entries) => {
        this.#outOfViewIn = entries.at(-1)!.isIntersecting ? undefined : ownerDocument;
        if (!this.#outOfViewIn) this.#draw();
      },
      { rootMargin: NEAR },
    );
    this.#observer.observe(element);
  }

  #wait(left: number): void {
    this.#isStill = true;
    const next = (): void => (this.#isStill || left === 1 ? this.#draw() : this.#wait(left - 1));
    this.#timer = setTimeout(next, WAIT);
  }

  #draw(): void {
    clearTimeout(this.#timer);
    // If `contentvisibilityautostatechange` never fires, stop deferring.
    if (this.#guessing) this.#skipped = false;
    this.#waiting?.resolve();
    this.#waiting = undefined;
  }
}

/** What to put in a column: these rows, or groups of them if there are many. */
export function inGroups(column: Element, rows: HTMLElement[]): HTMLElement[] {
  if (rows.length <= LONG_COLUMN) return rows;
  // Old groups are used again, since the browser remembers their real heights.
  const old = ([...column.children] as GroupElement[]).filter((child) => child[GROUP]);
  const groups: GroupElement[] = [];
  for (let first = 0; first < rows.length; first += GROUP_SIZE) {
    const twoScreensDown = first * LOWEST_ROW_HEIGHT > 2 * innerHeight;
    const group = old[groups.length] ?? new RowGroup(twoScreensDown).element;
    placeChildren(group, rows.slice(first, first + GROUP_SIZE));
    group[GROUP]!.countRows();
    groups.push(group);
  }
  return groups;
}
