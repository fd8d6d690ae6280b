import type { Place } from './errors.js';

/** A component as outline form or list form gives it, before its word is read. */
export interface Entry {
  /** A word, an element or a literal. */
  content: unknown;
  place: Place;
  children: Entry[];
}
