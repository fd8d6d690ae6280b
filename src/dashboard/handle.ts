// The one interface through which features, and other dashboards, use a dashboard.
import { isInstance } from '../core/instance.js';
import type { Member } from '../elements/base/member.js';
import type { Backing } from './backing.js';
import type { DashboardFunction, Kwargs } from './run-context.js';
import type { State, StateReport } from './state/types.js';

/** The public members of `<shao-dashboard>` that features use. */
export interface DashboardElement extends HTMLElement {
  readonly name: string;
  readonly persist: '' | 'local' | 'url';
  readonly components: Readonly<Record<string, Element>>;
  readonly state: State;
  kwargs: Kwargs;
  func?: DashboardFunction;
  applyState(state: object | string): StateReport;
}

export interface MemberIndex {
  /** In document order, with or without a name. */
  readonly all: readonly Member[];
  readonly byName: ReadonlyMap<string, Member>;
}

export interface DashboardHandle {
  readonly element: DashboardElement;
  /** Its members, brought up to date by reading this. */
  readonly members: MemberIndex;
  /** Its name, unless that is only one that an outer dashboard has generated. */
  readonly ownName: string;
  /** Whether all members that are known to be coming have come. */
  readonly ready: boolean;
  backing?: Backing;
  /** Takes in the members that have come, gone or been renamed, now and not at the end of the tick. */
  refresh(): void;
  /** A script, or starting values, on the way to it or to a dashboard inside. It never rejects. */
  loading(what: 'script' | 'values'): Promise<unknown> | undefined;
  /** Calls `listener` when its members or their styling may have changed, until `signal` aborts. */
  onRefresh(listener: () => void, signal: AbortSignal): void;
  /** Raises `shao-error`. */
  fail(error: unknown): void;
}

// A registered symbol, since the dashboard may belong to another copy of the library.
export const HANDLE: unique symbol = Symbol.for('shaolin.dashboard');

/** The handle of a dashboard that has been upgraded. Undefined for anything else. */
export const handleOf = (value: unknown): DashboardHandle | undefined =>
  (value as { [HANDLE]?: DashboardHandle } | null | undefined)?.[HANDLE];

/** Also true before its tag is defined, when it takes properties but has no handle yet. */
export const isDashboard = (value: unknown): value is DashboardElement =>
  !!handleOf(value) || (isInstance(value, Element) && value.localName === 'shao-dashboard');
