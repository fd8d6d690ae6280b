import type { Options } from '../core/options.js';
import type { Declaration } from './declaration.js';
import type { Bounds, Kind } from './kinds.js';
import type { Parameterized } from './parameterized.js';

interface Common<T, Constant> {
  /** The value that an instance starts with. */
  default?: T;
  /** The text beside its widget. Default: the name, in words. */
  label?: string;
  /** What it is for. */
  doc?: string;
  /** Whether only the constructor can set it. */
  constant?: Constant;
  /** Its place in an editor: lowest first, and hidden when negative. Default: 0. */
  precedence?: number;
}

interface Numeric<T, Constant> extends Common<T, Constant> {
  /** `[min, max]`, both allowed, with `null` for an open end. */
  bounds?: Bounds;
  /** How far an editor moves the value. */
  step?: number;
}

interface Dated<T, Constant> extends Common<T, Constant> {
  /** The first and the last day, with `null` for an open end. */
  bounds?: Bounds<Date | string>;
}

interface Choosing<O, T, Constant> extends Common<T, Constant> {
  /** Values, `[label, value]` pairs or a label-to-value object, or a function that makes them for each instance. */
  options?: O | (() => O);
}

interface Holding<M, T, Constant> extends Common<T, Constant> {
  /** The class of the sub-object. Without a default, each instance gets a new one. */
  type?: abstract new (...args: never[]) => M;
}

type Unpaired<Item> = Item extends readonly [string, infer Value] ? Value : Item;
type OptionOf<O> = O extends readonly (infer Item)[] ? Unpaired<Item> : O[keyof O];
type Range = readonly [low: number, high: number];

type Plain<T> = <C extends boolean = false>(settings?: Common<T, C>) => Declaration<T, NoInfer<C>>;
type Bounded<T> = <C extends boolean = false>(
  settings?: Numeric<T, C>,
) => Declaration<T, NoInfer<C>>;

interface Declarers {
  /** A finite number. Default: 0, or the nearest bound. */
  number: Bounded<number>;
  /** A whole number. Default: 0, or the nearest bound. */
  integer: Bounded<number>;
  /** `[low, high]`. Default: the bounds. */
  range: Bounded<Range>;
  /** Default: false. */
  boolean: Plain<boolean>;
  /** Default: empty. */
  string: Plain<string>;
  /** `#rgb`, `#rrggbb` or a CSS name. Default: black. */
  color: Plain<string>;
  /** A calendar day, as a Date at midnight UTC. */
  date<C extends boolean = false>(
    settings: Dated<Date | string, C> & { default: Date | string },
  ): Declaration<Date, NoInfer<C>>;
  /** A calendar day, as a Date at midnight UTC, or null. */
  date<C extends boolean = false>(settings?: Dated<null, C>): Declaration<Date | null, NoInfer<C>>;
  /** One of the options. Default: the first, or null while there are none. */
  selector<const O extends Options = Options, C extends boolean = false>(
    settings?: Choosing<O, NoInfer<OptionOf<O>>, C>,
  ): Declaration<OptionOf<O>, NoInfer<C>>;
  /** Any number of the options. Default: none. */
  multiSelector<const O extends Options = Options, C extends boolean = false>(
    settings?: Choosing<O, readonly NoInfer<OptionOf<O>>[], C>,
  ): Declaration<readonly OptionOf<O>[], NoInfer<C>>;
  /** A function that is given the model. An editor shows a button for it. */
  action<C extends boolean = false>(
    // The model's type is still being declared, so it cannot be named here.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    settings?: Common<(this: any, model: any) => unknown, C>,
  ): Declaration<() => unknown, NoInfer<C>>;
  /** Another model. A default that is a function makes one for each instance. */
  object<M extends Parameterized, C extends boolean = false>(
    settings: Holding<M, M | (() => M), C> & ({ type: unknown } | { default: object }),
  ): Declaration<M, NoInfer<C>>;
  /** Another model, or null. */
  object<M extends Parameterized, C extends boolean = false>(
    settings?: Holding<M, null, C>,
  ): Declaration<M | null, NoInfer<C>>;
}

const declare =
  (kind: Kind) =>
  (settings: object = {}): Declaration<never, never> => ({ kind, settings });

/** Declares the parameters of a class. */
export const param: Declarers = {
  number: declare('number'),
  integer: declare('integer'),
  range: declare('range'),
  boolean: declare('boolean'),
  string: declare('string'),
  color: declare('color'),
  date: declare('date'),
  selector: declare('selector'),
  multiSelector: declare('multiSelector'),
  action: declare('action'),
  object: declare('object'),
};
