import { isPlainObject } from '../../core/equal.js';
import { quote } from '../../core/errors.js';
import { nearestNames } from '../../core/nearest.js';
import type { Range } from '../columns.js';
import type { PlotInput, SeriesInput } from '../options.js';
import { readColumn } from './lists.js';

export const SERIES_KEYS: readonly (keyof SeriesInput)[] = [
  'x',
  'y',
  'type',
  'label',
  'color',
  'size',
  'dashed',
  'closed',
  'data',
  'y1',
  'y2',
  'z',
];

export const FIGURE_KEYS: readonly (keyof PlotInput)[] = [
  'series',
  'title',
  'xLabel',
  'yLabel',
  'colorLabel',
  'xRange',
  'yRange',
  'colorRange',
  'xScale',
  'yScale',
  'colorScale',
  'colorMap',
  'bins',
  'stacked',
  'legend',
  'brush',
  'highlight',
  'equalAspect',
  'height',
];

export function checkKeys(options: unknown, known: readonly string[], name: string): void {
  if (!isPlainObject(options)) {
    throw new Error(`${name} must be an object such as { x, y }, not ${quote(options)}`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const [nearest] = nearestNames(unknown, known);
  throw new Error(`"${unknown}" in ${name} is not an option. Did you mean "${nearest}"?`);
}

export function readChoice<T>(input: unknown, choices: readonly T[], name: string): T {
  if (choices.includes(input as T)) return input as T;
  throw new Error(`${name} is ${quote(input)}, not one of ${choices.join(', ')}`);
}

export function readSize(size: unknown, name: string): number | undefined {
  if (size === undefined || size === null) return undefined;
  if (typeof size === 'number' && Number.isFinite(size) && size >= 0) return size;
  throw new Error(`${name} is ${quote(size)}, not a number of pixels`);
}

export function readRange(input: unknown, name: string, allowTime: boolean): Range {
  const [min, max, extra] = readColumn(input ?? [null, null], name, allowTime).values;
  if (max === undefined || extra !== undefined || min! >= max) {
    throw new Error(`${name} must be [min, max] with min below max, not ${quote(input)}`);
  }
  return [min!, max];
}
