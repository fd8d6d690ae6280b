/** Bounds that cross are an error that the widget reports, so they leave the value alone. */
export const clamp = (value: number, min: number, max: number): number =>
  (min > max ? value : Math.min(max, Math.max(min, value))) + 0;

/** How many digits a number has after the point. */
export function decimals(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return Math.max(0, Math.max(0, mantissa!.length - 2) - Number(exponent));
}

/** `from + count * step` without the float dust. */
export function addSteps(from: number, count: number, step: number): number {
  const sum = from + count * step;
  const digits = Math.max(decimals(from), decimals(step));
  return Number(digits > 15 ? sum.toPrecision(15) : sum.toFixed(digits));
}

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

/** Stops lie at whole steps from `min`, and at `max`. `slack` is the part of a step taken as noise. */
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
