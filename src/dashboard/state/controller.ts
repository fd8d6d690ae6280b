import { messageOf } from '../../core/errors.js';
import { isMakingLink } from '../../core/links.js';
import { isBlank } from '../../core/readers.js';
import { fetchFile } from '../../core/text-file.js';
import { LazyModule } from '../../elements/base/lazy-module.js';
import type { Member } from '../../elements/base/member.js';
import { upgradeAnywhere } from '../../elements/base/window.js';
import type { DashboardHandle } from '../handle.js';
import { isUrl, readState, toState, type ReadState } from './format.js';
import type { Persistence } from './persistence.js';
import { Restoration } from './restoration.js';
import { readComponents } from './snapshot.js';
import type { State, StateReport } from './types.js';

const MAX_PROBLEMS_TOLD = 20;

type News = (persistence: Persistence) => void;

const persistenceModule = new LazyModule('Stored values', () => import('./persistence.js'));

const managerModule = new LazyModule(
  '<shao-state-manager>',
  // The manager is built from a dashboard, so its folder comes later. Loading it on demand
  // leaves no cycle at load time.
  // eslint-disable-next-line local/import-direction -- the dashboard's API hands out a manager
  () => import('../../state/state-manager.js'),
);

/** Reads and applies a dashboard's state. Persistence and the state manager load on first use. */
export class StateController {
  readonly #dashboard: DashboardHandle;
  readonly #hasRendered: () => boolean;
  readonly #listeners = new Set<() => void>();
  /** A state that came before the members. */
  #waiting?: ReadState;
  /** The URL whose state is awaited. */
  #url?: string;
  readonly #loads = new Set<Promise<unknown>>();
  #persistence?: Persistence;
  /** What has happened since persistence began to load, to tell it when it is there: the last news of each member. */
  #missed?: Map<Member | undefined, News>;
  /** Whether the state that a page starts from is being applied. Its values are not stored. */
  #starting = false;
  #manager?: HTMLElement;

  constructor(dashboard: DashboardHandle, hasRendered: () => boolean) {
    this.#dashboard = dashboard;
    this.#hasRendered = hasRendered;
  }

  get manager(): HTMLElement {
    const manager = (this.#manager ??= Object.assign(document.createElement('shao-state-manager'), {
      dashboard: this.#dashboard.element,
    }));
    void managerModule.load(manager, () => upgradeAnywhere(manager));
    return manager;
  }

  /** Something that is bringing starting values. It never rejects. */
  get loading(): Promise<unknown> | undefined {
    const [first] = this.#loads;
    return first;
  }

  read(): State {
    // A copy as plain JSON, which shares no array with a widget.
    return JSON.parse(JSON.stringify(toState(readComponents(this.#dashboard)))) as State;
  }

  /** Takes a state, its text or its URL. */
  set(input: unknown): void {
    if (isUrl(input)) this.load(input);
    else if (!isBlank(input)) this.apply(input);
  }

  apply(input: unknown, url?: string): StateReport {
    // Otherwise a pending index would apply the state, and its problems would not be returned here.
    this.#dashboard.refresh();
    try {
      this.#waiting = readState(input);
    } catch (error) {
      const problem = `${url ?? 'The state'} cannot be read: ${messageOf(error)}`;
      return { applied: false, problems: this.#report([problem]) };
    }
    this.#url = undefined;
    return { applied: true, problems: this.#applyWaiting(!!url || !this.#hasRendered()) };
  }

  load(url: string): void {
    this.#url = url;
    const isWanted = (): boolean => this.#url === url;
    const fetching = fetchFile(url, (bytes) => isWanted() && this.apply(bytes, url));
    this.#waitFor(fetching.catch((error) => isWanted() && this.#dashboard.fail(error)));
  }

  /** Call when members have come, gone or been renamed, or `persist` has changed. */
  refresh(): void {
    this.#applyWaiting(true);
    if (this.#dashboard.element.persist && !this.#missed) this.#waitFor(this.#loadPersistence());
    this.#persistence?.refresh();
    this.#tellListeners();
  }

  onRefresh(listener: () => void, signal: AbortSignal): void {
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  /** The member may be in a nested dashboard. */
  valueChanged(member: Member): void {
    // What a new link copies before the stored values are there is a starting value too.
    if (this.#starting || (!this.#persistence && isMakingLink())) return;
    this.#tell((persistence) => persistence.save(member), member);
  }

  /** Call when the dashboard has been reset. */
  forget(): void {
    this.#tell((persistence) => persistence.forget());
  }

  #loadPersistence(): Promise<void> {
    const missed = (this.#missed = new Map<Member | undefined, News>());
    return persistenceModule.load(this.#dashboard.element, ({ Persistence }) => {
      const persistence = new Persistence(this.#dashboard);
      for (const news of missed.values()) news(persistence);
      missed.clear();
      this.#persistence = persistence;
      persistence.refresh();
    });
  }

  #tell(news: News, about?: Member): void {
    if (this.#persistence) news(this.#persistence);
    // Values given before the first rendering are starting values, which stored ones replace.
    else if (this.#hasRendered()) this.#missed?.set(about, news);
  }

  #tellListeners(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Has the first run wait for `work`. */
  #waitFor(work: Promise<unknown>): void {
    const load: Promise<unknown> = work
      .catch((error) => this.#dashboard.fail(error))
      .then(() => this.#loads.delete(load));
    this.#loads.add(load);
  }

  /** `starting` marks the state that a page starts from, as opposed to a change. */
  #applyWaiting(starting: boolean): string[] {
    if (!this.#waiting || !this.#dashboard.ready) return [];
    // Read again: asking for `ready` may have indexed the members, which applies the state.
    const waiting: ReadState | undefined = this.#waiting;
    if (!waiting) return [];
    this.#waiting = undefined;
    const restoration = new Restoration(waiting.bare);
    this.#starting = starting;
    const problems = restoration.run(() =>
      restoration.components(this.#dashboard, waiting.components),
    );
    this.#starting = false;
    if (starting) this.#persistence?.restoreAll();
    this.#tellListeners();
    return this.#report(problems);
  }

  #report(problems: string[]): string[] {
    if (problems.length) this.#dashboard.fail(problems.slice(0, MAX_PROBLEMS_TOLD).join('\n'));
    return problems;
  }
}
