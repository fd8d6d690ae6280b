// What a widget shows to whatever gathers it. An element that is not ours shows the same through an adapter.
import type { Cell } from '../../core/changes.js';
import { oneOf } from '../../core/readers.js';

export type Mode = 'active' | 'passive' | 'interactive';

export const MODES: readonly Mode[] = ['active', 'passive', 'interactive'];

export const asMode = oneOf<Mode>(...MODES);

/**
 * An `input` has a value that people set, an `action` is a button, a `display` shows a value, and
 * `static` is text or a box.
 */
export type Kind = 'input' | 'action' | 'display' | 'static';

export interface Change<T = unknown> {
  name: string;
  value: T;
  old: T;
}

/** What a member tells its owner. */
export type Report =
  /** The value is being changed in the open batch. Links have yet to settle. */
  | { kind: 'changing' }
  /** The value has changed and links have settled. It comes before observers and `shao-change`. */
  | { kind: 'changed'; change: Change }
  /** The value of a member inside this one has changed, at any depth. */
  | { kind: 'changed-inside'; member: Member }
  /** Its name, mode, links or conditions have changed. With `newKeys`, its value has other keys than before. */
  | { kind: 'restructured'; newKeys?: boolean }
  /** It has become valid or invalid. */
  | { kind: 'validity' };

export type FormEntry = [name: string, value: string | File];

/** Why a member keeps its form from being submitted. */
export interface Invalidity {
  flags: ValidityStateFlags;
  message: string;
  /** The control at which the browser points. */
  anchor?: HTMLElement;
}

/** A named value, with the element that shows it. */
export interface Member extends Cell {
  readonly widget: HTMLElement;
  /** The control inside the element. */
  readonly target: HTMLElement;
  readonly kind: Kind;
  name: string;
  /** The name that its owner gave it, for want of a name and a description. */
  generatedName: string;
  description: string;
  mode: Mode;
  /** Those of its declared properties that have been set. */
  readonly settings: Record<string, unknown>;

  /** Its value as JSON that `assign` takes back, or undefined if it has none to save. */
  readonly savedValue: unknown;
  /** Sets the value, and tells whether it could be used. */
  assign(value: unknown): boolean;
  /** For a value that is a list: the items of `saved` that it can still take. */
  usableItems?(saved: unknown[]): unknown[];
  reset(): void;
  /** Raises `shao-error`. */
  fail(error: unknown): void;

  /** It is disabled for as long as any `source` says so. */
  disableBy(source: object, disabled: boolean): void;
  readonly form: HTMLFormElement | null;
  formEntries(): FormEntry[];
  readonly invalidity?: Invalidity;

  owner?: Owner;
  /** Whether its owner stays the same wherever the element is moved. */
  pinned: boolean;
}

/** What gathers members. It hears of their changes by listening for their reports. */
export interface Owner {
  /** The element that stands for the members in a form that cannot see them. */
  readonly host: {
    readonly form: HTMLFormElement | null;
    readonly outerForm: HTMLFormElement | null;
  };
  /** The members that found it by their place in the page. */
  readonly joined: ReadonlySet<Member>;
  /** Whether it is moving its members about. It gives their focus back afterwards. */
  readonly building: boolean;
  /** Whether something follows its own value, so that it needs its members' `changing` reports. */
  readonly followed: boolean;
  add(member: Member): void;
  remove(member: Member): void;
  hear(member: Member, report: Report): void;
}

// Registered symbols and not `instanceof`, since the element may belong to another copy of the library.
export const MEMBER: unique symbol = Symbol.for('shaolin.member');
export const ADAPTER: unique symbol = Symbol.for('shaolin.adapter');

type Marked = EventTarget & { [MEMBER]?: Member; [ADAPTER]?: Member };

/** The member that an element is, or that adapts it. */
export const memberOf = (element: Marked): Member | undefined =>
  element[MEMBER] ?? element[ADAPTER];

/** Whether it adapts an element that is not ours. */
export const isForeign = (member: Member): boolean => member.widget !== (member as object);
