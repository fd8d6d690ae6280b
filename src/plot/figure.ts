import { asColorMap } from '../core/color-maps.js';
import { messageOf } from '../core/errors.js';
import { isTimeAxis, positionsOf } from './axis.js';
import { union, wholeExtent, type Range } from './columns.js';
import type { PlotInput } from './options.js';
import { checkKeys, FIGURE_KEYS, readChoice, readSize, SERIES_KEYS } from './read/checks.js';
import { readDimension, type DimensionReading } from './read/dimension.js';
import { binEdges } from './read/histogram.js';
import { seriesOf, type Shared } from './read/layer-series.js';
import { readLayers, type Layer } from './read/layers.js';
import { otherAxis, type Dimension, type Figure, type Series } from './series.js';

// With more series than this that have no label, their entries would only push the page down.
const MOST_UNNAMED = 12;
// In pixels. Many points must be small, or they would hide each other.
const DIAMETERS: Range = [4, 22];
const CROWDED_DIAMETERS: Range = [2, 7];
const CROWD = 3000;

function sharedBy(layers: Layer[], options: PlotInput): Shared {
  const inputs = (...keys: ('x' | 'y' | 'y1' | 'shades' | 'sizes')[]) =>
    layers.flatMap((layer) => keys.flatMap((key) => layer[key] ?? []));
  const ofType = (type: Series['type']): Layer[] => layers.filter(({ look }) => look.type === type);
  const x = readDimension(inputs('x'), 'x', options);
  const y = readDimension(inputs('y1', 'y'), 'y', options);
  const { axis } = x.dimension;
  const [bars] = ofType('bars');
  const along = bars && y.dimension.categories ? 'y' : 'x';
  const lengths = (along === 'x' ? y : x).dimension;
  if (bars && (lengths.categories || isTimeAxis(lengths.axis))) {
    const kind = lengths.categories ? 'categories' : 'dates';
    throw new Error(
      `${bars.at}${otherAxis(along)} holds ${kind}, but bars need numbers for their lengths`,
    );
  }
  if (isTimeAxis(axis) && layers.some((layer) => !layer.x && (layer.z ?? layer.y?.cells.length))) {
    throw new Error('x holds dates in one series and numbers in another');
  }
  const samples = ofType('histogram').map((layer) => x.columnOf(layer.x!).values);
  if (samples.length && !y.dimension.label) y.dimension.label = String(options.yLabel ?? 'Count');
  const shades = readDimension(inputs('shades'), 'color', options);
  if (ofType('heatmap').some((layer) => !layer.z && !layer.shades)) {
    shades.dimension.label = String(options.colorLabel ?? 'Count');
  }
  const hasBins = samples.length && axis !== 'category';
  return {
    x,
    y,
    shades,
    sizes: readDimension(inputs('sizes'), 'size', options),
    along,
    binEdges: hasBins ? binEdges(samples, options.bins, axis) : new Float64Array(),
    indices: new Map(),
  };
}

/** Gives the colours or the sizes the range of their values, if there are any. */
function spanned(
  { dimension }: DimensionReading,
  columns: (Float64Array | undefined)[],
): Dimension | undefined {
  const positions = columns.flatMap((values) =>
    values ? [positionsOf(dimension.axis, values)] : [],
  );
  const [min, max] = union(positions.map((values) => wholeExtent(values)));
  if (min > max) return undefined;
  const [low, high] = dimension.range;
  const from = Number.isNaN(low) ? (high < min ? high : min) : low;
  return { ...dimension, range: [from, Number.isNaN(high) ? Math.max(max, from) : high] };
}

/** Makes the series of all layers. One without a label gets a default, and may lose its entry. */
function namedSeries(layers: Layer[], shared: Shared, options: PlotInput): Series[] {
  const isAlone = (options.series?.length ?? 1) < 2;
  const key = shared.along === 'x' ? 'y' : 'x';
  const isUnnamed = (layer: Layer): boolean =>
    !layer.look.label && !layer.groups && layer[key]?.column === undefined;
  const isCrowded = layers.filter(isUnnamed).length > MOST_UNNAMED && !options.legend;
  return layers.flatMap((layer) => {
    const columns = [layer.y1, layer[key]].flatMap((input) => input?.column ?? []).join(' – ');
    const label = isAlone
      ? shared[key].dimension.label || columns || key
      : columns || `Series ${layer.index + 1}`;
    return seriesOf(layer, shared).map((series) => ({
      ...series,
      label: series.label || label,
      isListed: (options.legend ?? true) && !(isCrowded && isUnnamed(layer)),
    }));
  });
}

function noteOn({ x, y, shades }: Shared): string {
  const count = x.leftOut + y.leftOut + shades.leftOut;
  if (!count) return '';
  const values = count === 1 ? '1 value of 0 or below is' : `${count} values of 0 or below are`;
  return `${values} left out of the log scale.`;
}

function readColorMap(input: unknown): string | undefined {
  try {
    return input ? asColorMap(input) : undefined;
  } catch (error) {
    throw new Error(`colorMap: ${messageOf(error)}`, { cause: error });
  }
}

function read(options: PlotInput): Figure {
  checkKeys(options, [...SERIES_KEYS, ...FIGURE_KEYS], 'the options');
  const layers = readLayers(options);
  const shared = sharedBy(layers, options);
  const { along } = shared;
  const series = namedSeries(layers, shared, options);
  const columns = (key: 'shades' | 'sizes') => series.map(({ values }) => values[key]);
  const shades = spanned(shared.shades, columns('shades'));
  const sizes = spanned(shared.sizes, columns('sizes'));
  const sized = columns('sizes').reduce((count, values) => count + (values?.length ?? 0), 0);
  const planar = !!options.equalAspect || series.some(({ sorted }) => !sorted);
  const brush = readChoice(options.brush ?? false, [true, false, 'x', 'xy'] as const, 'brush');
  const axisOf = (key: 'x' | 'y'): Dimension =>
    layers.length ? shared[key].dimension : { ...shared[key].dimension, isEmpty: true };
  // Bars that are coloured by their own category have no others beside them to make room for.
  const isOnePerPlace = (layer: Layer): boolean =>
    !!layer.groups && layer.groups.cells === layer[along]?.cells;
  return {
    series,
    x: axisOf('x'),
    y: axisOf('y'),
    shades,
    sizes: sizes && { ...sizes, diameters: sized > CROWD ? CROWDED_DIAMETERS : DIAMETERS },
    along,
    planar,
    stacked: !!options.stacked || (layers.length === 1 && isOnePerPlace(layers[0]!)),
    hasLegend: (options.legend ?? true) && (!series.length || series.some((one) => one.isListed)),
    brush: brush === true ? (planar ? 'xy' : 'x') : brush || undefined,
    colorMap: readColorMap(options.colorMap),
    title: String(options.title ?? ''),
    note: noteOn(shared),
    equalAspect: !!options.equalAspect,
    height: readSize(options.height, 'height'),
    sources: [layers, shared],
  };
}

/** The figures that `plot` has made already, so that the element need not read them again. */
export const checked = new WeakMap<object, Figure>();

/** Checks options, or throws an error that names the one at fault. */
export function readFigure(options: PlotInput): Figure {
  try {
    return checked.get(options) ?? read(options);
  } catch (error) {
    throw new Error(`plot: ${messageOf(error)}`, { cause: error });
  }
}
