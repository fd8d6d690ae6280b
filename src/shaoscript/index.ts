export { ShaoscriptError } from './errors.js';
export { nameFromShaoscript, readShaolist, type Shaolist } from './inspect.js';
export { parse } from './parse.js';
export { print } from './print.js';
export type { Json, ShaoscriptWarning, Spec, SpecNode } from './spec.js';
export { tuple } from './tuple.js';
