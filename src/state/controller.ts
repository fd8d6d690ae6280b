import { messageOf } from '../core/errors.js';
import { fetchBytes } from '../core/text-file.js';
import type { ShaoComponent } from '../elements/base/component.js';
import type { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import {
  stateHooks,
  type State,
  type StateController,
  type StateReport,
} from '../elements/dashboard/state-port.js';
import { FORMAT, readState, VERSION } from './format.js';
import { Persistence } from './persistence.js';
import { readComponents, Restoration } from './snapshot.js';

const MOST_PROBLEMS_TOLD = 20;

/** A dashboard's state and persistence. */
class DashboardState implements StateController {
  readonly #dashboard: ShaoDashboard;
  /** A state that came before the components. */
  #waiting?: ReturnType<typeof readState>;
  /** The URL whose state is awaited. */
  #url?: string;
  #persistence?: Persistence;
  #persistedAs = '';
  #manager?: HTMLElement;

  constructor(dashboard: ShaoDashboard) {
    this.#dashboard = dashboard;
  }

  get manager(): HTMLElement {
    const dashboard = this.#dashboard;
    import('./state-manager.js').catch((error) => dashboard.fail(error));
    return (this.#manager ??= Object.assign(document.createElement('shao-state-manager'), {
      dashboard,
    }));
  }

  read(): State {
    const state = { format: FORMAT, version: VERSION, components: readComponents(this.#dashboard) };
    // A copy as plain JSON, which shares no array with a widget.
    return JSON.parse(JSON.stringify(state)) as State;
  }

  apply(input: unknown, name = 'The state'): StateReport {
    this.#url = undefined;
    // Settles the dashboard now, so that the problems come back here and not to `refresh`.
    void this.#dashboard.members;
    try {
      this.#waiting = readState(input);
    } catch (error) {
      return {
        applied: false,
        problems: this.#report([`${name} cannot be read: ${messageOf(error)}`]),
      };
    }
    return { applied: true, problems: this.#applyWaiting() };
  }

  load(url: string): void {
    this.#url = url;
    fetchBytes(url).then(
      (bytes) => {
        if (this.#url !== url) return;
        // What this visitor has stored goes on top of the page's state.
        const persistence = this.#persistence;
        this.#persistence = undefined;
        this.apply(bytes, url);
        this.#persistence = persistence;
        persistence?.restore(true);
      },
      (error) => this.#url === url && this.#dashboard.fail(error),
    );
  }

  refresh(): void {
    this.#applyWaiting();
    const dashboard = this.#dashboard;
    const { persist, id, isConnected } = dashboard;
    const name = (dashboard.name !== dashboard.generatedName && dashboard.name) || id;
    // Before it is ready, the root component that names it may be yet to come.
    const persistedAs = persist && dashboard.ready ? `${persist} ${name}` : '';
    if (persistedAs !== this.#persistedAs) {
      this.#persistedAs = persistedAs;
      this.#persistence =
        persist && persistedAs && name ? new Persistence(dashboard, persist, name) : undefined;
      if (persistedAs && !name)
        dashboard.fail('persist needs a name: give the dashboard a name or an id.');
    }
    this.#persistence?.restore();
    if (isConnected && persist === 'url') addEventListener('popstate', this);
    else removeEventListener('popstate', this);
  }

  handleEvent(): void {
    this.#persistence?.restore(true);
  }

  valueChanged(path: string, member: ShaoComponent): void {
    this.#persistence?.save(path, member);
  }

  forget(): void {
    this.#persistence?.forget();
  }

  #applyWaiting(): string[] {
    const waiting = this.#waiting && this.#dashboard.ready && this.#waiting;
    if (!waiting) return [];
    const { components, bare } = waiting;
    this.#waiting = undefined;
    const restoration = new Restoration(bare);
    return this.#report(restoration.run(() => restoration.components(this.#dashboard, components)));
  }

  #report(problems: string[]): string[] {
    if (problems.length) this.#dashboard.fail(problems.slice(0, MOST_PROBLEMS_TOLD).join('\n'));
    return problems;
  }
}

stateHooks.create = (dashboard) => new DashboardState(dashboard);
