import { messageOf } from '../core/errors.js';
import { fetchFile } from '../core/text-file.js';
import type { ShaoComponent } from '../elements/base/component.js';
import type { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import {
  stateHooks,
  type State,
  type StateController,
  type StateReport,
} from '../elements/dashboard/state-port.js';
import { readState, toState, type ReadState } from './format.js';
import type { Persistence } from './persistence.js';
import { readComponents, Restoration } from './snapshot.js';

const MOST_PROBLEMS_TOLD = 20;

/** A dashboard's state. Its persistence and its manager load on first use. */
class DashboardState implements StateController {
  readonly watchers = new Set<{ requestUpdate(): void }>();
  readonly #dashboard: ShaoDashboard;
  /** A state that came before the components. */
  #waiting?: ReadState;
  /** The URL whose state is awaited. */
  #url?: string;
  readonly #loads = new Set<Promise<unknown>>();
  #persistence?: Persistence;
  /** What has happened since persistence began to load, to tell it when it is there. */
  #missed?: ((persistence: Persistence) => void)[];
  /** A state is being applied that stored values go on top of. */
  #starting = false;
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

  get loading(): Promise<unknown> | undefined {
    const { all } = this.#dashboard.members;
    const nested = all.map((member) => (member as Partial<ShaoDashboard>).stateController?.loading);
    return [...this.#loads, ...nested].find(Boolean);
  }

  read(): State {
    // A copy as plain JSON, which shares no array with a widget.
    return JSON.parse(JSON.stringify(toState(readComponents(this.#dashboard)))) as State;
  }

  apply(input: unknown, url?: string): StateReport {
    // Settles the dashboard now, so that the problems come back here and not to `refresh`.
    void this.#dashboard.members;
    try {
      this.#waiting = readState(input);
    } catch (error) {
      const problem = `${url ?? 'The state'} cannot be read: ${messageOf(error)}`;
      return { applied: false, problems: this.#report([problem]) };
    }
    this.#url = undefined;
    return { applied: true, problems: this.#applyWaiting(!!url || !this.#dashboard.hasUpdated) };
  }

  load(url: string): void {
    this.#url = url;
    this.#await(
      fetchFile(url, (bytes) => this.#url === url && this.apply(bytes, url)).catch(
        (error) => this.#url === url && this.#dashboard.fail(error),
      ),
    );
  }

  refresh(): void {
    this.#applyWaiting(true);
    if (this.#dashboard.persist && !this.#missed) {
      this.#missed = [];
      this.#await(
        import('./persistence.js').then(({ Persistence }) => {
          const persistence = new Persistence(this.#dashboard);
          for (const tell of this.#missed!.splice(0)) tell(persistence);
          (this.#persistence = persistence).refresh();
        }),
      );
    }
    this.#persistence?.refresh();
    for (const watcher of this.watchers) watcher.requestUpdate();
  }

  valueChanged(member: ShaoComponent): void {
    if (!this.#starting) this.#tell((persistence) => persistence.save(member));
  }

  forget(): void {
    this.#tell((persistence) => persistence.forget());
  }

  #tell(news: (persistence: Persistence) => void): void {
    if (this.#persistence) news(this.#persistence);
    // Values given before the first rendering are starting values too.
    else if (this.#loads.size && this.#dashboard.hasUpdated) this.#missed?.push(news);
  }

  #await(work: Promise<unknown>): void {
    const load: Promise<unknown> = work
      .catch((error) => this.#dashboard.fail(error))
      .then(() => this.#loads.delete(load));
    this.#loads.add(load);
  }

  /** `starting` marks the state that a page starts from, as opposed to a change. */
  #applyWaiting(starting: boolean): string[] {
    const waiting = this.#waiting;
    // Asking whether it is ready may settle the dashboard, which applies the state.
    if (!waiting || !this.#dashboard.ready || !this.#waiting) return [];
    this.#waiting = undefined;
    const restoration = new Restoration(waiting.bare);
    this.#starting = starting;
    const problems = restoration.run(() =>
      restoration.components(this.#dashboard, waiting.components),
    );
    this.#starting = false;
    if (starting) this.#persistence?.restoreAll();
    for (const watcher of this.watchers) watcher.requestUpdate();
    return this.#report(problems);
  }

  #report(problems: string[]): string[] {
    if (problems.length) this.#dashboard.fail(problems.slice(0, MOST_PROBLEMS_TOLD).join('\n'));
    return problems;
  }
}

stateHooks.create = (dashboard) => new DashboardState(dashboard);
