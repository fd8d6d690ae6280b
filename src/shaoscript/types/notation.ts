// Object notation, as notation.ts reads it.
import type { Dict, LabelledPair, List, Numeral, Sequence, Tuple } from './literal.js';
import type { Containing, Digit, Unreadable } from './text.js';

/** A keyword, with what a literal sets on it. */
export interface Widget<Keyword = string, Options = unknown, Description = ''> {
  keyword: Keyword;
  options: Options;
  description: Description;
}

type AsFloat = Containing<'.' | `${Digit}e` | `${Digit}E`>;

type WrittenIn<Literal> =
  Literal extends Numeral<infer Text>
    ? Text
    : Literal extends Sequence<(infer Item)[]>
      ? WrittenIn<Item>
      : never;

type HasFloat<Texts> = [Extract<Texts, AsFloat>] extends [never] ? false : true;

/** A float elsewhere than in `Value` counts only if it has a fraction, so then it may be either. */
type Numeric<Int, Float, Value, Texts> = Widget<
  HasFloat<WrittenIn<Value>> extends true ? Float : HasFloat<Texts> extends true ? Int | Float : Int
>;

type N = Numeral;
type Pair = Sequence<[N, N]>;

type NumericWidget<Literal, Texts> = Literal extends N | Tuple<[N, N?, N?]>
  ? Numeric<'is', 'fs', Literal, Texts>
  : Literal extends Tuple<[N, N, N, infer Value extends N]>
    ? Numeric<'is', 'fs', Value, Texts>
    : Literal extends Tuple<[N, N, N, infer Value extends Pair]>
      ? Numeric<'ir', 'fr', Value, Texts>
      : Literal extends Tuple<[infer Value extends Tuple<[N, N]>, N?, N?, N?]>
        ? Numeric<'ir', 'fr', Value, Texts>
        : Literal extends List<[infer Value extends N] | [N, N, infer Value extends N]>
          ? Numeric<'it', 'ft', Value, Texts>
          : BooleanWidget<Literal>;

type BooleanWidget<Literal> = Literal extends boolean
  ? Widget<'checkbox'>
  : Literal extends Sequence<[boolean, ...infer Label extends [string?]], infer Closer>
    ? Widget<
        Closer extends ')' ? 'checkbox' : 'tog',
        unknown,
        Label extends [infer Text] ? Text : ''
      >
    : Literal extends List<[Sequence<[boolean]>]>
      ? Widget<'valid'>
      : SelectionWidget<Literal>;

/** `[('a',1),('b',2)]` is labelled options, but `[['a','b'],['a','b']]` is options and a selection. */
type AreLabelled<Items> = Items extends [LabelledPair<infer First>, LabelledPair<infer Second>]
  ? [Extract<First | Second, string>] extends [never]
    ? true
    : false
  : Items extends [LabelledPair, LabelledPair, ...LabelledPair[]]
    ? true
    : false;

/** One string in a list may be list form, as in `['fs']`. */
type AreFlat<Items extends unknown[]> = Items extends [string]
  ? false
  : [Extract<Items[number], string>] extends [never]
    ? false
    : [Extract<Items[number], Sequence>] extends [never]
      ? true
      : false;

type SelectionWidget<Literal> = Literal extends Dict
  ? Widget<'dd', Literal>
  : Literal extends Sequence<infer Items extends unknown[], infer Closer>
    ? true extends AreLabelled<Items>
      ? Widget<'dd', Literal>
      : Items extends [infer Options extends Sequence | Dict, unknown?]
        ? Widget<Closer extends ')' ? 'dd' : 'sm', Options>
        : true extends AreFlat<Items>
          ? Widget<'dd', Literal>
          : Unreadable
    : Unreadable;

/** `Numbers` are the texts of the word's numeric parameters. */
export type WidgetForLiteral<Literal, Numbers> = NumericWidget<
  Literal,
  Numbers | WrittenIn<Literal>
>;
