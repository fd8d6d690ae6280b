import { isPlainObject } from './equal.js';
import { refuse } from './errors.js';

// A registered symbol, so that results of one copy of the library are known to another.
const OUTPUTS = Symbol.for('shaolin.outputs');

export const markAsOutputs = <Results extends object>(results: Results): Results =>
  Object.defineProperty(results, OUTPUTS, { value: true });

/** A result whose entries each go to the dashboard's output or plot of that name. */
export function outputs<Results extends object>(results: Results): Results {
  if (!isPlainObject(results)) refuse(results, 'an object of results by name');
  return markAsOutputs({ ...results });
}

export const isOutputs = (value: unknown): value is Record<string, unknown> =>
  OUTPUTS in Object(value);
