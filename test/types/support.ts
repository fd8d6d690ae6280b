/** Whether two types are the same. `any` equals only itself. */
export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `exactly<number>()(value)` compiles only if the value has that very type. */
export declare function exactly<Wanted>(): <Given>(
  value: Given & (Equal<Given, Wanted> extends true ? unknown : { wanted: Wanted }),
) => void;

/** Compiles only if the value is `any`. */
export declare function loose<Given>(
  value: Given,
  ...mismatch: 0 extends 1 & Given ? [] : [given: Given]
): void;

export type Tag<Name extends string> = HTMLElementTagNameMap[`shao-${Name}` &
  keyof HTMLElementTagNameMap];
