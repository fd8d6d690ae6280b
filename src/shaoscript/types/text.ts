// This folder reads a script's text as a type, by the rules of the parser beside it. It reads the
// common part of the language, and gives `Unreadable` wherever it is not sure.

export interface Unreadable {
  unreadable: true;
}

export type Space = ' ' | '\t';
export type Quote = "'" | '"';

export type CharacterOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharacterOf<Rest, Found | First>
  : Found;

export type Digit = CharacterOf<'0123456789'>;
export type Letter = CharacterOf<'abcdefghijklmnopqrstuvwxyz'>;

export type Containing<Part extends string> = `${string}${Part}${string}`;

export type TrimStart<Text extends string> = Text extends `${Space}${infer Rest}`
  ? TrimStart<Rest>
  : Text;

export type Trim<Text extends string> = Text extends `${infer Rest}${Space}`
  ? Trim<Rest>
  : TrimStart<Text>;

/** The text up to the first of these characters, or all of it. */
export type Before<
  Text extends string,
  Stop extends string,
> = Text extends `${infer Start}${Stop}${string}` ? Exclude<Start, Containing<Stop>> : Text;

export type After<Text extends string, Start extends string> = Text extends `${Start}${infer Rest}`
  ? Rest
  : never;

export type ReplaceAll<
  Text extends string,
  Old extends string,
  New extends string,
  Done extends string = '',
> = Text extends `${infer Start}${Old}${infer Rest}`
  ? ReplaceAll<Rest, Old, New, `${Done}${Start}${New}`>
  : `${Done}${Text}`;

/** What has been read, and the text after it. It is no tuple, since those are slow to take apart. */
export interface Taken<Part, Rest> {
  part: Part;
  rest: Rest;
}
