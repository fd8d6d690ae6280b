import type { Place } from './errors.js';

/** A component as either form lays it out, before its word is read. */
export interface Entry {
  /** A word, an element or a literal. */
  content: unknown;
  place: Place;
  children: Entry[];
}
