// How the types of a dashboard's values reach its function and its observers.
import type { Flat, Loose, Loosened, OnceKnown } from '../core/loose.js';
import type { Change } from '../elements/base/member.js';
import type { ValueIn } from './inferred.js';
import type { DashboardFunction, Kwargs } from './run-context.js';

/** The `kwargs` of a dashboard with these arguments. Other components can join it later. */
export type KwargsOf<Args> = unknown extends Args ? Kwargs : Flat<Args & Kwargs>;

type Overlaps<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;

/** The names that a function asks for and does not get, or gets as another type. */
type Unmet<Asked, Args> = {
  [Name in keyof Asked]-?: Name extends keyof Args
    ? Overlaps<Asked[Name], Args[Name]> extends true
      ? never
      : Name
    : undefined extends Asked[Name]
      ? never
      : Name;
}[keyof Asked];

/**
 * A function of `Args`. `Asked` is what its own annotation says, if it has one. That may know
 * better, such as which texts a `string[]` of options holds, so it only must not contradict them.
 */
export type FunctionOf<Args, Asked> = DashboardFunction<
  unknown extends Args
    ? Loose
    : unknown extends Asked
      ? OnceKnown<Args>
      : [Unmet<Asked, Args>] extends [never]
        ? Asked
        : OnceKnown<Args>
>;

/** What `func` can be set to. Unless its values are stated, a dashboard may have a new script by then. */
export type NewFunction<Values> = string extends keyof Values
  ? DashboardFunction<Kwargs extends Values ? Loose : Loosened<Values>> | CallableFunction
  : DashboardFunction<Values>;

/** What `kwargs` can be set to. Unless they are stated, values may come as text, or before their widgets. */
export type NewValues<Values> = string extends keyof Values
  ? Kwargs | Partial<Values>
  : Partial<Values>;

/** A change of one of these values, which a test of its `name` narrows. */
type ChangeOfOne<Values> = {
  [Name in keyof Values]-?: { name: Name; value: Values[Name]; old: Values[Name] };
}[keyof Values];

/** A program may test for these names, and they leave the type of the other values as it is. */
type ChangeOfAnother<Name> = [Name] extends [never]
  ? never
  : { name: Name; value: never; old: never };

type Known<Values> = { [Name in keyof Values as string extends Name ? never : Name]: Values[Name] };

type ValuesOf<Components, Wanted = unknown> = {
  [Name in keyof Components as Components[Name] extends Wanted ? Name : never]: ValueIn<
    Components[Name]
  >;
};

/** Where a component is also in `kwargs`, that has the plainer type. */
type Merged<Values, Others> = Known<Values> & Omit<Others, keyof Known<Values>>;

type Clicks<Components> = ValuesOf<Components, HTMLElementTagNameMap['shao-btn']>;

type Observed<Values, Components> =
  ChangeOfOne<Values> | ChangeOfAnother<Exclude<keyof Components, keyof Values>>;

/** What the observers of a dashboard hear. A passive component can be given another mode. */
export type ObservedChange<Values, Components> = [keyof Known<Values>] extends [never]
  ? Change<Loose>
  : Observed<Merged<Values, Clicks<Components>>, Components>;

/** The `detail` of `shao-change` on a dashboard. It bubbles up from any widget inside, even one in a result. */
export type HeardChange<Values, Components> = [keyof Known<Values>] extends [never]
  ? Change<Loose>
  : ChangeOfOne<Merged<Values, ValuesOf<Components>>> | ChangeOfAnother<string>;
