import { isDashboard, type DashboardElement } from '../dashboard/handle.js';
import type { DashboardFunction } from '../dashboard/run-context.js';

export const elementById = (near: Element, id: string): Element | null =>
  (near.getRootNode() as Partial<Document>).getElementById?.(id) ?? null;

/** Gives a function to the dashboard that markup names, whenever that is in the page. */
export class Binding {
  /** Why there is no dashboard to give it to. */
  problem = '';
  readonly #host: Element;
  readonly #changed: () => void;
  readonly #observer = new MutationObserver(() => this.#find());
  #id = '';
  #func?: DashboardFunction;
  #dashboard?: DashboardElement;

  constructor(host: Element, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  /** Without an id, the dashboard is the one around the host. */
  set(id: string, func?: DashboardFunction): void {
    this.#release();
    this.#id = id;
    this.#func = func;
    this.#observer.disconnect();
    if (func) this.#observer.observe(this.#host.getRootNode(), { childList: true, subtree: true });
    this.#find();
  }

  #release(): void {
    if (this.#dashboard && this.#dashboard.func === this.#func) this.#dashboard.func = undefined;
    this.#dashboard = undefined;
  }

  #find(): void {
    if (this.#dashboard?.isConnected) return;
    const id = this.#id;
    const found = id ? elementById(this.#host, id) : this.#host.closest('shao-dashboard');
    let problem = '';
    if (this.#func && isDashboard(found)) {
      this.#release();
      this.#dashboard = Object.assign(found, { func: this.#func });
    } else if (this.#func && !this.#dashboard) {
      problem = id
        ? `No <shao-dashboard> has the id "${id}". Correct the for attribute.`
        : 'The call attribute needs a dashboard. Set for to its id, or put this element inside it.';
    } else if (!this.#func && id) {
      problem = 'The for attribute needs a function. Set call to its name.';
    }
    if (problem === this.problem) return;
    this.problem = problem;
    this.#changed();
  }
}
