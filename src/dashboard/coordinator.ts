import { messageOf } from '../core/errors.js';
import { isBlank } from '../core/readers.js';
import { memberOf, type Change, type Member, type Report } from '../elements/base/member.js';
import { reportToOwner, valueWillChange } from '../elements/base/reports.js';
import type { Backing } from './backing.js';
import { Conditions } from './conditions.js';
import { FormBridge } from './form-bridge.js';
import { handleOf, type DashboardHandle } from './handle.js';
import type { Host } from './host.js';
import { Links } from './links.js';
import { hasOwnName, type Members } from './members.js';
import { Membership } from './membership.js';
import type { Kwargs } from './run-context.js';
import { Runs } from './runs.js';
import { Source } from './source.js';
import { StateController } from './state/controller.js';
import { Assignments, collect, type ModeDict } from './values.js';

const MAX_CLASHES = 5;

const clashMessage = (name: string): string =>
  `Two components are named "${name}". Give one another name.`;

/** Holds a dashboard's controllers, and passes what each one learns to the others. */
export class Coordinator implements DashboardHandle {
  readonly element: Host;
  readonly source: Source;
  readonly membership: Membership;
  readonly links: Links;
  readonly runs: Runs;
  readonly form: FormBridge;
  readonly state: StateController;
  backing?: Backing;
  readonly #assignments = new Assignments();
  readonly #conditions = new Conditions();
  /** What is wrong with its names, links and conditions. */
  #problems: string[] = [];
  #hasAssigned = false;

  constructor(host: Host) {
    this.element = host;
    this.membership = new Membership(host, {
      indexed: (members, newKeys) => this.#indexed(members, newKeys),
      reported: (member, report) => this.#reported(member, report),
    });
    this.source = new Source(host, {
      parsed: (spec) => this.membership.build(spec),
      failed: (message) => {
        host.fail(message);
        // The next index lets whatever waited for the script go on without it.
        this.membership.markStale();
      },
    });
    this.links = new Links(() => this.members.components);
    this.runs = new Runs(host, this);
    this.form = new FormBridge(host, () => this.members.all);
    this.state = new StateController(this, () => host.hasUpdated);

    this.membership.tree.element.addEventListener('change', ({ target }) => {
      const member = target && memberOf(target);
      if (member?.owner === this.membership) this.form.remember(member);
    });
    new MutationObserver((records) => {
      this.source.childrenChanged(records);
      this.membership.childrenChanged();
    }).observe(host, { childList: true, characterData: true, subtree: true });
  }

  get members(): Members {
    return this.refresh();
  }

  get ownName(): string {
    return hasOwnName(this.element) ? this.element.name : '';
  }

  get ready(): boolean {
    if (!this.members.all.length || this.loading('script')) return false;
    return !this.membership.arriving || this.membership.tree.members.length > 0;
  }

