// Takes a word apart, as lexer.ts does.
import type { ALIASES } from '../keys.js';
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
  Trim,
  Unreadable,
} from './text.js';

/** The properties that a word sets, each with its text, last first. */
export type Params = [property: string, text: string][];

export interface WordParts<Head extends string = string, Given extends Params = Params> {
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
    ? [`${Passed}${Start}`, Rest]
    : SplitAtKey<Rest, Separator, `${Passed}${Start}${Separator}`>
  : [`${Passed}${Text}`];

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

type ReadParams<Text, Found extends Params = []> = Text extends `${infer Key}=${infer Rest}`
  ? SplitAtKey<Rest, '&'> extends [infer Own extends string, ...infer More]
    ? [[PropertyFor<Lowercase<Key>>, Trim<Own>], ...Found] extends infer All extends Params
      ? More extends [infer Others]
        ? IsClosed<Trim<Own>> extends true
          ? ReadParams<Others, All>
          : Unreadable
        : All
      : never
    : never
  : never;

type WithParams<Head extends string, Given> = [IsClosed<Head>, Given] extends [
  true,
  infer Read extends Params,
]
  ? WordParts<Head, Read>
  : Unreadable;

type Split<Text extends string, Mode extends Params> =
  SplitAtKey<Text, '$'> extends [infer Head extends string, infer Rest]
    ? WithParams<Trim<Head>, ReadParams<Rest, Mode>>
    : WordParts<Trim<Text>, Mode>;

/** A mode's mark counts as the first parameter. */
export type PartsOf<Word extends string> = Word extends `@${infer Rest}`
  ? Split<Rest, [['mode', 'interactive']]>
  : Word extends `/${infer Rest}`
    ? Split<Rest, [['mode', 'active']]>
    : Split<Word, []>;

/** The text that was last given for a property. */
export type Param<Given, Property, Otherwise = ''> = Given extends [
  [infer Own, infer Text],
  ...infer Others,
]
  ? Own extends Property
    ? Text
    : Param<Others, Property, Otherwise>
  : Otherwise;

/** A parameter as text, without the quotes around it. `string` if that cannot be told. */
export type Unquoted<Text> = Text extends `${Quote | CurlyQuote}${string}`
  ? LiteralIn<Text> extends infer Content extends string
    ? Content
    : string
  : Text;
