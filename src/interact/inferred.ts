// The types of the arguments that `interact` and `bind` give to a function.
import type { ElementFor } from '../dashboard/inferred.js';
import type { Flat, Loose, Loosened, OnceKnown } from '../core/loose.js';
import type { Tupled } from '../shaoscript/tuple.js';
import type { Fixed } from './abbreviations.js';

type Anything = NonNullable<unknown> | null | undefined;

// A constraint that names a literal or a tuple makes TypeScript keep those that it is given, so
// `['a', 'b']` is no `string[]`. Unlike `const`, this leaves objects among the options as they are.
type Literal = '' | 0 | true | Anything;
type Literals = readonly [] | readonly (Literal | readonly [string, Literal])[];

export type Abbreviations = Record<
  string,
  Literals | { options: Literals | Record<string, Literal>; multiple?: true } | Anything
>;

export type Bindings = Record<string, readonly [Element, '' | (string & {})] | Anything>;

/** A native control gives a value by its `type`, and a switch may give `checked`. */
type ValueOfElement<Given> = Given extends { checked: unknown } | HTMLSelectElement
  ? Loose
  : Given extends { value: infer Value }
    ? Loosened<Value>
    : Loose;

type OptionValue<Option> = Option extends readonly [string, Loose] ? Option[1] : Option;

/** Options that are empty come later, and may be anything. */
type Chosen<Option> = OnceKnown<[Option] extends [never] ? Loose : Loosened<Option>>;

type OptionIn<Options> = Options extends string
  ? Loose
  : Options extends Iterable<infer Option>
    ? OptionValue<Option>
    : Options[keyof Options];

type Choice<Value, Settings> = Settings extends { multiple: true }
  ? Value[]
  : Settings extends { multiple?: false; options: unknown }
    ? Value
    : Loose;

/** Two to four numbers are a slider, and so may be a list whose length is not known. */
type IsSlider<List extends readonly unknown[]> = List extends readonly number[]
  ? Extract<2 | 3 | 4, List['length']> extends never
    ? false
    : true
  : false;

/** `tuple(...)` is object notation, in which only some forms are a slider or a choice. */
type ValueOfList<List extends readonly unknown[]> =
  IsSlider<List> extends true
    ? number
    : keyof Tupled extends keyof List
      ? ValueOfTuple<List>
      : Chosen<OptionValue<List[number]>>;

type ValueOfTuple<Items> = Items extends readonly [number]
  ? number
  : Items extends readonly [number, number, number, readonly number[]]
    ? [number, number]
    : Items extends readonly [boolean, string?]
      ? boolean
      : Items extends readonly string[]
        ? string
        : Loose;

type ValueOf<Given> =
  Given extends Fixed<infer Value>
    ? Loosened<Value>
    : Given extends HTMLElementTagNameMap['shao-btn']
      ? undefined
      : Given extends Element
        ? ValueOfElement<Given>
        : Given extends Date
          ? Date | null
          : Given extends readonly unknown[]
            ? ValueOfList<Given>
            : Given extends { options: infer Options }
              ? Choice<Chosen<OptionIn<Options>>, Given>
              : Given extends { min: unknown }
                ? number
                : Widened<Given, Loose>;

type Widened<Given, Otherwise> = Given extends string
  ? string
  : Given extends number
    ? number
    : Given extends boolean
      ? boolean
      : Otherwise;

/** The arguments of the function of `interact`. */
export type InteractArguments<Given> = string extends keyof Given
  ? Loose
  : Flat<{
      -readonly [Name in keyof Given]: unknown extends Given[Name]
        ? Loose
        : ValueOf<NonNullable<Given[Name]>>;
    }>;

type WithWidget<Given> = {
  [
    Name in keyof Given as [Given[Name]] extends [Fixed<unknown>]
      ? unknown extends Given[Name]
        ? Name
        : never
      : Name
  ]: Given[Name];
};

/** What `kwargs` holds, which is all but the constants. */
export type InteractValues<Given> = InteractArguments<WithWidget<Given>>;

type TagFor<Given, Value> = Given extends { options: unknown }
  ? Given extends { multiple: true }
    ? 'shao-sm'
    : Given extends { multiple?: false; options: unknown }
      ? 'shao-dd'
      : undefined
  : Given extends { min: unknown }
    ? 'shao-is' | 'shao-fs' | ('log' extends keyof Given ? 'shao-fls' : never)
    : keyof Tupled extends keyof Given
      ? undefined
      : Given extends readonly unknown[]
        ? number extends Given['length']
          ? [Value] extends [number]
            ? undefined
            : 'shao-dd'
          : IsSlider<Given> extends true
            ? 'shao-is' | 'shao-fs'
            : 'shao-dd'
        : Given extends string
          ? 'shao-text'
          : Given extends number
            ? 'shao-is' | 'shao-fs'
            : Given extends boolean
              ? 'shao-checkbox'
              : Given extends Date
                ? 'shao-date'
                : undefined;

type WidgetFor<Given, Value = ValueOf<Given>> = Given extends Element
  ? Given extends { observe: unknown }
    ? Given
    : Loose
  : ElementFor<
      TagFor<Given, Value>,
      Given extends { multiple: true } ? Value[keyof Value & number] : Value
    >;

export type InteractComponents<Given> = string extends keyof Given
  ? Record<never, never>
  : Flat<
      {
        -readonly [Name in keyof WithWidget<Given>]: unknown extends WithWidget<Given>[Name]
          ? Loose
          : WidgetFor<NonNullable<WithWidget<Given>[Name]>>;
      } & ('output' extends keyof Given ? unknown : { output: ElementFor<'shao-output'> })
    >;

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
          : Loosened<Given>;

/** The arguments of the function of `bind`. */
export type BindArguments<Given> = string extends keyof Given
  ? Loose
  : Flat<{ -readonly [Name in keyof Given]: Bound<Given[Name]> }>;
