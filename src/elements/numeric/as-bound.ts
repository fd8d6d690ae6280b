import { nothing } from 'lit';
import { asNumber } from '../../core/readers.js';

/** A number or an infinity, since frameworks and saved states may write a default bound back. */
export const asBound = (input: unknown): number =>
  typeof input !== 'object' && Math.abs(Number(input)) === Infinity
    ? Number(input)
    : asNumber(input);

/** A bound as the value of an ARIA attribute, which an infinite one goes without. */
export const ariaBound = (bound: number): unknown => (Number.isFinite(bound) ? bound : nothing);
