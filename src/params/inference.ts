// The types by which `Parameterized.with` turns declarations into properties.
import type { Declaration } from './declaration.js';
import type { Parameter } from './parameter.js';
import type { Parameterized } from './parameterized.js';

type ValueOf<D> = D extends Declaration<infer T> ? T : never;

type ConstantNames<D> = {
  [K in keyof D]: D[K] extends Declaration<unknown, true> ? K : never;
}[keyof D];

type Properties<D> = { [K in Exclude<keyof D, ConstantNames<D>>]: ValueOf<D[K]> } & {
  readonly [K in ConstantNames<D>]: ValueOf<D[K]>;
};

/** The parameters that `D` declares again with a type that does not fit the one inherited from `M`. */
type Retyped<M, D> = {
  [K in keyof D & keyof M]: ValueOf<D[K]> extends M[K]
    ? never
    : unknown extends ValueOf<D[K]>
      ? never
      : readonly unknown[] extends ValueOf<D[K]>
        ? never
        : K;
}[keyof D & keyof M];

// `Omit` turns methods into properties, which a subclass cannot override with methods. So it is used
// only when a parameter changes its type.
type Inherited<M, D> = [Retyped<M, D>] extends [never] ? M : Omit<M, Retyped<M, D>> & Parameterized;

type Extended<M, D> = Inherited<M, D> &
  Properties<D> & { readonly param: { readonly [K in keyof D]: Parameter<ValueOf<D[K]>> } };

/** The values of a model's parameters, by name. */
export type Values<M extends { param: object }> = {
  -readonly [K in keyof M['param'] as string extends K ? never : K]: M[K & keyof M];
};

/** The class `Base` with the parameters `D`. */
export type With<Base extends abstract new (...args: never[]) => Parameterized, D> = Omit<
  Base,
  'prototype'
> &
  (new (values?: Partial<Values<Extended<InstanceType<Base>, D>>> & { name?: string }) => Extended<
    InstanceType<Base>,
    D
  > & {
    set(values: Partial<Values<Extended<InstanceType<Base>, D>>>): void;
  });
