// Which colour each series and each shade has.
import { schemeOf } from '../core/color-schemes.js';
import { positionsOf } from './axis.js';
import type { Range } from './columns.js';
import { remembered } from './remembered.js';
import { placesIn, span } from './scale.js';
import { GREY, type Figure, type Series } from './series.js';
import { PALETTE, seriesColor } from './styles.js';

/** The colours of the colour bar. */
export interface Ramp {
  /** From its low end to its high end, and then the colour of a gap. */
  colors: readonly string[];
  /** The index of each value's colour. */
  levelsOf(values: Float64Array): Uint8Array;
}

export const LEVELS = 128;

const levelsIn = remembered((positions: Float64Array, ...range: Range): Uint8Array => {
  const toLevel = span(range) ? placesIn(range, 0, LEVELS) : () => LEVELS / 2;
  const levels = new Uint8Array(positions.length);
  for (let i = 0; i < levels.length; i++) {
    const position = positions[i]!;
    const level = toLevel(position);
    if (Number.isNaN(position)) levels[i] = LEVELS;
    else if (level > 0) levels[i] = level < LEVELS ? level : LEVELS - 1;
  }
  return levels;
});

const rampColors = new Map<string, string[]>();

export function rampOf({ shades, colorMap = 'viridis' }: Figure): Ramp {
  if (!rampColors.has(colorMap)) {
    const { at } = schemeOf(colorMap);
    const colors = Array.from({ length: LEVELS }, (_, level) => at(level / (LEVELS - 1)));
    rampColors.set(colorMap, [...colors, GREY]);
  }
  const { axis = 'number', range = [0, 0] as Range } = shades ?? {};
  return {
    colors: rampColors.get(colorMap)!,
    levelsOf: (values) => levelsIn(positionsOf(axis, values), ...range),
  };
}

/** Gives the function from a value of the `size` column to a diameter, whose area grows evenly with it. */
export function diametersOf({ sizes }: Figure): (value: number) => number {
  const [least, most] = sizes?.diameters ?? [6, 6];
  if (!sizes || !span(sizes.range)) return () => (least + most) / 2;
  const toArea = placesIn(sizes.range, least ** 2, most ** 2 - least ** 2);
  return (value) => Math.sqrt(toArea(value)) || least;
}

/** The colour at an index among `count`. */
function colorIn(colorMap: string | undefined, index: number, count: number): string {
  if (!colorMap) return seriesColor(index);
  const { at, swatches } = schemeOf(colorMap);
  // The very ends of many schemes are too near to white or to black.
  return swatches ? swatches[index % swatches.length]! : at((index + 0.5) / count);
}

/** Hands out the colours of series. A group keeps its colour when others are filtered out. */
export class SeriesColors {
  #groups: string[] = [];

  /** The CSS colour of each series. */
  of(figure: Figure): string[] {
    const needsColor = ({ color, values }: Series): boolean => !color && !values.shades;
    const uncolored = figure.series.filter(needsColor);
    const present = [...new Set(uncolored.flatMap(({ group }) => group ?? []))];
    if (present.some((group) => !this.#groups.includes(group))) this.#groups = present;
    const groups = present.length ? this.#groups : [];
    const others = uncolored.filter(({ group }) => group === undefined);
    const count = groups.length + others.length;
    const forMany = groups.length > PALETTE.length ? 'turbo' : undefined;
    const colorMap = (figure.shades ? undefined : figure.colorMap) ?? forMany;
    return figure.series.map((series) => {
      if (!needsColor(series)) return series.color || GREY;
      const { group } = series;
      const index =
        group === undefined ? groups.length + others.indexOf(series) : groups.indexOf(group);
      return colorIn(colorMap, index, count);
    });
  }
}
