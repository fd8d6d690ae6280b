import type { Member } from '../elements/base/member.js';
import type { Kwargs } from './run-context.js';

/** Where a dashboard's values live, if its widgets only show them: the object of `controls`. */
export interface Backing {
  /** The values of now in the shape of `kwargs`, given those of the widgets by name. */
  toKwargs(byName: Kwargs): Kwargs;
  /** The other way round. It adds the members that are named and not made yet. */
  toNames(kwargs: unknown): unknown;
  /** Adds the members of these names that are not made yet. */
  provide(names: Iterable<string>): void;
  /** Brings every widget up to date, seen or not. */
  refresh(): void;
  /** The object that has the member's value now. */
  holderOf(member: Member): object | undefined;
  /** Whether a state must leave the member's value out, since it could not be put back. */
  isUnsaved(member: Member): boolean;
  /** Whether the member's last change only showed one that had been made elsewhere. */
  isEcho(member: Member): boolean;
}
