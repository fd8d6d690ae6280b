// One word as a component, as head.ts and component.ts read it.
import type { BUILT_IN_WORDS } from '../built-in-words.js';
import type { LiteralIn, OptionIn } from './literal.js';
import type { Widget, WidgetForLiteral } from './notation.js';
import type { Containing, ReplaceAll, Trim, Unreadable } from './text.js';
import type { Param, Params, PartsOf, Unquoted, WordParts } from './word.js';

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
  /** Undefined if it may be a user's word. */
  tag: Tag;
  /** What it chooses among, if it has options. */
  option: Option;
  inKwargs: InKwargs;
}

type Heading<Head> = Head extends `###${string}` ? '###' : Head extends `##${string}` ? '##' : '#';

type Sets<Given extends Params, Property> = Property extends Given[number][0] ? true : false;

/** `ss` and `t` each name a heading and another widget. */
type KeywordFor<Keyword, Given extends Params, HasChildren> = Keyword extends 'ss'
  ? true extends Sets<Given, 'options'>
    ? 'selslider'
    : Keyword
  : Keyword extends 't'
    ? true extends HasChildren | Sets<Given, 'titles'>
      ? 'tabs'
      : Keyword
    : Keyword;

// `v` is short for `visible`, but may stand for the value.
type NumbersIn<Given extends Params> = Extract<
  Given[number],
  ['min' | 'max' | 'step' | 'value' | 'visible', string]
>[1];

/** Text with a bracket may start list form, or be a literal that is not read here. */
type OtherHead<Head> = Head extends Containing<'['> | `${'(' | '{'}${string}`
  ? Unreadable
  : Widget<Head extends Containing<' '> ? 'label' : undefined>;

type WidgetFor<Head extends string, Given extends Params, HasChildren> =
  Lowercase<Head> extends keyof WordByKeyword
    ? Widget<KeywordFor<Lowercase<Head>, Given, HasChildren>>
    : Head extends `#${string}`
      ? Widget<Heading<Head>>
      : LiteralIn<Head> extends Unreadable | string | null
        ? OtherHead<Head>
        : WidgetForLiteral<LiteralIn<Head>, NumbersIn<Given>>;

/** `string` if it cannot be told. */
type NameOf<Name, Description> = Name extends ''
  ? Description extends string
    ? string extends Description
      ? string
      : ReplaceAll<ReplaceAll<Lowercase<Trim<Description>>, ' ', '_'>, '\t', '_'>
    : never
  : Name;

type InKwargs<Word, Mode> = Word extends { isAction: true }
  ? false
  : Lowercase<Mode & string> extends 'passive'
    ? false
    : [Mode, Word] extends ['', { isPassive: true }]
      ? false
      : true;

type WordFor<Keyword> = Keyword extends keyof WordByKeyword ? WordByKeyword[Keyword] : undefined;
type TagOf<Word> = Word extends BuiltIn ? `shao-${Word['keywords'][0]}` : undefined;

/** A parameter overrides what the literal sets. */
type Finish<Head, Given extends Params> =
  Head extends Widget<infer Keyword, infer Options, infer Label>
    ? Component<
        NameOf<
          Unquoted<Param<Given, 'name'>>,
          true extends Sets<Given, 'description'> ? Unquoted<Param<Given, 'description'>> : Label
        >,
        TagOf<WordFor<Keyword>>,
        OptionIn<
          true extends Sets<Given, 'options'>
            ? LiteralIn<Param<Given, 'options'> & string>
            : Options
        >,
        InKwargs<WordFor<Keyword>, Unquoted<Param<Given, 'mode'>>>
      >
    : Unreadable;

type IfNameIsKnown<Read> = Read extends { name: infer Name }
  ? string extends Name
    ? Unreadable
    : Read
  : Unreadable;

export type ComponentFor<Word extends string, HasChildren> =
  PartsOf<Word> extends WordParts<infer Head, infer Given>
    ? IfNameIsKnown<Finish<WidgetFor<Head, Given, HasChildren>, Given>>
    : Unreadable;

export type BoxTag = TagOf<Extract<BuiltIn, { box: true }>>;

/** The tags whose value is read in this way. */
export type TagReading<Reading> = TagOf<Extract<BuiltIn, { value: Reading }>>;
