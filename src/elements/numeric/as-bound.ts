import { asNumber } from '../../core/readers.js';

/** A number or an infinity, since frameworks and saved states may write a default bound back. */
export const asBound = (input: unknown): number =>
  typeof input !== 'object' && Math.abs(Number(input)) === Infinity
    ? Number(input)
    : asNumber(input);
