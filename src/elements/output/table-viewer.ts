import type { ReactiveController } from 'lit';
import type { ShaoElement } from '../base/element.js';
import { PAPER_WIDTH, watchPrinting } from '../base/watch-printing.js';
import { windowOf } from '../base/window.js';
import { topAround, type Scroll } from './table-window.js';

/** Follows how a table is looked at: through its scroller, or on paper. */
export class TableViewer implements ReactiveController {
  readonly scroll: Scroll = { top: 0, height: 400, rowHeight: 28 };
  overflows = false;
  printing = false;
  readonly #host: ShaoElement;
  #resizes?: ResizeObserver;
  #observed?: Element;
  #listening?: AbortController;
  #paper?: MediaQueryList;

  constructor(host: ShaoElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#resizes = new (windowOf(this.#host).ResizeObserver)(() => this.#measure());
    const { signal } = (this.#listening = new AbortController());
    this.#paper = watchPrinting(this.#host, (on) => this.#setPrinting(on), signal);
    this.printing = this.#paper.matches;
    // The update measures the table again: a move in the page may reset its scroll without an event.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#listening?.abort();
    this.#observed = undefined;
  }

  hostUpdated(): void {
    const scroller = this.#scroller;
    if (!scroller || scroller === this.#observed || !this.#host.isConnected) return;
    this.#observed = scroller;
    for (const box of [scroller, scroller.firstElementChild!]) this.#resizes!.observe(box);
  }

  /** Call on each `scroll` event. */
  scrolled(): void {
    if (!this.printing) this.scroll.top = this.#scroller!.scrollTop;
  }

  scrollTo(top: number): void {
    this.scroll.top = top;
    if (this.#scroller) this.#scroller.scrollTop = top;
  }

  /**
   * Scrolls the table, and not the page, until a row of a grid is in view. Tells whether that is
   * done, or must be asked for again after the render that brings the row.
   */
  reveal(place: number, count: number): boolean {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight) return false;
    const row = scroller.querySelector(`#row-${place}`)?.getBoundingClientRect();
    if (!row) {
      const top = topAround(place, count, this.scroll);
      if (top !== this.scroll.top) this.#host.requestUpdate();
      this.scrollTo(top);
      return false;
    }
    const headBottom = scroller.querySelector('th')?.getBoundingClientRect().bottom ?? row.top;
    const bottom =
      scroller.getBoundingClientRect().top + scroller.clientTop + scroller.clientHeight;
    const distance = Math.min(row.top - headBottom, Math.max(0, row.bottom - bottom));
    if (distance) this.scrollTo(scroller.scrollTop + distance);
    return true;
  }

  get #scroller(): HTMLElement | null {
    return this.#host.renderRoot?.querySelector('.scroller');
  }

  #setPrinting(printing: boolean): void {
    this.printing = printing;
    this.#host.requestUpdate();
    this.#host.renderNow();
    this.#fitToPaper();
    if (!printing) this.scrollTo(this.scroll.top);
  }

  /** Shrinks a table whose columns would run off the page. */
  #fitToPaper(): void {
    const scroller = this.#scroller;
    scroller?.style.removeProperty('--_fit');
    if (!scroller || !this.printing) return;
    const room = this.#paper?.matches
      ? scroller.clientWidth
      : Math.min(scroller.clientWidth, PAPER_WIDTH);
    const share = room / scroller.scrollWidth;
    // A little more, since borders and text do not shrink evenly.
    if (share < 1) scroller.style.setProperty('--_fit', String(0.97 * share));
  }

  #measure(): void {
    const host = this.#host;
    const scroller = this.#scroller;
    if (!scroller?.clientHeight || this.printing) return;
    const { scrollTop: top, scrollHeight, scrollWidth, clientHeight, clientWidth } = scroller;
    // Whole pixels, so that no rounding adds up over the rows.
    const rowHeight = Math.max(24, Math.round(parseFloat(getComputedStyle(host).fontSize) * 1.85));
    Object.assign(this.scroll, { top, height: clientHeight, rowHeight });
    this.overflows = scrollHeight > clientHeight || scrollWidth > clientWidth;
    // Rendering now could resize what is being observed, which browsers report as an error.
    windowOf(host).requestAnimationFrame(() => host.requestUpdate());
  }
}
