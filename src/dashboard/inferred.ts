// The types of a dashboard's values and components, as a literal script gives them.
import type { Flat, Loose, Loosened } from '../core/loose.js';
import type { Observer } from '../elements/base/component.js';
import type { Component, TagReading } from '../shaoscript/types/component.js';
import type { ComponentsIn, RootOf } from '../shaoscript/types/outline.js';

/** What types know of an element whose class leaves its value `unknown`. */
export interface Holding<Value> {
  get value(): Value;
  set value(value: unknown);
  observe(observer: Observer<Value>): () => void;
  unobserve(observer: Observer<Value>): void;
}

/** Options can be replaced, in any of their forms. */
export interface Choosing<Value> extends Holding<Value> {
  options: Loose;
}

/** The properties that take more than their class says: a Date for a day, and one text for titles. */
/* eslint-disable @typescript-eslint/no-explicit-any -- editors show these as they are written */
interface Lenient {
  'shao-date': { min: any; max: any };
  'shao-tabs': { titles: any };
  'shao-accordion': { titles: any };
  'shao-output': Holding<any>;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A range is spelled out, since an editor would show it as `Range`, which is also a class of the DOM. */
export type ValueIn<Holder> = Holder extends { value: infer Value }
  ? unknown extends Value
    ? Loose
    : Value extends [number, number]
      ? [low: number, high: number]
      : Loosened<Value>
  : Loose;

type ValueOf<Tag, Option> =
  Tag extends TagReading<'option'>
    ? Loosened<Option>
    : Tag extends TagReading<'selection'>
      ? Loosened<Option>[]
      : Tag extends keyof HTMLElementTagNameMap
        ? ValueIn<HTMLElementTagNameMap[Tag]>
        : Loose;

export type ElementFor<Tag, Option = unknown> = Tag extends keyof HTMLElementTagNameMap
  ? Tag extends TagReading<'option' | 'selection'>
    ? Choosing<ValueOf<Tag, Option>> & HTMLElementTagNameMap[Tag]
    : Tag extends keyof Lenient
      ? Lenient[Tag] & HTMLElementTagNameMap[Tag]
      : HTMLElementTagNameMap[Tag]
  : Loose;

/** An input with no name gets one such as `fs_1`. `date_range_1` needs a pattern of its own. */
type KeyFor<Name> = Name extends ''
  ? `${string}_${number}` | `${string}_${string}_${number}`
  : Name & string;

type Values<Found extends Component> = Flat<{
  [
    Each in Found as Each['inKwargs'] extends true ? KeyFor<Each['name']> : never
  ]: Each['name'] extends '' ? Loose : ValueOf<Each['tag'], Each['option']>;
}>;

/** The arguments of a script's function. With none that types can see, they may come as child tags. */
export type ScriptArguments<Source> =
  ComponentsIn<Source> extends infer Found extends Component
    ? [Extract<Found, { inKwargs: true }>] extends [never]
      ? Loose
      : Values<Found>
    : Loose;

export type ScriptComponents<Source> = Flat<{
  [Each in Extract<ComponentsIn<Source>, Component> as Exclude<Each['name'], ''>]: ElementFor<
    Each['tag'],
    Each['option']
  >;
}>;

export type ScriptElement<Source> = [RootOf<Source>] extends [never]
  ? Loose
  : RootOf<Source> extends Component<string, infer Tag, infer Option>
    ? ElementFor<Tag, Option>
    : Loose;
