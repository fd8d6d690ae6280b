import { nothing } from 'lit';
import { asNumber } from '../../core/readers.js';

/**
 * Reads a number or the infinity of an open end, which frameworks and saved states may write back.
 * The other infinity would become the value.
 */
const asBound =
  (open: number) =>
  (input: unknown): number =>
    typeof input !== 'object' && Number(input) === open ? open : asNumber(input);

export const asMin = asBound(-Infinity);
export const asMax = asBound(Infinity);

/** A bound as the value of an ARIA attribute, which an infinite one goes without. */
export const ariaBound = (bound: number): unknown => (Number.isFinite(bound) ? bound : nothing);
