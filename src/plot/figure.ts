import { DAY } from '../core/dates.js';
import { isPlainObject } from '../core/equal.js';
import { messageOf, quote } from '../core/errors.js';
import { nearestNames } from '../core/nearest.js';
import { indexColumn, readColumn, type Column, type Range } from './columns.js';
import type { PlotOptions, PlotSeries } from './options.js';

export interface Series {
  x: Float64Array;
  y: Float64Array;
  /** Whether x rises. */
  sorted: boolean;
  type: NonNullable<PlotSeries['type']>;
  label: string;
  color?: string;
  size: number;
  dashed: boolean;
  closed: boolean;
}

/** What x holds. Days are dates that are all at midnight, in UTC or in local time. */
export type Axis = 'number' | 'time' | 'utc-days' | 'local-days';

export const isDayAxis = (axis: Axis): boolean => axis === 'utc-days' || axis === 'local-days';

/** Options that have been checked, with copies of their data. */
export interface Figure {
  series: Series[];
  axis: Axis;
  /** Whether the cursor and the zoom work in y as well as x: for unsorted x, a path or equal aspect. */
  planar: boolean;
  title: string;
  xLabel: string;
  yLabel: string;
  /** NaN for an end that fits the data. */
  xRange: Range;
  yRange: Range;
  equalAspect: boolean;
  height?: number;
}

const TYPES: readonly Series['type'][] = ['line', 'points', 'bars', 'path'];
const SERIES_KEYS: readonly (keyof PlotSeries)[] = [
  'x',
  'y',
  'type',
  'label',
  'color',
  'size',
  'dashed',
  'closed',
];
const FIGURE_KEYS: readonly (keyof PlotOptions)[] = [
  'series',
  'title',
  'xLabel',
  'yLabel',
  'xRange',
  'yRange',
  'equalAspect',
  'height',
];

function checkKeys(options: unknown, known: readonly string[], name: string): void {
  if (!isPlainObject(options)) {
    throw new Error(`${name} must be an object such as { x, y }, not ${quote(options)}`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const [nearest] = nearestNames(unknown, known);
  throw new Error(`"${unknown}" in ${name} is not an option. Did you mean "${nearest}"?`);
}

function readSize(size: number | undefined, name: string): number | undefined {
  if (size === undefined || size === null) return undefined;
  if (Number.isFinite(size) && size >= 0) return size;
  throw new Error(`${name} is ${quote(size)}, not a number of pixels`);
}

function readRange(input: unknown, name: string, allowTime: boolean): Range {
  const [min, max, extra] = readColumn(input ?? [null, null], name, allowTime).values;
  if (max === undefined || extra !== undefined || min! >= max) {
    throw new Error(`${name} must be [min, max] with min below max, not ${quote(input)}`);
  }
  return [min!, max];
}

/**
 * Reads one series. `at` goes before an option's name in errors. `columns` caches each x, so that
 * series that share one share its copy.
 */
function readSeries(options: PlotSeries, at: string, columns: Map<unknown, Column>): Series {
  const { type = 'line', color } = options;
  if (!TYPES.includes(type)) {
    throw new Error(`${at}type is ${quote(type)}, not one of ${TYPES.join(', ')}`);
  }
  if (color && typeof CSS !== 'undefined' && !CSS.supports('color', color)) {
    throw new Error(`${at}color is ${quote(color)}, not a CSS colour`);
  }
  const y = readColumn(options.y, `${at}y`, false).values;
  const key = options.x ?? y.length;
  const x =
    columns.get(key) ?? (options.x ? readColumn(options.x, `${at}x`, true) : indexColumn(y.length));
  columns.set(key, x);
  if (x.values.length !== y.length) {
    throw new Error(`${at}y has ${y.length} values, but x has ${x.values.length}`);
  }
  const index = x.unsortedAt;
  if (index >= 0 && (type === 'line' || type === 'bars')) {
    throw new Error(
      Number.isNaN(x.values[index])
        ? `${at}x[${index}] is missing. Put gaps in y.`
        : `${at}x must be sorted, but x[${index}] is below x[${index - 1}]. ` +
            "Sort it, or use type 'points' or 'path'.",
    );
  }
  return {
    x: x.values,
    y,
    sorted: index < 0 && type !== 'path',
    type,
    label: String(options.label ?? ''),
    color,
    size: readSize(options.size, `${at}size`) ?? (type === 'points' ? 6 : 1.5),
    dashed: !!options.dashed,
    closed: !!options.closed,
  };
}

function isLocalMidnight(time: number): boolean {
  return new Date(time).setHours(0, 0, 0, 0) === time;
}

function axisOf(columns: Column[]): Axis {
  const filled = columns.filter(({ values }) => values.some((value) => !Number.isNaN(value)));
  if (!filled.some(({ isTime }) => isTime)) return 'number';
  if (!filled.every(({ isTime }) => isTime)) {
    throw new Error('x holds dates in one series and numbers in another');
  }
  const all = (test: (time: number) => boolean): boolean =>
    filled.every(({ values }) => values.every((time) => Number.isNaN(time) || test(time)));
  if (all((time) => time % DAY === 0)) return 'utc-days';
  return all(isLocalMidnight) ? 'local-days' : 'time';
}

function read(options: PlotOptions): Figure {
  checkKeys(options, [...SERIES_KEYS, ...FIGURE_KEYS], 'the options');
  const list = options.series;
  if (list && !Array.isArray(list)) throw new Error(`series must be an array, not ${quote(list)}`);
  if (list && options.y) throw new Error('give either y or series, not both');
  const columns = new Map<unknown, Column>();
  const yLabel = String(options.yLabel ?? '');
  const series = (list ?? [{}]).flatMap((own: PlotSeries | false | null | undefined, i) => {
    if (!own) return [];
    checkKeys(own, SERIES_KEYS, `series[${i}]`);
    const one = readSeries({ ...options, ...own }, list ? `series[${i}].` : '', columns);
    one.label ||= list && list.length > 1 ? `Series ${i + 1}` : yLabel || 'y';
    return [one];
  });
  return {
    series,
    axis: axisOf([...columns.values()]),
    planar: !!options.equalAspect || series.some(({ sorted }) => !sorted),
    title: String(options.title ?? ''),
    xLabel: String(options.xLabel ?? ''),
    yLabel,
    xRange: readRange(options.xRange, 'xRange', true),
    yRange: readRange(options.yRange, 'yRange', false),
    equalAspect: !!options.equalAspect,
    height: readSize(options.height, 'height'),
  };
}

/** The figures that `plot` has made already, so that the element need not read them again. */
export const checked = new WeakMap<object, Figure>();

/** Checks options, or throws an error that names the one at fault. */
export function readFigure(options: PlotOptions): Figure {
  try {
    return checked.get(options) ?? read(options);
  } catch (error) {
    throw new Error(`plot: ${messageOf(error)}`, { cause: error });
  }
}
