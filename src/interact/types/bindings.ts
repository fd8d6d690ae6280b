// The types of the arguments that `bind` gives to a function.
import type { Flat, Loose, Loosened } from '../../core/loose.js';
import type { Fixed } from '../abbreviations.js';
import type { Anything, ValueOfElement } from './arguments.js';

/** The pair is named so that TypeScript keeps the name of its property. */
export type Bindings = Record<string, readonly [object, '' | (string & {})] | Anything>;

/** An element that a query may not have found is taken to be there. */
type Bound<Given> = unknown extends Given
  ? Loose
  : [Extract<Given, Element>] extends [never]
    ? BoundValue<Given>
    : BoundValue<NonNullable<Given>>;

type BoundValue<Given> =
  Given extends Fixed<infer Value>
    ? Loosened<Value>
    : Given extends Element
      ? ValueOfElement<Given>
      : Given extends readonly [infer Holder extends Element, infer Property]
        ? Property extends 'value'
          ? ValueOfElement<Holder>
          : Property extends keyof Holder
            ? Loosened<Holder[Property]>
            : Loose
        : Given extends readonly (Element | string)[]
          ? [Extract<Given[number], Element>] extends [never]
            ? Given
            : Loose
          : BoundPair<Given>;

/** `[object, 'property']` gives that property. Any other list is a constant. */
type BoundPair<Given> = Given extends readonly [infer Holder extends object, infer Property]
  ? Holder extends readonly unknown[]
    ? Loosened<Given>
    : Property extends keyof Holder & string
      ? Loosened<Holder[Property]>
      : Property extends string
        ? Loose
        : Loosened<Given>
  : Loosened<Given>;

/** The arguments of the function of `bind`. */
export type BindArguments<Given> = string extends keyof Given
  ? Loose
  : Flat<{ -readonly [Name in keyof Given]: Bound<Given[Name]> }>;
