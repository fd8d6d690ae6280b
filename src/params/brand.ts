import type { Options } from '../core/options.js';

/** What the code that checks and watches values needs of a `Parameterized`. */
export interface Model {
  readonly name: string;
  readonly param: Readonly<Record<string, ModelParameter>>;
}

/** What that code needs of a `Parameter`. */
export interface ModelParameter {
  readonly kind: string;
  readonly value: unknown;
  readonly options: Options | undefined;
}

// A registered symbol, so that one copy of the library knows the models of another.
export const MODEL = Symbol.for('shaolin.parameterized');

export const isModel = (value: unknown): value is Model => MODEL in Object(value);
