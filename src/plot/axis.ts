import { remembered } from './remembered.js';

/** What an axis holds. Days are dates that are all at midnight, in UTC or in local time. */
export type Axis = 'number' | 'log' | 'category' | 'time' | 'utc-days' | 'local-days';

export const isDayAxis = (axis: Axis): boolean => axis === 'utc-days' || axis === 'local-days';

export const isTimeAxis = (axis: Axis): boolean => axis === 'time' || isDayAxis(axis);

/**
 * Where a value lies along an axis. Ranges, zoom and drawing all work with such positions, so to
 * them a logarithmic axis is like any other. A category's value and position are both its index.
 */
export function positionOf(axis: Axis, value: number): number {
  if (axis !== 'log') return value;
  return value > 0 ? Math.log10(value) : NaN;
}

export const valueOf = (axis: Axis, position: number): number =>
  axis === 'log' ? Math.min(10 ** position, Number.MAX_VALUE) : position;

// Series that share their values must share their positions, which is how the cursor pairs them.
const logarithms = remembered((values: Float64Array): Float64Array => {
  const positions = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) positions[i] = positionOf('log', values[i]!);
  return positions;
});

export const positionsOf = (axis: Axis, values: Float64Array): Float64Array =>
  axis === 'log' ? logarithms(values) : values;
