// Between a plot's `selection`, which is in the user's terms, and numbers on its axes.
import { quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { clamp } from '../core/numbers.js';
import { isTimeAxis, positionOf } from './axis.js';
import { cellText, type Categories } from './categories.js';
import { extent, type Range } from './columns.js';
import { timeText } from './labels.js';
import type { PlotSelection } from './options.js';
import type { Dimension, Figure } from './series.js';

type Selected = PlotSelection['x'];

const MOST_SPOKEN = 5;
// More than the error of a position that was worked out from a share of the view.
const ROUNDING = 1e-6;

export const keysOf = (selection: { y?: unknown }): ('x' | 'y')[] =>
  selection.y ? ['x', 'y'] : ['x'];

/** An end of a range as a number. A time may also be the text that JSON makes of it. */
function numberOf(end: unknown, { axis }: Dimension): number {
  if (!isTimeAxis(axis)) return typeof end === 'number' ? end : NaN;
  return typeof end === 'string' || isInstance(end, Date) ? +new Date(end) : NaN;
}

/** Why the axes of a figure cannot show a selection, if they cannot. */
export function selectionProblem(selection: PlotSelection, figure: Figure): string | undefined {
  for (const key of keysOf(selection)) {
    const dimension = figure[key];
    if (dimension.categories || dimension.isEmpty) continue;
    const ends = selection[key]!.map((end) => numberOf(end, dimension));
    if (ends.length === 2 && ends[0]! <= ends[1]!) continue;
    const kind = isTimeAxis(dimension.axis) ? 'Dates' : 'numbers';
    return `${key} must be [min, max], two ${kind} in that order, not ${quote(selection[key])}`;
  }
}

/** The position of an end. What a log axis has no place for lies below all of it. */
export const positionOfEnd = ({ axis }: Dimension, value: number): number =>
  axis === 'log' && value <= 0 ? -Infinity : positionOf(axis, value);

const indicesOf = (selected: Selected, { categories }: Dimension): Float64Array =>
  categories!
    .indicesOf(selected)
    .filter((index) => index >= 0)
    .sort();

/** The values at the ends of what is selected. Categories reach halfway to their neighbours. */
export function endsOf(selected: Selected, dimension: Dimension): Range {
  if (!dimension.categories) return selected.map((end) => numberOf(end, dimension)) as Range;
  const [first, last] = extent(indicesOf(selected, dimension));
  return [first - 0.5, last + 0.5];
}

/** The stretches of an axis that are selected, in positions. Only categories can make several. */
export function stretchesOf(selected: Selected, dimension: Dimension): Range[] {
  if (!dimension.categories) {
    return [endsOf(selected, dimension).map((end) => positionOfEnd(dimension, end)) as Range];
  }
  const stretches: Range[] = [];
  for (const index of indicesOf(selected, dimension)) {
    const last = stretches.at(-1);
    if (last && last[1] >= index - 0.5) last[1] = index + 0.5;
    else stretches.push([index - 0.5, index + 0.5]);
  }
  return stretches;
}

/** The first and the last category whose middle is between two ends, or else the nearest one. */
export function categoriesBetween(ends: Range, { values }: Categories): Range {
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  const [first, last] = [Math.ceil(min - ROUNDING), Math.floor(max + ROUNDING)];
  const nearest = Math.round((min + max) / 2);
  const indices = first <= last ? [first, last] : [nearest, nearest];
  return indices.map((index) => clamp(index, 0, values.length - 1)) as Range;
}

export function selectedBetween(ends: Range, figure: Figure, key: 'x' | 'y'): Selected {
  const { axis, categories } = figure[key];
  if (!categories) {
    const range = [Math.min(...ends), Math.max(...ends)];
    return isTimeAxis(axis) ? range.map((time) => new Date(time)) : range;
  }
  const [first, last] = categoriesBetween(ends, categories);
  const chosen = categories.values.slice(first, last + 1);
  // They are listed as they are read, which on y is from the top down.
  return key === 'y' ? chosen.reverse() : chosen;
}

/** What assistive technology says of a selection. */
export function selectionText(selection: PlotSelection, figure: Figure): string {
  const parts = keysOf(selection).map((key) => {
    const [dimension, selected] = [figure[key], selection[key]!];
    const { axis, label, categories } = dimension;
    const textOf = (end: unknown): string => {
      const time = isTimeAxis(axis) ? numberOf(end, dimension) : NaN;
      return Number.isNaN(time) ? cellText(end) : timeText(time, axis);
    };
    const texts = selected.slice(0, MOST_SPOKEN).map(textOf);
    const more = selected.length > MOST_SPOKEN ? ` and ${selected.length - MOST_SPOKEN} more` : '';
    return `${label || key} ${texts.join(categories ? ', ' : ' to ')}${more}`;
  });
  return `Selected ${parts.join('; ')}`;
}
