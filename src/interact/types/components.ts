// The types of the values and the widgets of the dashboard that `interact` makes.
import type { Flat, Loose } from '../../core/loose.js';
import type { ElementFor } from '../../dashboard/inferred.js';
import type { Tupled } from '../../shaoscript/tuple.js';
import type { Fixed } from '../abbreviations.js';
import type { InteractArguments, IsSlider, ValueOf } from './arguments.js';

type WithWidget<Given> = {
  [
    Name in keyof Given as [Given[Name]] extends [Fixed<unknown>]
      ? unknown extends Given[Name]
        ? Name
        : never
      : Name
  ]: Given[Name];
};

/** What `kwargs` holds, which is all but the constants. */
export type InteractValues<Given> = InteractArguments<WithWidget<Given>>;

/** Undefined where the widget depends on what types cannot see. */
type TagFor<Given, Value> = Given extends { options: unknown }
  ? Given extends { multiple: true }
    ? 'shao-sm'
    : Given extends { multiple?: false; options: unknown }
      ? 'shao-dd'
      : undefined
  : Given extends { min: unknown }
    ? 'shao-is' | 'shao-fs' | ('log' extends keyof Given ? 'shao-fls' : never)
    : keyof Tupled extends keyof Given
      ? undefined
      : Given extends readonly unknown[]
        ? number extends Given['length']
          ? [Value] extends [number]
            ? undefined
            : 'shao-dd'
          : IsSlider<Given> extends true
            ? 'shao-is' | 'shao-fs'
            : 'shao-dd'
        : Given extends string
          ? 'shao-text'
          : Given extends number
            ? 'shao-is' | 'shao-fs'
            : Given extends boolean
              ? 'shao-checkbox'
              : Given extends Date
                ? 'shao-date'
                : undefined;

type WidgetFor<Given, Value = ValueOf<Given>> = Given extends Element
  ? Given extends { observe: unknown }
    ? Given
    : Loose
  : ElementFor<
      TagFor<Given, Value>,
      Given extends { multiple: true } ? Value[keyof Value & number] : Value
    >;

export type InteractComponents<Given> = string extends keyof Given
  ? Record<never, never>
  : Flat<
      {
        -readonly [Name in keyof WithWidget<Given>]: unknown extends WithWidget<Given>[Name]
          ? Loose
          : WidgetFor<NonNullable<WithWidget<Given>[Name]>>;
      } & ('output' extends keyof Given ? unknown : { output: ElementFor<'shao-output'> & unknown })
    >;
