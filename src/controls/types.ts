// The type of a spec for an object, and the types of the values that it gives.
import type { Flat, Loose } from '../core/loose.js';
import type { ShaoDashboard } from '../dashboard/dashboard.js';
import type { KwargsOf } from '../dashboard/typed.js';
import type { Listening } from '../elements/base/change-listeners.js';
import type { Observer } from '../elements/base/component.js';
import type { Change } from '../elements/base/member.js';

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

type OptionList<Value> = readonly (Value | readonly [label: string, value: Value])[];
type Choices<Value> = OptionList<Value> | { readonly [label: string]: Value };

/** A list that is not written in place is a `number[]`, so its length is not checked. */
type Bounds = readonly number[];

type Vector = ArrayLike<number> | { x: number; y: number };
type Color = { r: number; g: number; b: number } | { getHex(): number };
type Callable = (...args: never[]) => unknown;

/** What is never a folder. */
type Plain = Date | Callable | string | number | boolean;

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

/** Bounds for a number or a vector, and options for anything but a number. */
type List<Value> =
  | ([NonNullable<Value>] extends [number | Vector] ? Bounds : never)
  | ([NonNullable<Value>] extends [number] ? never : OptionList<Widened<Value>>);

type Entry<Value> = unknown extends Value
  ? Loose
  : | boolean
    | string
    | List<Value>
    | Settings<NonNullable<Value>>
    | (NonNullable<Value> extends Plain ? never : ControlsSpec<NonNullable<Value>>);

/** For each property to show: `true`, `[min, max, step?]`, a shaoscript word, settings, or a folder's spec. */
export type ControlsSpec<Target> = Target extends readonly (infer Item)[]
  ? { readonly [index: number]: Entry<Item> }
  : { readonly [Key in keyof Target]?: Entry<Target[Key]> };

type SettingKey = keyof CommonSettings | keyof NumberSettings | 'options' | 'multiple';
type FolderKey = 'label' | 'tooltip' | 'showIf' | 'enableIf';
type KeyOf<Target> = Target extends readonly unknown[] ? number | `${number}` : keyof Target;
type ValueAt<Target, Key> = Target extends readonly (infer Item)[]
  ? Item
  : Key extends keyof Target
    ? Target[Key]
    : never;

/** A vector's methods `min` and `max` do not count. */
type NamesProperty<Value, Key> = Key extends SettingKey
  ? Value extends { x: number; y: number } | Color
    ? false
    : Key extends KeyOf<Value>
      ? true
      : false
  : true;

/** TypeScript shows this name in its error. */
interface NoSuchKey<Key> {
  noSuchKey: Key;
}

/** Whether an entry is a folder's spec: an object, with a key that is the property's or no setting. */
type IsFolder<Value, Given> = Given extends readonly unknown[] | string | boolean
  ? false
  : Value extends Plain
    ? false
    : NamesProperty<Value, keyof Given>;

type CheckedEntry<Value, Given> = unknown extends Value
  ? unknown
  : Given extends string | boolean
    ? unknown
    : Given extends readonly unknown[]
      ? List<Value>
      : true extends IsFolder<NonNullable<Value>, Given>
        ? Checked<NonNullable<Value>, Given>
        : { [Key in Exclude<keyof Given, keyof Settings<NonNullable<Value>>>]: NoSuchKey<Key> };

/**
 * Refuses keys that the object lacks, which TypeScript lets through where it infers a type. An
 * object with a method that is written in place has no keys in TypeScript's first pass.
 */
export type Checked<Target, Given> = [keyof Target] extends [never]
  ? unknown
  : {
      [Key in keyof Given]: Key extends KeyOf<Target>
        ? CheckedEntry<ValueAt<Target, Key>, Given[Key]>
        : Key extends FolderKey
          ? string
          : NoSuchKey<Key>;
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
  : true extends IsFolder<NonNullable<Value>, Given>
    ? ControlValues<NonNullable<Value>, Given>
    : Given extends string | { widget: string }
      ? Loose
      : Given extends { options: unknown } | readonly (string | boolean | object)[]
        ? Value
        : Inferred<Key, NonNullable<Value>>;

/** The `kwargs` of `controls`: the widgets' values in the shape of the spec. Buttons have none. */
export type ControlValues<Target, Given> = unknown extends Target
  ? Record<string, Loose>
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

/** Changes are named by their dotted paths, which are no keys of `kwargs`. */
interface HearingPaths {
  observe(observer: Observer<Loose>): () => void;
  addEventListener: Listening<HTMLElement, Change<Loose>>;
  removeEventListener: Listening<HTMLElement, Change<Loose>>;
}

/** Which widget a row has depends on its value. */
export interface AnyRow extends HTMLElement {
  observe(observer: Observer<Loose>): () => void;
  [member: string]: Loose;
}

/** The dotted paths of a spec, four levels deep. Settings add a few that no row has. */
type Paths<Given, Depth extends string = '....'> = Given extends readonly unknown[] | Plain
  ? never
  : Depth extends `.${infer Rest}`
    ? { [Key in keyof Given & string]: Key | `${Key}.${Paths<Given[Key], Rest>}` }[keyof Given &
        string]
    : never;

export type Rows<Target, Given> = Record<
  [Given] extends [undefined] ? keyof Target & string : Paths<Given>,
  AnyRow
>;

export type ControlsDashboard<Values = Loose, Components = unknown> = HearingPaths &
  ShaoDashboard<KwargsOf<Values>, Components>;
