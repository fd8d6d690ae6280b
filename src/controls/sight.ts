import type { ReactiveController, ReactiveElement } from 'lit';
import { windowOf } from '../elements/base/window.js';
import { Poller } from '../ports/poller.js';
import type { Row } from './row.js';

/** Polls the rows of a dashboard that can be seen, for as long as it is in a page. */
export class Sight implements ReactiveController {
  readonly #dashboard: ReactiveElement;
  readonly #showing: (work: () => void) => void;
  readonly #rows = new Map<Element, Row>();
  #watching?: { observer: IntersectionObserver; poller: Poller };

  constructor(dashboard: ReactiveElement, showing: (work: () => void) => void) {
    this.#dashboard = dashboard;
    this.#showing = showing;
    dashboard.addController(this);
  }

  add(row: Row): void {
    this.#rows.set(row.member.widget, row);
    this.#watching?.observer.observe(row.member.widget);
  }

  delete(row: Row): void {
    this.#rows.delete(row.member.widget);
    this.#watching?.observer.unobserve(row.member.widget);
    this.#watching?.poller.delete(row.poll);
  }

  /** Has all that can be seen read at the next frame. */
  wake(): void {
    this.#watching?.poller.wake();
  }

  // Made anew each time, since the dashboard may have come to another window.
  hostConnected(): void {
    const view = windowOf(this.#dashboard);
    const poller = new Poller(view, (run) => {
      // An observer does not tell of `visibility: hidden`.
      if (this.#dashboard.checkVisibility({ visibilityProperty: true })) this.#showing(run);
    });
    const observer = new view.IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        const row = this.#rows.get(target);
        if (row && isIntersecting && observer === this.#watching?.observer) poller.add(row.poll);
        else if (row) poller.delete(row.poll);
      }
    });
    this.#watching = { observer, poller };
    for (const widget of this.#rows.keys()) observer.observe(widget);
  }

  hostDisconnected(): void {
    this.#watching?.observer.disconnect();
    for (const { poll } of this.#rows.values()) this.#watching?.poller.delete(poll);
    this.#watching = undefined;
  }
}
