import { clamp } from '../../core/numbers.js';

/** The height of the drawing, in its own units. A sample is one unit wide. */
export const HEIGHT = 100;
/** The share of the height that stays free at an end of the scale that is not given. */
const MARGIN = 0.15;

/** The bottom and the top of the scale. An infinite bound is one that was not given. */
function scaleFor(samples: readonly number[], min: number, max: number): [number, number] {
  const [hasMin, hasMax] = [Number.isFinite(min), Number.isFinite(max)];
  // A given top, as for a frame rate, reads best against zero.
  const least = hasMin ? min : Math.min(...samples, ...(hasMax ? [0, max] : []));
  const most = hasMax ? max : Math.max(...samples, least);
  const margin = most * MARGIN - least * MARGIN;
  const isZeroBased = hasMax && least === 0;
  return [hasMin || isZeroBased ? least : least - margin, hasMax ? most : most + margin];
}

/** The points of an SVG line through the samples. Those beyond the scale lie on its edge. */
export function graphLine(samples: readonly number[], min: number, max: number): string {
  const [bottom, top] = scaleFor(samples, min, max);
  function shareOf(sample: number): number {
    // Halved, since the difference of two huge numbers could overflow.
    const share = (sample / 2 - bottom / 2) / (top / 2 - bottom / 2);
    if (!Number.isNaN(share)) return clamp(share, 0, 1);
    // The scale has no height: the line lies on the one bound that is given, or else in the middle.
    return sample === min ? 0 : sample === max ? 1 : 0.5;
  }
  return samples
    .map((sample, x) => `${x},${(HEIGHT * (1 - shareOf(sample))).toFixed(1)}`)
    .join(' ');
}
