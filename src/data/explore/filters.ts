// A widget for each column. One that is at rest lets every row pass, those with gaps too.
import { isAmong, isBetween, type Column, type Row } from './columns.js';
import { create } from './elements.js';

export interface Filter {
  widget: HTMLElement;
  /** Undefined while it is at rest. */
  test(): ((row: Row) => boolean) | undefined;
}

type RangeColumn = Column & { kind: 'number' | 'date' };

// A slider has from this many stops to ten times as many.
const LEAST_STOPS = 100;
// Beyond this, a slider's length could overflow.
const LARGEST_BOUND = 1e300;
// Sorting more would hold the page up, and they are found by typing anyway.
const MOST_SORTED = 10_000;

const common = (name: string) => ({ name, description: name, mode: 'interactive' }) as const;

function numberFilter({ name, min: least, max: most, isWhole }: RangeColumn): Filter {
  const power = Math.floor(Math.log10((most - least || 1) / LEAST_STOPS));
  const step = Number(`1e${isWhole ? Math.max(0, power) : power}`);
  const min = +(Math.floor(least / step) * step).toPrecision(15);
  const max = +(Math.ceil(most / step) * step).toPrecision(15);
  const widget = create('shao-fr', { ...common(name), min, max, step, defaultValue: [min, max] });
  function test(): ReturnType<Filter['test']> {
    const [low, high] = widget.value;
    if (low <= min && high >= max) return undefined;
    return isBetween(name, low > min ? low : -Infinity, high < max ? high : Infinity);
  }
  return { widget, test };
}

function dateFilter({ name, min, max, isWhole }: RangeColumn): Filter {
  const widget = create('shao-date-range', common(name));
  Object.assign(widget, { min: new Date(min), max: new Date(max) });
  // Times are shown in local time, so their days start at local midnight.
  function startOf(day: Date, later: number): number {
    const parts = [day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate() + later] as const;
    return isWhole ? Date.UTC(...parts) : +new Date(...parts);
  }
  function test(): ReturnType<Filter['test']> {
    const [from, to] = widget.value;
    if (!from && !to) return undefined;
    return isBetween(name, from ? startOf(from, 0) : -Infinity, to ? startOf(to, 1) - 1 : Infinity);
  }
  return { widget, test };
}

function categoryFilter(name: string, values: unknown[]): Filter {
  const options = values.map((value) => [String(value ?? '') || '(empty)', value] as const);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  if (options.length <= MOST_SORTED) options.sort(([a], [b]) => compare(a, b));
  const properties = { ...common(name), multiple: true, placeholder: 'All', options };
  const widget = create('shao-combo', properties);
  function test(): ReturnType<Filter['test']> {
    const chosen = widget.value as unknown[];
    return chosen.length ? isAmong(name, chosen) : undefined;
  }
  return { widget, test };
}

export function filterFor(column: Column): Filter | undefined {
  if (column.kind === 'other') return undefined;
  if (column.kind === 'category') return categoryFilter(column.name, column.values);
  if (column.kind === 'date') return dateFilter(column);
  const fitsSlider = Math.max(-column.min, column.max) < LARGEST_BOUND;
  return fitsSlider ? numberFilter(column) : undefined;
}
