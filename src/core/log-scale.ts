import { clamp, linearScale, type Scale } from './numbers.js';

/** Stops lie `step` decades apart, rounded to the digits that tell them apart. */
export function logScale(min: number, max: number, step: number): Scale {
  const [low, high] = [Math.log10(min), Math.log10(max)];
  const exponents = linearScale(low, high, step, 0.05);
  const digits = clamp(Math.ceil(-Math.log10(step)) + 2, 3, 15);
  const toValue = (exponent: number): number => {
    // The ends are the bounds themselves, which rounding could miss.
    if (exponent - low < 1e-9) return min;
    if (high - exponent < 1e-9) return max;
    return Number((10 ** exponent).toPrecision(digits));
  };
  return {
    steps: exponents.steps,
    position: Math.log10,
    snap: (position) => toValue(exponents.snap(position)),
    move: (value, count) => toValue(exponents.move(Math.log10(value), count)),
  };
}
