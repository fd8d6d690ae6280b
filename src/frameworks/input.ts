// The types behind the generated types of React's, Vue's and Svelte's templates.
import type { ModeDict } from '../dashboard/values.js';
import type { State } from '../dashboard/state/types.js';

type Literal = `[${string}` | `(${string}` | `{${string}`;

/** What a setter takes, given what its getter returns. */
type Settable<T> = T extends Date
  ? Date | `${number}-${number}-${number}`
  : T extends State
    ? object | string
    : T extends ModeDict
      ? Partial<ModeDict>
      : T extends readonly unknown[]
        ? Readonly<T>
        : T extends Record<string, unknown>
          ? // An interface has no index signature, and must do all the same.
            string extends keyof T
            ? object
            : T
          : T;

/** A value as an attribute spells it. */
type Spelled<T> = T extends number | boolean
  ? `${T}`
  : T extends readonly unknown[] | Record<string, unknown>
    ? Literal
    : never;

/** What a template may give a property. `null` and `undefined` mean the default. */
export type PropertyInput<T> = Settable<T> | null | undefined;

/** What a template may give a property that has an attribute: also its text, as in `max="10"`. */
export type AttributeInput<T> = PropertyInput<T> | Spelled<T>;

/** An event as a listener on the element `E` gets it. */
export type EventOn<E, Type> = Type & { readonly currentTarget: E };
