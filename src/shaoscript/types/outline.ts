// A script in outline form, as outline.ts reads it.
import type { BoxTag, Component, ComponentFor } from './component.js';
import type { CharacterOf, Containing, Space, Taken, Trim, TrimStart, Unreadable } from './text.js';

/** The parser takes these for spaces or line ends, and `Trim` does not. */
type OddSpace =
  CharacterOf<'\r\v\f\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'>;

type IsUnion<Type, All = Type> = Type extends unknown
  ? [All] extends [Type]
    ? false
    : true
  : never;

/** Whether it is one known text: not `string`, a template with a gap in it, or a choice of texts. */
type IsOneText<Source> = [Source] extends [string]
  ? Record<never, never> extends Record<Source, true>
    ? false
    : true extends IsUnion<Source>
      ? false
      : true
  : false;

type Tenfold<Text extends string> =
  `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;

// TypeScript gives an error after 1,000 rounds of a loop. A round of ours takes a line, or at least
// a character of one, so a script is read only if it has under 900 lines of under 900 characters.
// The loops that check this count down by dropping a dot.
type Ninety = Tenfold<'.........'>;

type IsShort<Line, Dots = Ninety> = Dots extends `.${infer Fewer}`
  ? Line extends `${string}${string}${string}${string}${string}${string}${string}${string}${string}${string}${infer Rest}`
    ? IsShort<Rest, Fewer>
    : true
  : false;

type IsWithinLimits<Text, Dots = Tenfold<Ninety>> = Text extends `${infer Line}\n${infer Rest}`
  ? Dots extends `.${infer Fewer}`
    ? IsShort<Line> extends true
      ? IsWithinLimits<Rest, Fewer>
      : false
    : false
  : true;

/** The source with a last line end. Empty if it is not one plain text within the limits. */
type TextOf<Source> =
  true extends IsOneText<Source>
    ? Source extends Containing<OddSpace>
      ? ''
      : IsWithinLimits<`${Source & string}\n`> extends true
        ? `${Source & string}\n`
        : ''
    : '';

/** The next line that holds a word, or undefined. */
type NextLine<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? TrimStart<Line> extends '' | `//${string}`
    ? NextLine<Rest>
    : Taken<Line, Rest>
  : undefined;

type IndentOf<Line extends string> = Line extends `${infer Indent}${TrimStart<Line>}`
  ? Indent
  : never;

/** The indent of the line below, if that is a child of this one. Otherwise undefined. */
type ChildIndent<Line extends string, Below> =
  NextLine<Below> extends Taken<infer Next extends string, unknown>
    ? Next extends `${IndentOf<Line>}${Space}${string}`
      ? IndentOf<Next>
      : undefined
    : undefined;

type ComponentAt<Line extends string, Below> = ComponentFor<
  Trim<Line>,
  ChildIndent<Line, Below> extends string ? true : false
>;

type Read<Text, Found = never> =
  NextLine<Text> extends Taken<infer Line extends string, infer Below>
    ? Read<Below, Found | ComponentAt<Line, Below>>
    : Unreadable extends Found
      ? never
      : Found;

/** The union of a script's components, or `never` if any of it cannot be read. */
export type ComponentsIn<Source> = Read<TextOf<Source>>;

export type IsReadable<Source> = [ComponentsIn<Source>] extends [never] ? false : true;

type AreAllIndented<Text, Indent> =
  NextLine<Text> extends Taken<infer Line, infer Below>
    ? Line extends `${Indent & string}${string}`
      ? AreAllIndented<Below, Indent>
      : false
    : true;

/** Several top-level words make a column. */
type Root<First, Below, Indent> =
  NextLine<Below> extends undefined
    ? First
    : [First, Indent, AreAllIndented<Below, Indent>] extends [{ tag: BoxTag }, string, true]
      ? First
      : Component<'', 'shao-col'>;

/** The component that holds all the others, or `never` if the script cannot be read. */
export type RootOf<Source> =
  IsReadable<Source> extends true
    ? NextLine<TextOf<Source>> extends Taken<infer Line extends string, infer Below>
      ? Root<ComponentAt<Line, Below>, Below, ChildIndent<Line, Below>>
      : never
    : never;
