import type { ShaoDropdown } from '../../index.js';
import type { PlotOptions, PlotSelection } from '../../plot/index.js';
import { isAmong, isBetween, type Column, type Row } from './columns.js';
import { create } from './elements.js';

// A column with more categories names the points, and does not colour them by default.
const FEW_CATEGORIES = 10;
// Whole numbers within this span, such as ratings or years, make a poor axis.
const SHORT_SPAN = 100;
// Not null, which a dropdown that is waiting for its options takes for "no value".
const NONE = ['None', false];

const mode = 'interactive';

const countOf = (column: Column): number => (column.kind === 'category' ? column.values.length : 0);

const isMeasure = (column: Column): boolean =>
  column.kind === 'number' && (!column.isWhole || column.max - column.min > SHORT_SPAN);

/** A choice that the new columns lack gives way to the default. */
function offer(dropdown: ShaoDropdown, options: unknown[], byDefault: unknown): void {
  const { value } = dropdown;
  Object.assign(dropdown, { options, defaultValue: byDefault });
  if (dropdown.value !== value) dropdown.reset();
}

/** The widgets that say which column is drawn as what. */
export class Mapping {
  readonly #x = create('shao-dd', { mode, name: 'x', description: 'X' });
  readonly #y = create('shao-dd', { mode, name: 'y', description: 'Y' });
  readonly #color = create('shao-dd', { mode, name: 'color', description: 'Colour' });
  readonly #size = create('shao-dd', { mode, name: 'size', description: 'Size' });
  readonly #map = create('shao-colormap', { mode, name: 'color_map', description: 'Scheme' });
  readonly #logX = create('shao-checkbox', { mode, name: 'log_x', description: 'Log X' });
  readonly #logY = create('shao-checkbox', { mode, name: 'log_y', description: 'Log Y' });
  #columns: Column[] = [];
  /** The column that tells the rows apart best, to name the point under the pointer. */
  #label?: string;

  get widgets(): HTMLElement[] {
    return [this.#x, this.#y, this.#color, this.#map, this.#size, this.#logX, this.#logY];
  }

  useColumns(all: Column[]): void {
    const columns = (this.#columns = all.filter(({ kind }) => kind !== 'other'));
    const names = columns.map(({ name }) => name);
    const namesOf = (kind: Column['kind']): string[] =>
      columns.filter((column) => column.kind === kind).map(({ name }) => name);
    const [numbers, dates] = [namesOf('number'), namesOf('date')];
    const measures = columns.filter(isMeasure).map(({ name }) => name);
    const y = measures[1] ?? measures[0] ?? numbers[1] ?? numbers[0] ?? names.at(-1);
    const x = [...dates, ...measures, ...numbers, ...names].find((name) => name !== y) ?? y;
    const groups = columns.find(
      (column) => countOf(column) > 1 && countOf(column) <= FEW_CATEGORIES,
    );
    const [finest] = [...columns].sort((a, b) => countOf(b) - countOf(a));
    this.#label = finest && countOf(finest) > FEW_CATEGORIES ? finest.name : dates[0];
    offer(this.#x, names, x);
    offer(this.#y, names, y);
    offer(this.#color, [NONE, ...names], groups?.name ?? false);
    offer(this.#size, [NONE, ...numbers], false);
  }

  /** Disables the widgets that have no effect on the columns chosen. */
  fitToChoice(): void {
    const color = this.#chosen(this.#color);
    this.#logX.disabled = this.#chosen(this.#x)?.kind !== 'number';
    this.#logY.disabled = this.#chosen(this.#y)?.kind !== 'number';
    this.#map.disabled = !color;
    this.#map.defaultValue = color?.kind === 'category' ? 'tab10' : 'viridis';
  }

  plotOptions(): PlotOptions {
    const color = this.#chosen(this.#color);
    const isLog = ({ value, disabled }: { value: boolean; disabled: boolean }): boolean =>
      value && !disabled;
    return {
      x: this.#chosen(this.#x)?.name,
      y: this.#chosen(this.#y)?.name,
      color: color?.name,
      size: this.#chosen(this.#size)?.name,
      label: this.#label,
      // The colours keep their meaning while filters change.
      colorRange:
        color?.kind === 'number' && color.min < color.max ? [color.min, color.max] : undefined,
      colorMap: color && this.#map.value,
      xScale: isLog(this.#logX) ? 'log' : undefined,
      yScale: isLog(this.#logY) ? 'log' : undefined,
    };
  }

  /** The tests for the rows inside a brush. */
  testsFor(selection: PlotSelection | null): ((row: Row) => boolean)[] {
    const axes = [
      [this.#chosen(this.#x), selection?.x],
      [this.#chosen(this.#y), selection?.y],
    ] as const;
    return axes.flatMap(([column, covered]) => {
      if (!column || !covered) return [];
      return column.kind === 'category'
        ? isAmong(column.name, covered)
        : isBetween(column.name, Number(covered[0]), Number(covered[1]));
    });
  }

  #chosen({ value }: ShaoDropdown): Column | undefined {
    return this.#columns.find(({ name }) => name === value);
  }
}
