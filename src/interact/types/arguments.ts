// The type of the argument that each abbreviation of `interact` gives.
import type { Flat, Loose, Loosened, OnceKnown } from '../../core/loose.js';
import type { ValueIn } from '../../dashboard/inferred.js';
import type { Tupled } from '../../shaoscript/tuple.js';
import type { Fixed } from '../abbreviations.js';

export type Anything = NonNullable<unknown> | null | undefined;

// A constraint that names a literal or a tuple makes TypeScript keep those that it is given, so
// `['a', 'b']` is no `string[]`. Unlike `const`, this leaves objects among the options as they are.
type Literal = '' | 0 | true | Anything;
type Literals = readonly [] | readonly (Literal | readonly [string, Literal])[];

/** Editors offer these keys. Any other value is let through, and is judged when the program runs. */
type Settings =
  | { min: number; max: number; step?: number; value?: number; log?: boolean; label?: string }
  | {
      options: Literals | Record<string, Literal>;
      value?: unknown;
      multiple?: true;
      label?: string;
    };

export type Abbreviations = Record<string, Literals | Settings | Anything>;

/** A native control gives a value by its `type`, and a switch may give `checked`. */
export type ValueOfElement<Given> = Given extends { checked: unknown } | HTMLSelectElement
  ? Loose
  : ValueIn<Given>;

/** Unless it is written in place, a `[label, value]` pair has the type of any other list with text. */
type OptionValue<Option> = Option extends readonly [string, Loose]
  ? Option[1]
  : Option extends readonly (infer Item)[]
    ? [2, string] extends [Option['length'], Item]
      ? Loose
      : Option
    : Option;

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
export type IsSlider<List extends readonly unknown[]> = List extends readonly number[]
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

export type ValueOf<Given> =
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
                : Widened<Given>;

type Widened<Given> = Given extends string
  ? string
  : Given extends number
    ? number
    : Given extends boolean
      ? boolean
      : Loose;

/** The arguments of the function of `interact`. */
export type InteractArguments<Given> = string extends keyof Given
  ? Loose
  : Flat<{
      -readonly [Name in keyof Given]: unknown extends Given[Name]
        ? Loose
        : ValueOf<NonNullable<Given[Name]>>;
    }>;
