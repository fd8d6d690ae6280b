import { lowerBound, type Range } from './columns.js';
import { indicesIn, type Ranges } from './ranges.js';
import { finite, placesIn } from './scale.js';
import type { Figure, Series } from './series.js';

/** One point of one series. */
export interface Pick {
  series: Series;
  index: number;
}

export const xOf = ({ series, index }: Pick): number => series.x[index]!;

/** Its x as it was given, which on a log axis is not its position. */
export const xValueOf = ({ series, index }: Pick): number => series.values.x[index]!;

/** The point at the least distance, among the indices that `indicesOf` gives for each series. */
function nearestBy(
  shown: Series[],
  indicesOf: (series: Series) => Range,
  distanceOf: (series: Series, index: number) => number,
): Pick | undefined {
  let best: Pick | undefined;
  let least = Infinity;
  for (const series of shown) {
    const [from, to] = indicesOf(series);
    for (let index = from; index < to; index++) {
      const distance = distanceOf(series, index);
      if (distance < least) {
        least = distance;
        best = { series, index };
      }
    }
  }
  return best;
}

/** The point whose x is nearest. */
export const nearestInX = (shown: Series[], x: number): Pick | undefined =>
  nearestBy(
    shown,
    (series) => indicesIn(series, [x, x], 1),
    (series, index) => Math.abs(series.x[index]! - x),
  );

/** The point that is nearest on screen. `aspect` is the width of the area over its height. */
export function nearestInPlane(
  shown: Series[],
  [x, y]: Range,
  ranges: Ranges,
  aspect: number,
): Pick | undefined {
  const [toX, toY] = [placesIn(ranges.x, 0, aspect), placesIn(ranges.y)];
  const [atX, atY] = [toX(x), toY(y)];
  return nearestBy(
    shown,
    (series) => [0, series.x.length],
    (series, i) => (toX(series.x[i]!) - atX) ** 2 + (toY(series.y[i]!) - atY) ** 2,
  );
}

/** The lying bar whose category is nearest. */
export const nearestInY = (shown: Series[], y: number): Pick | undefined =>
  nearestBy(
    shown,
    (series) => [0, series.y.length],
    (series, index) => (Number.isNaN(series.x[index]) ? NaN : Math.abs(series.y[index]! - y)),
  );

/** The point of a series that the legend shows for a pick, if it has one there. */
export function indexAt(series: Series, pick: Pick, { planar, along }: Figure): number | undefined {
  const positions = series[along];
  if (positions === pick.series[along]) return pick.index;
  if (planar && along === 'x') return undefined;
  const position = pick.series[along][pick.index]!;
  const index = lowerBound(positions, position);
  return positions[index] === position ? index : undefined;
}

/** The point at the next x of any series, to the right (1) or to the left (-1). */
function nextInX(shown: Series[], pick: Pick, direction: number): Pick | undefined {
  const x = xOf(pick);
  return nearestBy(
    shown,
    (series) => indicesIn(series, [x, x], 1),
    (series, index) => {
      const ahead = (series.x[index]! - x) * direction;
      return ahead > 0 ? finite(ahead) : Infinity;
    },
  );
}

/** Moves by `count` points. In a planar figure, the end of one series leads on to the next. */
export function stepped(shown: Series[], pick: Pick, count: number, planar: boolean): Pick {
  const direction = Math.sign(count);
  if (!planar && Math.abs(count) === 1) return nextInX(shown, pick, direction) ?? pick;
  let { series } = pick;
  let index = pick.index + count;
  const next = planar ? shown[shown.indexOf(series) + direction] : undefined;
  if (next && series.x[pick.index + direction] === undefined) {
    series = next;
    index = direction > 0 ? 0 : next.x.length - 1;
  }
  index = Math.max(0, Math.min(index, series.x.length - 1));
  while (Number.isNaN(series.x[index])) index += direction;
  return series.x[index] === undefined ? pick : { series, index };
}

/** The first (-1) or the last (1) point. */
export function endPoint(shown: Series[], direction: number, planar: boolean): Pick | undefined {
  return nearestBy(
    shown,
    (series) => [0, series.x.length],
    ({ x }, index) =>
      Number.isNaN(x[index]) ? Infinity : -direction * (planar ? index : x[index]!),
  );
}
