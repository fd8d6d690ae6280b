// Copies the lists that a user gives into columns of numbers.
import { quote } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { wholeExtent } from '../columns.js';
import { remembered } from '../remembered.js';

/** A copy of the x or y of a series, which is never changed. Gaps are NaN, and dates are milliseconds. */
export interface Column {
  values: Float64Array;
  isTime: boolean;
  /** The first index that is a gap or below the one before it, or -1. */
  unsortedAt: number;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d($|[T ])/;

export const isDate = (item: unknown): item is Date | string =>
  isInstance(item, Date) || (typeof item === 'string' && ISO_DATE.test(item));

function copyItems(
  list: unknown[],
  values: Float64Array,
  name: string,
  allowTime: boolean,
): boolean {
  // The first item that is no gap decides.
  let isTime: boolean | undefined;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (typeof item === 'number' || typeof item === 'bigint') {
      values[i] = Number(item);
      // NaN and the infinities are gaps, which may stand among dates.
      if (!Number.isFinite(values[i])) continue;
      isTime ??= false;
      if (isTime) throw new Error(`${name}[${i}] is a number among dates`);
    } else if (allowTime && isDate(item)) {
      values[i] = typeof item === 'string' ? Date.parse(item) : item.getTime();
      if (Number.isNaN(values[i])) throw new Error(`${name}[${i}] is an invalid date`);
      isTime ??= true;
      if (!isTime) throw new Error(`${name}[${i}] is a date among numbers`);
    } else if (item === null || item === undefined) {
      values[i] = NaN;
    } else {
      const expected = allowTime ? 'a number or a date' : 'a number';
      throw new Error(`${name}[${i}] is ${quote(item)}, not ${expected}`);
    }
  }
  return isTime ?? false;
}

const gapIfInfinite = (value: number): number => (Math.abs(value) === Infinity ? NaN : value);

/** Most have none, which their extent tells, and that is needed in any case. */
export const withoutInfinities = remembered((values: Float64Array): Float64Array => {
  const [min, max] = wholeExtent(values);
  return min === -Infinity || max === Infinity ? values.map(gapIfInfinite) : values;
});

const firstUnsorted = remembered((values: Float64Array): number => {
  let previous = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (Number.isNaN(value) || value < previous) return i;
    previous = value;
  }
  return -1;
});

export function asList(input: unknown, name: string): ArrayLike<unknown> {
  const isTyped = ArrayBuffer.isView(input) && 'length' in input;
  if (isTyped && Reflect.get(input.buffer, 'detached')) {
    throw new Error(`${name} is detached, since its buffer has been transferred`);
  }
  if (isTyped || Array.isArray(input)) return input as ArrayLike<unknown>;
  throw new Error(`${name} must be an array or a typed array, not ${quote(input)}`);
}

export const numberColumn = (values: Float64Array): Column => ({
  values,
  isTime: false,
  unsortedAt: firstUnsorted(values),
});

/** As `readColumn`, for numbers that are a copy already. */
export const adoptColumn = (values: Float64Array): Column =>
  numberColumn(withoutInfinities(values));

/** Fills `values` from a list. Tells whether it holds dates. */
export function copyList(
  list: ArrayLike<unknown>,
  values: Float64Array,
  name: string,
  allowTime: boolean,
): boolean {
  const holdsNumbers = !Array.isArray(list) && typeof list[0] === 'number';
  if (holdsNumbers) values.set(list as Float64Array);
  return !holdsNumbers && copyItems(list as unknown[], values, name, allowTime);
}

/** Whether a list has the values of a column. A doubt, such as a date in a text, counts as a change. */
function stillHolds(list: ArrayLike<unknown>, { values, isTime }: Column): boolean {
  if (list.length !== values.length) return false;
  for (let i = 0; i < values.length; i++) {
    const item = list[i];
    const value = values[i];
    // eslint-disable-next-line no-restricted-syntax -- it is quicker, and another window's date is a doubt
    if (isTime ? item instanceof Date && item.getTime() === value : item === value) continue;
    if (!Number.isNaN(value) || !Number.isNaN(item ?? NaN)) return false;
  }
  return true;
}

// Weakly, or each of an animation's frames would keep a copy. A figure holds those that it has read.
const lastRead = new WeakMap<object, WeakRef<Column>>();

/** The column that was last read from a list, unless the list has changed since. */
export function unchangedColumn(list: ArrayLike<unknown>): Column | undefined {
  const last = lastRead.get(list)?.deref();
  return last && stillHolds(list, last) ? last : undefined;
}

/** A list that is read again with the same values gives the same column. */
export function readColumn(input: unknown, name: string, allowTime: boolean): Column {
  const list = asList(input, name);
  const last = unchangedColumn(list);
  if (last && (allowTime || !last.isTime)) return last;
  const values = new Float64Array(list.length);
  const isTime = copyList(list, values, name, allowTime);
  const column = { ...adoptColumn(values), isTime };
  lastRead.set(list, new WeakRef(column));
  return column;
}

// During a drag each plot needs the same ones, and new memory is slow to fill.
let lastIndices: WeakRef<Float64Array>[] = [];

export function indexColumn(length: number): Column {
  let values = lastIndices.map((each) => each.deref()).find((each) => each?.length === length);
  if (!values) {
    values = new Float64Array(length);
    for (let i = 0; i < length; i++) values[i] = i;
    // A heat map needs two.
    lastIndices = [...lastIndices.slice(-1), new WeakRef(values)];
  }
  return { values, isTime: false, unsortedAt: -1 };
}
