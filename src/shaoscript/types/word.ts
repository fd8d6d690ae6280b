// Takes a word apart, as lexer.ts does.
import type { ALIASES } from '../aliases.js';
import type { LiteralIn } from './literal.js';
import type {
  After,
  Before,
  CharacterOf,
  Containing,
  Digit,
  Letter,
  Quote,
  ReplaceAll,
  Taken,
  Trim,
  Unreadable,
} from './text.js';

/** The texts of the parameters that bear on types. Each is undefined until the word sets it. */
export interface Params<
  Name = unknown,
  Description = unknown,
  Mode = unknown,
  Options = unknown,
  Titles = unknown,
  Numbers = unknown,
> {
  name: Name;
  description: Description;
  mode: Mode;
  options: Options;
  titles: Titles;
  /** The union of those that may hold a number. */
  numbers: Numbers;
}

type OnlyMode<Mode> = Params<undefined, undefined, Mode, undefined, undefined, undefined>;

// `v` is short for `visible`, but may stand for the value.
type Numeric = 'min' | 'max' | 'step' | 'value' | 'visible';

type With<Given extends Params, Property, Text> = Params<
  Property extends 'name' ? Text : Given['name'],
  Property extends 'description' ? Text : Given['description'],
  Property extends 'mode' ? Text : Given['mode'],
  Property extends 'options' ? Text : Given['options'],
  Property extends 'titles' ? Text : Given['titles'],
  Property extends Numeric ? Text | Given['numbers'] : Given['numbers']
>;

export interface WordParts<Head, Given> {
  head: Head;
  params: Given;
}

type Aliases = typeof ALIASES;
type PropertyByAlias = { [Property in keyof Aliases as Aliases[Property][number]]: Property };

type PropertyFor<Key extends string> = Key extends keyof PropertyByAlias
  ? PropertyByAlias[Key]
  : ReplaceAll<ReplaceAll<Key, '_', ''>, '-', ''>;

type HasOnly<Text, Allowed> = Text extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? HasOnly<Rest, Allowed>
    : false
  : true;

type StartsWithKey<Text> = Text extends `${infer Key}=${string}`
  ? Lowercase<Key> extends `${Letter | '_'}${string}`
    ? HasOnly<Lowercase<Key>, Letter | Digit | '_' | '-'>
    : false
  : false;

/** The text before and after the first separator that a key follows. */
type SplitAtKey<
  Text extends string,
  Separator extends string,
  Passed extends string = '',
> = Text extends `${infer Start}${Separator}${infer Rest}`
  ? StartsWithKey<Rest> extends true
    ? Taken<`${Passed}${Start}`, Rest>
    : SplitAtKey<Rest, Separator, `${Passed}${Start}${Separator}`>
  : Taken<`${Passed}${Text}`, ''>;

interface Closers {
  '(': ')';
  '[': ']';
  '{': '}';
}

type CurlyQuote = CharacterOf<'‘’“”„'>;
type Opener = keyof Closers | Quote | CurlyQuote;

/** Whether text has only apostrophes and simple pairs of brackets, as in `Driver's speed (m/s)`. */
type IsPlain<Text extends string, Start extends string = Before<Text, Opener>> =
  After<Text, Start> extends `${infer Mark}${infer Rest}`
    ? Mark extends keyof Closers
      ? Rest extends `${infer Inside}${Closers[Mark]}${infer End}`
        ? Inside extends Containing<Opener | Closers[keyof Closers]>
          ? false
          : IsPlain<End>
        : false
      : Lowercase<Start> extends `${string}${Letter | Digit}`
        ? IsPlain<Rest>
        : false
    : true;

/** A key inside quotes or brackets is only text, so a part must close all that it opens. */
type IsClosed<Text extends string> =
  Text extends Containing<Opener>
    ? LiteralIn<Text> extends Unreadable
      ? IsPlain<Text>
      : true
    : true;

/** `Last` is the text before these parameters, which must be closed if there are any. */
type ReadParams<
  Head,
  Text,
  Found extends Params,
  Last extends string,
> = Text extends `${infer Key}=${infer Rest}`
  ? IsClosed<Last> extends true
    ? SplitAtKey<Rest, '&'> extends Taken<infer Own extends string, infer Others>
      ? ReadParams<Head, Others, With<Found, PropertyFor<Lowercase<Key>>, Trim<Own>>, Trim<Own>>
      : never
    : Unreadable
  : WordParts<Head, Found>;

type Split<Text extends string, Mode> =
  SplitAtKey<Text, '$'> extends Taken<infer Head extends string, infer Rest>
    ? ReadParams<Trim<Head>, Rest, OnlyMode<Mode>, Trim<Head>>
    : never;

export type PartsOf<Word extends string> = Word extends `@${infer Rest}`
  ? Split<Rest, 'interactive'>
  : Word extends `/${infer Rest}`
    ? Split<Rest, 'active'>
    : Split<Word, undefined>;

/** A parameter as text, without the quotes around it. `string` if that cannot be told. */
export type Unquoted<Text> = Text extends `${Quote | CurlyQuote}${string}`
  ? LiteralIn<Text> extends infer Content extends string
    ? Content
    : string
  : Text;
