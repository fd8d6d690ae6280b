// Literals, as literal.ts reads them. Text, booleans and None stand for themselves.
import type {
  After,
  Before,
  Containing,
  Quote,
  Taken,
  Trim,
  TrimStart,
  Unreadable,
} from './text.js';

/** A number as it is written, since `1.` makes a float slider. */
export interface Numeral<Text extends string = string> {
  written: Text;
}

export interface Sequence<Items = unknown[], Closer = ')' | ']'> {
  items: Items;
  closer: Closer;
}

export type Tuple<Items> = Sequence<Items, ')'>;
export type List<Items> = Sequence<Items, ']'>;

export interface Dict<Value = unknown> {
  value: Value;
}

interface Constants {
  True: true;
  true: true;
  False: false;
  false: false;
  None: null;
  null: null;
}

// The types below that read a part of a text give `Taken` or `Unreadable`.

type Atom<Text extends string, Rest> = Text extends keyof Constants
  ? Taken<Constants[Text], Rest>
  : Lowercase<Text> extends Containing<'x' | 'o' | 'b'>
    ? Unreadable
    : Text extends `${number}`
      ? Taken<Numeral<Text>, Rest>
      : Unreadable;

/** Escapes are not decoded, so a string that has one is any string. */
type QuotedBy<Closer extends string, Text> = Text extends `${infer Content}${Closer}${infer Rest}`
  ? Content extends `${string}\\`
    ? Unreadable
    : Taken<Content extends Containing<'\\'> ? string : Content, Rest>
  : Unreadable;

/** It is the comma that makes a tuple of one item: `(5)` is 5. */
type WithLast<Found extends unknown[], Item, Closer> = Found['length'] | Closer extends 0 | ')'
  ? Item
  : Sequence<[...Found, Item], Closer>;

type Items<Text extends string, Closer extends string, Found extends unknown[] = []> =
  TrimStart<Text> extends `${Closer}${infer Rest}`
    ? Taken<Sequence<Found, Closer>, Rest>
    : Next<Text> extends Taken<infer Item, infer Rest extends string>
      ? TrimStart<Rest> extends `,${infer More}`
        ? Items<More, Closer, [...Found, Item]>
        : TrimStart<Rest> extends `${Closer}${infer End}`
          ? Taken<WithLast<Found, Item, Closer>, End>
          : Unreadable
      : Unreadable;

type Entries<Text extends string, Values = never> =
  TrimStart<Text> extends `}${infer Rest}`
    ? Taken<Dict<Values>, Rest>
    : Entry<Text> extends Taken<infer Value, infer Rest extends string>
      ? Entries<TrimStart<Rest> extends `,${infer More}` ? More : Rest, Values | Value>
      : Unreadable;

type Entry<Text extends string> =
  Next<Text> extends Taken<unknown, infer Rest extends string>
    ? TrimStart<Rest> extends `:${infer Value}`
      ? Next<Value>
      : Unreadable
    : Unreadable;

// Cut at the comma first. What is left is short, and TypeScript has often seen it before.
type AtomText<Text extends string> = Before<Before<Text, ','>, ':' | ')' | ']' | '}'>;

type Next<Text extends string> =
  TrimStart<Text> extends `${infer First}${infer Rest}`
    ? First extends Quote
      ? QuotedBy<First, Rest>
      : First extends '(' | '['
        ? Items<Rest, First extends '(' ? ')' : ']'>
        : First extends '{'
          ? Entries<Rest>
          : Atom<Trim<AtomText<Text>>, After<Text, AtomText<Text>>>
    : Unreadable;

/** The literal that the whole of a trimmed text is. */
export type LiteralIn<Text extends string> =
  Next<Text> extends Taken<infer Literal, ''> ? Literal : Unreadable;

export type LabelledPair<Value = unknown> = Sequence<[string, Value]>;

/** A list or a dict as a value is `unknown`. */
type ValueOf<Literal> =
  Literal extends Numeral<`${infer Value extends number}`>
    ? Value
    : Literal extends string | boolean | null
      ? Literal
      : unknown;

type OptionValue<Item> = Item extends LabelledPair<infer Value> ? ValueOf<Value> : ValueOf<Item>;

/** The union of the values that options offer. `unknown` if they cannot be read, or are yet to come. */
export type OptionIn<Options> = Options extends Sequence<[]> | Dict<never>
  ? unknown
  : Options extends Sequence<(infer Item)[]>
    ? OptionValue<Item>
    : Options extends Dict<infer Value>
      ? ValueOf<Value>
      : unknown;
