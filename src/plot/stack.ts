import { positionOf, positionsOf } from './axis.js';
import { finite } from './scale.js';
import { isFilled, otherAxis, type Figure, type Series } from './series.js';

/** Gives each point of each series a slot, which is the same for those that stand at one position. */
function slotsOf(positions: Float64Array[]): { count: number; slots?: Int32Array[] } {
  const [first] = positions;
  const isAsFirst = (own: Float64Array): boolean =>
    own === first || (own.length === first!.length && own.every((at, i) => at === first![i]));
  if (positions.every(isAsFirst)) return { count: first?.length ?? 0 };
  const known = new Map<number, number>();
  const slotAt = (at: number): number => known.get(at) ?? known.set(at, known.size).size - 1;
  const slots = positions.map((own) => Int32Array.from(own, slotAt));
  return { count: known.size, slots };
}

/** Each series with its values added to those before it. Negative ones go down from 0 on their own. */
function piled(pile: Series[], figure: Figure): Series[] {
  const key = otherAxis(figure.along);
  const { axis } = figure[key];
  const { count, slots } = slotsOf(pile.map((series) => series[figure.along]));
  const [above, below] = [new Float64Array(count), new Float64Array(count)];
  return pile.map((series, n) => {
    const values = series.values[key];
    const [base, tops] = [new Float64Array(values.length), new Float64Array(values.length)];
    for (let i = 0; i < values.length; i++) {
      const value = values[i]!;
      const totals = value < 0 ? below : above;
      const slot = slots ? slots[n]![i]! : i;
      base[i] = axis === 'log' && !totals[slot] ? -Infinity : positionOf(axis, totals[slot]!);
      tops[i] = Number.isNaN(value) ? NaN : (totals[slot] = finite(totals[slot]! + value));
    }
    return { ...series, base, [key]: positionsOf(axis, tops) };
  });
}

/** The figure with the series that are shown on top of each other, in a pile for each type. */
export function stack(figure: Figure, shown: Series[]): Figure {
  const piles = shown.filter((series) => isFilled(series) && !series.base);
  const moved = new Map<Series, Series>();
  for (const type of new Set(piles.map((series) => series.type))) {
    const pile = piles.filter((series) => series.type === type);
    piled(pile, figure).forEach((series, i) => moved.set(pile[i]!, series));
  }
  return { ...figure, series: figure.series.map((series) => moved.get(series) ?? series) };
}
