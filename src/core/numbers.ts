/** The nearest number within the bounds. If they cross, which the widget reports, it is the value. */
export function clamp(value: number, min: number, max: number): number {
  const clamped = min > max ? value : Math.min(max, Math.max(min, value));
  // Adding zero turns -0 into 0.
  return clamped + 0;
}

/** How many digits a number has after the point. */
export function decimals(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = 0] = String(value).split('e');
  const point = digits!.indexOf('.');
  return (point < 0 ? 0 : digits!.length - point - 1) - Number(exponent);
}

/** `from + count * step` without rounding error: 0.3, not 0.30000000000000004. */
export function addSteps(from: number, count: number, step: number): number {
  const sum = from + count * step;
  const digits = Math.max(decimals(from), decimals(step));
  return Number(digits > 15 ? sum.toPrecision(15) : sum.toFixed(digits));
}

/** A power of ten that cuts a span into 100 to 1,000 steps. Undefined if the span is not above zero. */
export function roundStep(span: number): number | undefined {
  const exponent = Math.floor(Math.log10(span) + 1e-9) - 2;
  return Number(`1e${exponent}`) || undefined;
}

const FEWEST_STOPS = 10;

/** A round step for a span that the usual one would give too few stops. Otherwise undefined. */
export const finerStep = (span: number, usual: number): number | undefined =>
  span / usual + 1 < FEWEST_STOPS - 1e-9 ? roundStep(span) : undefined;

/** How a slider's values lie along its track. */
export interface Scale {
  /** Where a value lies, in the units of the native range input. */
  position(value: number): number;
  /** The stop nearest to a position. */
  snap(position: number): number;
  /** The stop that is `count` stops from a value. */
  move(value: number, count: number): number;
  /** How many steps span the track. */
  steps: number;
}

/**
 * Stops lie at whole steps from `min`, and at `max`. A value that is within `slack` steps of a stop
 * counts as being on it.
 */
export function linearScale(min: number, max: number, step: number, slack = 1e-6): Scale {
  const stop = (index: number): number => clamp(addSteps(min, index, step), min, max);
  return {
    steps: (max - min) / step,
    position: (value) => value,
    snap(position) {
      const nearest = stop(Math.round((position - min) / step));
      return max - position < Math.abs(position - nearest) ? max : nearest;
    },
    move(value, count) {
      const index = (value - min) / step;
      return stop((count > 0 ? Math.floor(index + slack) : Math.ceil(index - slack)) + count);
    },
  };
}
