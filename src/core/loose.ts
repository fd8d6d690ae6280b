// Where types cannot know, they must not stand in the way of a program that is right.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would need a cast at each use
export type Loose = any;

/**
 * `Loose` in place of `unknown`, also for the items of a list and the other keys of `kwargs`, and
 * in place of the content of an empty list or object, which is yet to be filled.
 */
export type Loosened<Value> = unknown extends Value
  ? Loose
  : Value extends unknown[]
    ? unknown[] extends Value
      ? Loose[]
      : Value extends never[]
        ? Loose[]
        : Value
    : Value extends Record<string, unknown>
      ? [keyof Value] extends [never]
        ? Loose
        : unknown extends Value[string]
          ? WithLooseKeys<Value>
          : Value
      : Value;

type WithLooseKeys<Values> = Flat<{
  [Name in keyof Values]: unknown extends Values[Name] ? Loose : Values[Name];
}>;

/** The same object type, which an editor shows by its properties and not by how it was made. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & unknown;

/**
 * `Type`, but `Loose` for as long as `Param` is generic. TypeScript then infers nothing through it,
 * lets generic code use it freely, and does not compare it between two instances of a class.
 */
export type OnceKnown<Type, Param = Type> = [Type, Loose][[Param] extends [unknown] ? 0 : 1];