  /** What shows in place as its error. */
  get errorText(): string {
    return [this.source.error, ...this.#problems].filter(Boolean).join('\n');
  }

  refresh(): Members {
    // Outside a page no callback tells of a script child, so it is looked for each time.
    if (!this.element.isConnected && this.element.firstElementChild) this.source.refresh();
    return this.membership.members;
  }

  loading(what: 'script' | 'values'): Promise<unknown> | undefined {
    const { nested } = this.members;
    const own = what === 'script' ? this.source.loading : this.state.loading;
    return own ?? nested.map((dashboard) => dashboard.loading(what)).find(Boolean);
  }

  onRefresh(listener: () => void, signal: AbortSignal): void {
    this.state.onRefresh(listener, signal);
  }

  fail(error: unknown): void {
    this.element.fail(error);
  }

  /** The values of the members that pass a test, as in `kwargs`. */
  values(wanted: (member: Member) => boolean): Kwargs {
    const byName = collect(this.members, wanted);
    return this.backing?.toKwargs(byName) ?? byName;
  }

  /** Sets values by name. With `wait`, those of members that have not come yet are kept for them. */
  assign(values: unknown, wait: boolean): boolean {
    try {
      const byName = this.backing?.toNames(values) ?? values;
      this.#assignments.assign(this.members, byName, wait);
      return true;
    } catch (error) {
      this.fail(`kwargs: ${messageOf(error)}`);
      return false;
    }
  }

  setKwargs(values: unknown): void {
    if (isBlank(values)) {
      // Vue writes '' for an empty model at the start, which must not wipe out restored values.
      if (this.#hasAssigned) this.element.reset();
    } else if (this.assign(values, true) && this.#assignments.hasWaitingValues) {
      // The next index reports the names that no member has.
      this.membership.markStale();
    }
    this.#hasAssigned = !isBlank(values);
  }

  setModes(modes: Partial<ModeDict> | null | undefined): void {
    this.#assignments.modes = modes;
    this.membership.markStale();
    this.refresh();
  }

  reset(): void {
    const resettable = this.members.all.filter(({ kind }) => kind !== 'static');
    this.links.remakeAfter(() => resettable.forEach((member) => member.reset()));
    this.form.forget();
    this.state.forget();
  }

  /** The order sets what wins: links copy first, then assigned values, then states and stored values. */
  #indexed(members: Members, newKeys: boolean): void {
    const linkProblems = [...this.links.refresh(members), ...this.#conditions.refresh(members)];
    this.#assignments.deliverValues(members);
    this.state.refresh();
    // Until all members have come, a name that is unknown or used twice may yet come right.
    const { ready } = this;
    if (ready) this.#reportProblems(members, linkProblems);
    else this.#problems = [];
    this.element.requestUpdate();
    reportToOwner(this.element, { kind: 'restructured', newKeys });
    this.runs.membersIndexed(members.all, newKeys, ready || this.#expectsNoMembers());
  }

  #reportProblems(members: Members, linkProblems: string[]): void {
    const unknownModes = this.#assignments.deliverModes(members);
    const before = this.#problems;
    this.#problems = [...members.clashes.slice(0, MAX_CLASHES).map(clashMessage), ...linkProblems];
    const fresh = this.#problems.filter((problem) => !before.includes(problem));
    const unknownValues = this.#assignments.unknownNames(members);
    for (const problem of [...unknownModes, ...fresh, ...unknownValues]) this.fail(problem);
  }

  /** A dashboard with nothing in it runs too, unless that is for want of its script. */
  #expectsNoMembers(): boolean {
    const { isConnected, src } = this.element;
    const lacksScript = src || this.source.error || this.loading('script');
    return isConnected && !lacksScript && !this.membership.arriving;
  }

  #reported(member: Member, report: Report): void {
    switch (report.kind) {
      case 'changing':
        return valueWillChange(this.element);
      case 'changed':
        return this.#changed(member, report.change);
      case 'changed-inside':
        return this.#offerToPersist(report.member);
      case 'validity':
        return this.form.syncValidity(member);
    }
  }

  #changed(member: Member, change: Change): void {
    // An output's value is a result, and must not cause another run.
    if (member.widget.localName === 'shao-output') return;
    // A nested dashboard has reported each of its own members already.
    if (!handleOf(member) && !this.backing?.isEcho(member)) this.#offerToPersist(member);
    this.runs.valueChanged(member);
    if (member.mode !== 'interactive') return;
    const host = this.element;
    host.notify(change);
    // A click leaves `kwargs` as they are, so the dashboard around this one would not hear of it.
    if (member.kind === 'action' && host.owner) {
      const { name, value } = host;
      reportToOwner(host, { kind: 'changed', change: { name, value, old: value } });
    }
  }

  /** Each dashboard around a member may persist its value. */
  #offerToPersist(member: Member): void {
    this.state.valueChanged(member);
    reportToOwner(this.element, { kind: 'changed-inside', member });
  }
}
