// Decides what kind of axis some lists of cells need, and turns them into numbers on it.
import { DAY } from '../../core/dates.js';
import { isTimeAxis, positionOf, type Axis } from '../axis.js';
import { Categories, isMissing } from '../categories.js';
import type { Range } from '../columns.js';
import type { PlotInput } from '../options.js';
import { remembered } from '../remembered.js';
import type { Dimension } from '../series.js';
import { readChoice, readRange } from './checks.js';
import { adoptColumn, isDate, numberColumn, readColumn, type Column } from './lists.js';

/** The cells that one option of a series gives. */
export interface Input {
  cells: ArrayLike<unknown>;
  /** What errors call it. */
  name: string;
  /** The name of the column of `data` that it is. */
  column?: string;
}

export interface DimensionReading {
  dimension: Dimension;
  /** The numbers of one of the inputs. Inputs with the same cells share them. */
  columnOf(input: Input): Column;
  /** How many values a logarithmic axis has no place for. */
  leftOut: number;
}

type Cells = Input['cells'];
type Key = 'x' | 'y' | 'color' | 'size';

const SCALES = ['linear', 'log', 'category'] as const;

const isText = (cell: unknown): boolean => typeof cell === 'string' || typeof cell === 'boolean';

const columnHasText = remembered((cells: unknown[]) => cells.some(isText));

/** In an array, the first item decides, so that a stray text among numbers is an error. */
export function holdsText({ cells, column }: Input, key: Key): boolean {
  if (!Array.isArray(cells)) return false;
  if (column !== undefined) return columnHasText(cells);
  const first: unknown = cells.find((cell) => !isMissing(cell));
  // A y such as '1.5' is far more often a number that was not parsed than a category.
  const isUnparsed = key === 'y' && typeof first === 'string' && Number.isFinite(Number(first));
  return isText(first) && !isDate(first) && !isUnparsed;
}

const isLocalMidnight = (time: number): boolean => new Date(time).setHours(0, 0, 0, 0) === time;

function axisOf(filled: Column[], key: Key, isLog: boolean): Axis {
  if (!filled.some(({ isTime }) => isTime)) return isLog ? 'log' : 'number';
  if (!filled.every(({ isTime }) => isTime)) {
    throw new Error(`${key} holds dates in one series and numbers in another`);
  }
  const all = (test: (time: number) => boolean): boolean =>
    filled.every(({ values }) => values.every((time) => Number.isNaN(time) || test(time)));
  if (all((time) => time % DAY === 0)) return 'utc-days';
  return all(isLocalMidnight) ? 'local-days' : 'time';
}

function countNotPositive(columns: Column[]): number {
  let count = 0;
  for (const { values } of columns) {
    for (let i = 0; i < values.length; i++) if (values[i]! <= 0) count++;
  }
  return count;
}

function fixedRange(options: PlotInput, key: Key, axis: Axis, isEmpty: boolean): Range {
  if (key === 'size' || axis === 'category') return [NaN, NaN];
  const allowTime = key === 'x' || isEmpty || isTimeAxis(axis);
  const ends = readRange(options[`${key}Range`], `${key}Range`, allowTime);
  return ends.map((end) => positionOf(axis, end)) as Range;
}

const columnCategories = remembered(
  (cells: Cells, isReversed: boolean) => new Categories([cells], isReversed),
);
const columnIndices = remembered((cells: Cells, among: Categories) => among.indicesOf(cells));

function categoriesIn(lists: Map<Cells, Input>, key: Key): Categories {
  // Categories on y read from the top down.
  const isReversed = key === 'y';
  const [first] = lists.values();
  // Only a column of records is known not to change. An array is the user's own.
  return lists.size === 1 && first!.column !== undefined
    ? columnCategories(first!.cells, isReversed)
    : new Categories(lists.keys(), isReversed);
}

function columnFrom({ cells, name, column }: Input, categories?: Categories): Column {
  if (categories) return numberColumn(columnIndices(cells, categories));
  const isCopy = column !== undefined && !Array.isArray(cells);
  return isCopy ? adoptColumn(cells as Float64Array) : readColumn(cells, name, true);
}

export function readDimension(inputs: Input[], key: Key, options: PlotInput): DimensionReading {
  const scale =
    key === 'size' ? '' : readChoice(options[`${key}Scale`] ?? 'linear', SCALES, `${key}Scale`);
  const lists = new Map(inputs.map((input) => [input.cells, input]));
  const isCategory =
    (key === 'x' || key === 'y') &&
    lists.size > 0 &&
    (scale === 'category' || [...lists.values()].some((input) => holdsText(input, key)));
  const categories = isCategory ? categoriesIn(lists, key) : undefined;
  const columns = new Map<unknown, Column>();
  for (const input of lists.values()) columns.set(input.cells, columnFrom(input, categories));
  const filled = [...columns.values()].filter(({ values }) => !values.every(Number.isNaN));
  const isEmpty = lists.size > 0 && !filled.length;
  const axis = categories ? 'category' : axisOf(filled, key, scale === 'log');
  const names = [...new Set(inputs.flatMap(({ column }) => column ?? []))];
  const given = key === 'size' ? undefined : options[`${key}Label`];
  return {
    dimension: {
      axis,
      label: String(given ?? names.join(', ')),
      range: fixedRange(options, key, axis, isEmpty),
      columns: JSON.stringify(names),
      categories,
      isEmpty,
    },
    columnOf: ({ cells }) => columns.get(cells)!,
    leftOut: axis === 'log' ? countNotPositive(filled) : 0,
  };
}
