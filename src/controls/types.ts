// The type of a spec for an object, and the types of the values that it gives.
import type { Flat, Loose } from '../core/loose.js';

interface CommonSettings {
  /** A shaoscript word, such as `'color'` or `'value_graph$max=120'`. */
  widget?: string;
  /** Shown in place of the property's name. */
  label?: string;
  tooltip?: string;
  disabled?: boolean;
  /** A condition on another row, by its dotted path: `name`, `!name` or `name:value`. */
  showIf?: string;
  enableIf?: string;
}

interface NumberSettings {
  min?: number;
  max?: number;
  step?: number;
  log?: boolean;
}

type Choices<Value> =
  readonly (Value | readonly [label: string, value: Value])[] | { readonly [label: string]: Value };

/** A list that is not written in place is a `number[]`, so its length is not checked. */
type Bounds = readonly number[];

type Vector = ArrayLike<number> | { x: number; y: number };
type Color = { r: number; g: number; b: number } | { getHex(): number };
type Callable = (...args: never[]) => unknown;

type Settings<Value> = CommonSettings &
  ([Value] extends [number | Vector | Color]
    ? NumberSettings
    : [Value] extends [Date]
      ? { min?: Date | string; max?: Date | string }
      : unknown) & {
    options?: Choices<Widened<Value extends readonly (infer Item)[] ? Item | Value : Value>>;
    multiple?: boolean;
  };

/** Options that are not written in place have lost their literal types. */
type Widened<Value> = Value extends string ? string : Value extends number ? number : Value;

type Entry<Value> = unknown extends Value
  ? Loose
  : | boolean
    | string
    | Settings<NonNullable<Value>>
    | ([NonNullable<Value>] extends [number | Vector] ? Bounds : never)
    | ([NonNullable<Value>] extends [number]
        ? never
        : Extract<Choices<Widened<Value>>, readonly unknown[]>)
    | (NonNullable<Value> extends Date | Callable | string | number | boolean
        ? never
        : ControlsSpec<NonNullable<Value>>);

/** For each property to show: `true`, `[min, max, step?]`, a shaoscript word, settings, or a folder's spec. */
export type ControlsSpec<Target> = Target extends readonly (infer Item)[]
  ? { readonly [index: number]: Entry<Item> }
  : { readonly [Key in keyof Target]?: Entry<Target[Key]> };

type SettingKey = keyof CommonSettings | keyof NumberSettings | 'options' | 'multiple';
type KeyOf<Target> = Target extends readonly unknown[] ? number | `${number}` : keyof Target;
type ValueAt<Target, Key> = Target extends readonly (infer Item)[]
  ? Item
  : Key extends keyof Target
    ? Target[Key]
    : never;

/** Whether an entry is a folder's spec: an object, with a key that is the property's or no setting. */
type IsFolder<Value, Given> = Given extends readonly unknown[] | string | boolean
  ? false
  : Value extends Date | Callable | string | number | boolean
    ? false
    : [Exclude<keyof Given, Exclude<SettingKey, KeyOf<Value>>>] extends [never]
      ? false
      : true;

type CheckedEntry<Value, Given> = unknown extends Value
  ? unknown
  : Given extends readonly unknown[] | string | boolean
    ? unknown
    : true extends IsFolder<NonNullable<Value>, Given>
      ? Checked<NonNullable<Value>, Given>
      : { [Key in Exclude<keyof Given, keyof Settings<NonNullable<Value>>>]: never };

/** Refuses keys that the object lacks, which TypeScript lets through where it infers a type. */
export type Checked<Target, Given> = unknown extends Target
  ? unknown
  : {
      [Key in keyof Given]: Key extends KeyOf<Target>
        ? CheckedEntry<ValueAt<Target, Key>, Given[Key]>
        : never;
    };

type NamesColor<Key> =
  Lowercase<Key & string> extends `${string}${'color' | 'colour'}${'' | number}` ? true : false;

/** The value of the widget that `true` or some settings give. Loose where that depends on the value. */
type Inferred<Key, Value> = Value extends Color
  ? string
  : Value extends Date
    ? Date | null
    : Value extends string | boolean
      ? Value
      : NamesColor<Key> extends true
        ? Loose
        : Value extends number
          ? Value
          : Value extends Vector | readonly unknown[]
            ? Loose
            : ControlValues<Value, undefined>;

type ValueOf<Key, Value, Given> = unknown extends Value
  ? Loose
  : Given extends string | { widget: string }
    ? true extends IsFolder<NonNullable<Value>, Given>
      ? ControlValues<NonNullable<Value>, Given>
      : Loose
    : true extends IsFolder<NonNullable<Value>, Given>
      ? ControlValues<NonNullable<Value>, Given>
      : Given extends { options: unknown }
        ? Value
        : Given extends readonly (infer Item)[]
          ? [Item] extends [number]
            ? Inferred<Key, NonNullable<Value>>
            : Value
          : Inferred<Key, NonNullable<Value>>;

/** The `kwargs` of `controls`: the widgets' values in the shape of the spec. Buttons have none. */
export type ControlValues<Target, Given> = unknown extends Target
  ? Loose
  : [Given] extends [undefined]
    ? Flat<{
        -readonly [Key in keyof Target as Target[Key] extends Callable ? never : Key]: ValueOf<
          Key,
          Target[Key],
          true
        >;
      }>
    : Flat<{
        -readonly [
          Key in keyof Given as Given[Key] extends false
            ? never
            : [ValueAt<Target, Key>] extends [Callable]
              ? unknown extends ValueAt<Target, Key>
                ? Key
                : never
              : Key
        ]: ValueOf<Key, ValueAt<Target, Key>, Given[Key]>;
      }>;
