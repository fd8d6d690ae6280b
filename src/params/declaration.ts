import type { Kind } from './kinds.js';

/** What `param.number()` and the like return, for `Parameterized.with`. */
export interface Declaration<T = unknown, Constant extends boolean = boolean> {
  readonly kind: Kind;
  readonly settings: object;
  /** Never set. It only tells TypeScript the type of the value, and whether it is constant. */
  readonly types?: { value: T; constant: Constant };
}
