// A script in outline form, as outline.ts reads it.
import type { BoxTag, Component, ComponentFor } from './component.js';
import type { CharacterOf, Containing, Space, Trim, TrimStart, Unreadable } from './text.js';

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

// TypeScript gives an error after 1,000 rounds of a loop. A round of ours takes a line, or at least
// one character of it, so a script is read only if it has under 900 lines of under 900 characters.
type IsShort<Line, Tens extends 0[] = []> = Tens['length'] extends 90
  ? false
  : Line extends `${string}${string}${string}${string}${string}${string}${string}${string}${string}${string}${infer Rest}`
    ? IsShort<Rest, [...Tens, 0]>
    : true;

/** The lines that hold a word. Past the limits there are none. */
type WordLines<
  Text,
  Lines extends string[] = [],
  Count extends 0[] = [],
> = Text extends `${infer Line}\n${infer Rest}`
  ? [IsShort<Line>, Count['length']] extends [false, number] | [boolean, 900]
    ? []
    : WordLines<
        Rest,
        TrimStart<Line> extends '' | `//${string}` ? Lines : [...Lines, Line],
        [...Count, 0]
      >
  : Lines;

/** Empty for a source that is not one plain text. */
type LinesOf<Source> =
  true extends IsOneText<Source>
    ? Source extends Containing<OddSpace>
      ? []
      : WordLines<`${Source & string}\n`>
    : [];

type IndentOf<Line extends string> = Line extends `${infer Indent}${TrimStart<Line>}`
  ? Indent
  : never;

type IsUnder<Line, Parent extends string> = Line extends `${IndentOf<Parent>}${Space}${string}`
  ? true
  : false;

type HasChildren<Line extends string, Below extends string[]> = IsUnder<Below[0], Line>;

type Read<Lines, Found = never> = Lines extends [
  infer Line extends string,
  ...infer Below extends string[],
]
  ? Read<Below, Found | ComponentFor<Trim<Line>, HasChildren<Line, Below>>>
  : Found;

/** The union of a script's components, or `never` if any of it cannot be read. */
export type ComponentsIn<Source> =
  Read<LinesOf<Source>> extends infer Found ? (Unreadable extends Found ? never : Found) : never;

export type IsReadable<Source> = [ComponentsIn<Source>] extends [never] ? false : true;

/** The first word, if it holds all the others. Several top-level words make a column. */
export type RootOf<Source> = [ComponentsIn<Source>] extends [never]
  ? never
  : LinesOf<Source> extends [infer First extends string, ...infer Below extends string[]]
    ? ComponentFor<Trim<First>, HasChildren<First, Below>> extends infer Root
      ? Below extends []
        ? Root
        : [Root, HasChildren<First, Below>, Below[number]] extends [
              { tag: BoxTag },
              true,
              `${IndentOf<Below[0] & string>}${string}`,
            ]
          ? Root
          : Component<'', 'shao-col'>
      : never
    : never;
