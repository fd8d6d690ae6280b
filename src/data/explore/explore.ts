// Like an app of a user's, this folder imports only what the package's entries export.
import { dlink, download, outputs, type RunContext, type ShaoDashboard } from '../../index.js';
import { plot } from '../../plot/index.js';
import { toCsv } from '../to-csv.js';
import { columnsOf, keep, type Rows } from './columns.js';
import { box, create } from './elements.js';
import { filterFor, type Filter } from './filters.js';
import { Mapping } from './mapping.js';
import { fileSource, takeDrops } from './source.js';

const STACK = 'display:flex;flex-direction:column;gap:1em;min-width:0';
const SIDE_BY_SIDE = 'display:flex;flex-wrap:wrap;gap:1em 2em';
// In a narrower window the filters would stand between the dropdowns and the chart.
const WIDE = '(min-width: 52em)';

class Explorer {
  readonly board = create('shao-dashboard', { name: 'explorer' });
  readonly #mapping = new Mapping();
  readonly #filterBoard = create('shao-dashboard', { name: 'filters', mode: 'interactive' });
  readonly #chart = create('shao-plot', { name: 'chart', height: 380 });
  readonly #table = create('shao-data-table', {
    name: 'rows',
    mode: 'interactive',
    multiple: true,
  });
  readonly #workspace: HTMLElement;
  #filters: Filter[] = [];
  #given?: unknown;
  #records: Rows = [];
  /** The rows that pass the filters. */
  #filtered: Rows = [];

  constructor(records?: Rows) {
    const { board } = this;
    const source = fileSource((rows) => (board.data = rows));
    source.hidden = !!records;
    takeDrops(board, source);
    this.#workspace = create('div', { hidden: true }, this.#layOut());
    board.append(box(STACK, source, this.#workspace));
    // At once, so that the filters are there for a state that is set next.
    if (records) this.#use(records);
    Object.assign(board, { data: records, func: this.#run });
    dlink([this.#chart, 'selection'], [this.#table, 'data'], () => this.#brushed());
  }

  #layOut(): HTMLElement {
    const filters = box('--shao-label-width:100%', this.#filterBoard);
    const folder = create('shao-folder', { name: 'filter_box', description: 'Filters' }, filters);
    folder.defaultValue = matchMedia(WIDE).matches;
    const side = box(
      `${STACK};flex:1 1 21em`,
      create('shao-col', {}, ...this.#mapping.widgets),
      folder,
    );
    const files = create('shao-output', { name: 'files' });
    return box(
      SIDE_BY_SIDE,
      side,
      box(`${STACK};flex:999 1 24em`, this.#chart, this.#table, files),
    );
  }

  readonly #run = (_values: unknown, { data, changed = [] }: RunContext): unknown => {
    if (!data) return null;
    const isNew = data !== this.#given;
    if (isNew) this.#use(data);
    // At once: on another column, the old brush would drop rows that are picked.
    if (changed.includes('x') || changed.includes('y')) this.#chart.selection = null;
    const table = this.#table;
    const isOnlyPick = !isNew && changed.length > 0 && changed.every((name) => name === table.name);
    if (!isOnlyPick) this.#filter();
    this.#mapping.fitToChoice();
    const picked = table.value as Rows;
    const options = { ...this.#mapping.plotOptions(), data: this.#filtered, highlight: picked };
    const hasColumns = options.y !== undefined;
    return outputs({
      chart: hasColumns ? plot({ ...options, type: 'points', brush: 'xy' }) : null,
      files: [
        download(() => toCsv(table.data!), 'selection.csv'),
        picked.length ? download(() => toCsv(this.#withColumns(picked)), 'picked.csv') : null,
      ],
    });
  };

  #use(data: unknown): void {
    const rows = recordsOf(data);
    const columns = columnsOf(rows);
    this.#given = data;
    this.#records = Object.assign(rows, { columns: columns.map(({ name }) => name) });
    this.#mapping.useColumns(columns);
    this.#filters = columns.map(filterFor);
    this.#filterBoard.replaceChildren(...this.#filters.map(({ widget }) => widget));
    this.#workspace.hidden = false;
    this.#chart.selection = null;
    this.#filter();
  }

  #filter(): void {
    const tests = this.#filters.flatMap((filter) => filter.test() ?? []);
    this.#filtered = keep(this.#records, tests);
    this.#table.data = this.#brushed();
  }

  /** Undefined until there are records, so that the rows of a state wait for them. */
  #brushed(): Rows | undefined {
    if (!this.#given) return undefined;
    return keep(this.#filtered, this.#mapping.testsFor(this.#chart.selection));
  }

  #withColumns(rows: Rows): Rows {
    return Object.assign([...rows], { columns: this.#records.columns });
  }
}

/** A copy of the list. Throws if it is not one of records. */
function recordsOf(data: unknown): Rows {
  const isRecords = Array.isArray(data) && data.every((row) => row && typeof row === 'object');
  if (isRecords) return Object.assign([...data], { columns: (data as Rows).columns });
  const fix = data && typeof data === 'object' && 'then' in data ? ' Await readTable first.' : '';
  throw new TypeError(`explore takes an array of records.${fix}`);
}

/**
 * A dashboard that maps the columns of records to a chart, with filters and a linked table.
 * Without records it asks for a file. Its `data` takes other records.
 */
export const explore = (records?: readonly object[]): ShaoDashboard =>
  new Explorer(records as Rows | undefined).board;
