// One word as a component, as head.ts and component.ts read it.
import type { BUILT_IN_WORDS } from '../built-in-words.js';
import type { LiteralIn, OptionIn } from './literal.js';
import type { Widget, WidgetForLiteral } from './notation.js';
import type { Containing, ReplaceAll, Trim, Unreadable } from './text.js';
import type { Params, PartsOf, Unquoted, WordParts } from './word.js';

type BuiltIn = (typeof BUILT_IN_WORDS)[number];
type WordByKeyword = { [Word in BuiltIn as Word['keywords'][number]]: Word };

export interface Component<
  Name = string,
  Tag = string | undefined,
  Option = unknown,
  InKwargs = boolean,
> {
  /** Empty if it has neither a name nor a description. */
  name: Name;
  /** Undefined, or the tag of no element, if it may be a user's word. */
  tag: Tag;
  /** What it chooses among, if it has options. */
  option: Option;
  inKwargs: InKwargs;
}

type Heading<Head> = Head extends `###${string}` ? '###' : Head extends `##${string}` ? '##' : '#';

/** `ss` and `t` each name a heading and another widget. */
type KeywordFor<Keyword, Given extends Params, HasChildren> = Keyword extends 'ss'
  ? Given['options'] extends string
    ? 'selslider'
    : Keyword
  : Keyword extends 't'
    ? HasChildren | Given['titles'] extends false | undefined
      ? Keyword
      : 'tabs'
    : Keyword;

/** Text with a bracket may start list form, or be a literal that is not read here. */
type OtherHead<Head> = Head extends Containing<'['> | `${'(' | '{'}${string}`
  ? Unreadable
  : Widget<Head extends Containing<' ' | ':' | '.' | '!' | '?'> ? 'label' : undefined>;

type WidgetFor<Head extends string, Given extends Params, HasChildren> =
  Lowercase<Head> extends keyof WordByKeyword
    ? Widget<KeywordFor<Lowercase<Head>, Given, HasChildren>>
    : Head extends `#${string}`
      ? Widget<Heading<Head>>
      : LiteralIn<Head> extends Unreadable | string | null
        ? OtherHead<Head>
        : WidgetForLiteral<LiteralIn<Head>, Given['numbers']>;

type NameFrom<Description> = Description extends string
  ? string extends Description
    ? string
    : ReplaceAll<ReplaceAll<Lowercase<Trim<Description>>, ' ', '_'>, '\t', '_'>
  : never;

/** `string` if it cannot be told. `Label` is the description that a literal gives. */
type NameOf<Name, Description, Label> = Name extends '' | undefined
  ? NameFrom<Description extends string ? Description : Label>
  : Name;

/** A user's word in place of a guarded one would be active. */
type IsActiveByDefault<Word> = Word extends { isPassive: true; isGuarded?: undefined }
  ? false
  : true;

type InKwargs<Word, Mode> = Word extends { isAction: true }
  ? false
  : Mode extends undefined | 'None' | 'null'
    ? IsActiveByDefault<Word>
    : Lowercase<Mode & string> extends 'passive'
      ? false
      : true;

/** A parameter overrides the options of a literal. */
type OptionOf<Text, FromLiteral> = OptionIn<Text extends string ? LiteralIn<Text> : FromLiteral>;

type WordFor<Keyword> = Keyword extends keyof WordByKeyword ? WordByKeyword[Keyword] : undefined;

/** Types cannot see whether `defineWord` has taken a guarded keyword, so its tag is of no element. */
type TagOf<Word> = Word extends { keywords: { 0: infer First extends string } }
  ? Word extends { isGuarded: true }
    ? `guarded ${First}`
    : `shao-${First}`
  : undefined;

type Finish<Head, Given extends Params> =
  Head extends Widget<infer Keyword, infer Options, infer Label>
    ? Named<
        NameOf<Unquoted<Given['name']>, Unquoted<Given['description']>, Label>,
        TagOf<WordFor<Keyword>>,
        OptionOf<Given['options'], Options>,
        InKwargs<WordFor<Keyword>, Unquoted<Given['mode']>>
      >
    : Unreadable;

type Named<Name, Tag, Option, InKwargs> = string extends Name
  ? Unreadable
  : Component<Name, Tag, Option, InKwargs>;

export type ComponentFor<Word extends string, HasChildren> =
  PartsOf<Word> extends WordParts<infer Head extends string, infer Given extends Params>
    ? Finish<WidgetFor<Head, Given, HasChildren>, Given>
    : Unreadable;

export type BoxTag = TagOf<Extract<BuiltIn, { box: true }>>;

/** The tags whose value is read in this way. A guarded word may be a user's, with any value. */
export type TagReading<Reading> = TagOf<
  Exclude<Extract<BuiltIn, { value: Reading }>, { isGuarded: true }>
>;
