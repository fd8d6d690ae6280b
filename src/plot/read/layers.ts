// Finds the cells that the options of each series stand for.
import { quote } from '../../core/errors.js';
import type { PlotInput, SeriesInput } from '../options.js';
import type { Series } from '../series.js';
import { checkKeys, readChoice, readSize, SERIES_KEYS } from './checks.js';
import { holdsText, type Input } from './dimension.js';
import { asList, copyList, withoutInfinities } from './lists.js';
import { Records } from './records.js';

/** The `z` of a heat map, row after row. */
export interface Matrix {
  values: Float64Array;
  columns: number;
  rows: number;
}

/** One entry of `series`. Coloured by group, it becomes several series. */
export interface Layer {
  /** Goes before an option's name in errors. */
  at: string;
  /** Its index in `series`. */
  index: number;
  look: Pick<Series, 'type' | 'label' | 'color' | 'size' | 'dashed' | 'closed'>;
  hasRecords: boolean;
  x?: Input;
  y?: Input;
  y1?: Input;
  z?: Matrix;
  groups?: Input;
  shades?: Input;
  sizes?: Input;
  labels?: Input;
  marks?: Float64Array;
}

type Type = Series['type'];

const TYPES: readonly Type[] = ['line', 'points', 'bars', 'path', 'histogram', 'band', 'heatmap'];
/** The types that can change colour from point to point. */
const SHADED: readonly Type[] = ['points', 'bars', 'line', 'heatmap'];

function defaultType({ z, y1, y2 }: SeriesInput): Type {
  if (z) return 'heatmap';
  return y1 || y2 ? 'band' : 'line';
}

function readMatrix(z: unknown, name: string): Matrix {
  if (!Array.isArray(z)) throw new Error(`${name} must be an array of rows, not ${quote(z)}`);
  const columns = z.length && asList(z[0], `${name}[0]`).length;
  const values = new Float64Array(z.length * columns);
  for (const [i, cells] of z.entries()) {
    const row = asList(cells, `${name}[${i}]`);
    if (row.length !== columns) {
      throw new Error(`${name}[${i}] has ${row.length} values, but z[0] has ${columns}`);
    }
    copyList(row, values.subarray(i * columns), `${name}[${i}]`, false);
  }
  return { values: withoutInfinities(values), columns, rows: z.length };
}

/** Reads the options of one series, any of which may name a column of its records. */
class SeriesOptions {
  readonly #options: SeriesInput;
  readonly #at: string;
  readonly #records?: Records;

  constructor(options: SeriesInput, at: string, records?: Records) {
    this.#options = options;
    this.#at = at;
    this.#records = records;
  }

  column(key: keyof SeriesInput): Input | undefined {
    const column = this.#options[key];
    if (typeof column !== 'string' || !this.#records?.has(column)) return undefined;
    return { cells: this.#records.cells(column), name: `${this.#at}${key}: ${column}`, column };
  }

  /** A column or an array. */
  required(key: keyof SeriesInput): Input {
    const [given, name] = [this.#options[key], this.#at + key];
    const column = this.column(key);
    if (column) return column;
    if (this.#records && typeof given === 'string') this.#refuse(key, 'a column of data');
    if (this.#records && !given) throw new Error(`${name} must name a column of data`);
    return { cells: asList(given, name), name };
  }

  optional(key: keyof SeriesInput): Input | undefined {
    return this.#options[key] ? this.required(key) : this.column(key);
  }

  color(): string | undefined {
    const { color } = this.#options;
    if (!color || typeof CSS === 'undefined' || CSS.supports('color', color)) return color;
    return this.#refuse('color', this.#records ? 'a CSS colour or a column' : 'a CSS colour');
  }

  size(): number | undefined {
    const { size } = this.#options;
    const isMisspelt = this.#records && typeof size === 'string';
    return isMisspelt
      ? this.#refuse('size', 'a column of data')
      : readSize(size, `${this.#at}size`);
  }

  #refuse(key: keyof SeriesInput, expected: string): never {
    const given = this.#options[key];
    const fix = this.#records?.suggestion(String(given)) ?? '';
    throw new Error(`${this.#at}${key} is ${quote(given)}, not ${expected}${fix}`);
  }
}

/** Where the points of a type are. */
function readPlaces(type: Type, given: SeriesInput, options: SeriesOptions, at: string) {
  if (type === 'histogram') return { x: options.required(given.y && !given.x ? 'y' : 'x') };
  if (type === 'heatmap' && given.data && !given.z) {
    return { x: options.required('x'), y: options.required('y') };
  }
  const x = options.optional('x');
  if (type === 'heatmap') return { x, y: options.optional('y'), z: readMatrix(given.z, `${at}z`) };
  if (type !== 'band') return { x, y: options.required('y') };
  const y = options.optional('y2') ?? options.optional('y');
  return y ? { x, y, y1: options.optional('y1') } : { x, y: options.required('y1') };
}

export function readLayers(figure: PlotInput): Layer[] {
  const { series: list, highlight, colorScale } = figure;
  if (list && !Array.isArray(list)) throw new Error(`series must be an array, not ${quote(list)}`);
  if (list && figure.y) throw new Error('give either y or series, not both');
  if (highlight && !Array.isArray(highlight)) {
    throw new Error(`highlight must be an array of records, not ${quote(highlight)}`);
  }
  const highlighted = new Set(highlight);
  // Series with the same data share its columns.
  const tables = new Map<unknown, Records>();
  return (list ?? [{}]).flatMap((own: SeriesInput | false | null | undefined, index): Layer[] => {
    if (!own) return [];
    checkKeys(own, SERIES_KEYS, `series[${index}]`);
    const [given, at] = [{ ...figure, ...own }, list ? `series[${index}].` : ''];
    const { data, type: typeName = defaultType(given) } = given;
    const type = readChoice(typeName, TYPES, `${at}type`);
    if (data && !tables.has(data)) tables.set(data, new Records(data, `${at}data`));
    const records = tables.get(data);
    const options = new SeriesOptions(given, at, records);
    const [colors, sizes, labels] = (['color', 'size', 'label'] as const).map((key) =>
      options.column(key),
    );
    const isGrouped =
      colors &&
      type !== 'heatmap' &&
      (colorScale === 'category' || !SHADED.includes(type) || holdsText(colors, 'color'));
    const look = {
      type,
      label: labels ? '' : String(given.label ?? ''),
      color: colors ? undefined : options.color(),
      size: (sizes ? undefined : options.size()) ?? (type === 'points' ? 6 : 1.5),
      dashed: !!given.dashed,
      closed: !!given.closed,
    };
    return [
      {
        at,
        index,
        look,
        hasRecords: !!records,
        ...readPlaces(type, given, options, at),
        [isGrouped ? 'groups' : 'shades']: colors,
        sizes: type === 'points' ? sizes : undefined,
        labels,
        marks: highlighted.size ? records?.marks(highlighted) : undefined,
      },
    ];
  });
}
