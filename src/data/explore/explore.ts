// Like an app of a user's, this folder imports only what the package's entries export.
import { download, outputs, type RunContext, type ShaoDashboard } from '../../index.js';
import { toCsv } from '../to-csv.js';
import { columnsOf, keep, withColumns, type Rows } from './columns.js';
import { box, create } from './elements.js';
import { filterFor, type Filter } from './filters.js';
import { Mapping } from './mapping.js';
import { Picks } from './picks.js';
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
  readonly #picks = new Picks(() => this.#draw());
  readonly #files = create('shao-output', { name: 'files' });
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
    this.#chart.addEventListener('shao-brush', () => this.#showBrushed());
  }

  #layOut(): HTMLElement {
    const filters = box('--shao-label-width:100%', this.#filterBoard);
    const folder = create('shao-folder', { name: 'filter_box', description: 'Filters' }, filters);
    folder.defaultValue = matchMedia(WIDE).matches;
    const mapping = create('shao-col', {}, ...this.#mapping.widgets);
    // As a result the table is no component, so the user's rows stay out of states and addresses.
    const table = create('shao-output', { value: this.#picks.table });
    return box(
      SIDE_BY_SIDE,
      box(`${STACK};flex:1 1 21em`, mapping, folder),
      box(`${STACK};flex:999 1 24em`, this.#chart, table, this.#files),
    );
  }

  readonly #run = async (
    _values: unknown,
    { data, changed = [] }: RunContext,
  ): Promise<unknown> => {
    // Or a large file would bring the hint to use `inWorker`, which the page cannot act on.
    await null;
    if (data && data !== this.#given) this.#use(data);
    // At once, since the old brush means nothing on another column.
    if (changed.includes('x') || changed.includes('y')) this.#chart.selection = null;
    const tests = this.#filters.flatMap((filter) => filter.test() ?? []);
    this.#filtered = keep(this.#records, tests);
    this.#mapping.fitToChoice();
    this.#showBrushed();
    this.#draw();
    // No output is named, so each keeps what it shows.
    return outputs({});
  };

  #use(data: unknown): void {
    const rows = recordsOf(data);
    const columns = columnsOf(rows);
    this.#given = data;
    this.#records = withColumns(
      [...rows],
      columns.map(({ name }) => name),
    );
    this.#mapping.useColumns(columns);
    this.#filters = columns.flatMap((column) => filterFor(column) ?? []);
    this.#filterBoard.replaceChildren(...this.#filters.map(({ widget }) => widget));
    this.#workspace.hidden = false;
    this.#chart.selection = null;
    this.#picks.clear();
  }

  #showBrushed(): void {
    this.#picks.show(keep(this.#filtered, this.#mapping.testsFor(this.#chart.selection)));
  }

  #draw(): void {
    const picks = this.#picks;
    const { picked } = picks;
    const options = { ...this.#mapping.plotOptions(), data: this.#filtered, highlight: picked };
    const hasColumns = options.y !== undefined;
    this.#chart.data = hasColumns ? { ...options, type: 'points', brush: 'xy' } : undefined;
    const pickedRows = (): Rows => keep(this.#records, [picks.isPicked]);
    this.#files.value = [
      download(() => toCsv(picks.shown), 'selection.csv'),
      picked.length ? download(() => toCsv(pickedRows()), 'picked.csv') : null,
    ];
  }
}

/** Throws if it is no list of records. */
function recordsOf(data: unknown): Rows {
  const isRecords = Array.isArray(data) && data.every((row) => row && typeof row === 'object');
  if (isRecords) return data;
  const fix = data && typeof data === 'object' && 'then' in data ? ' Await readTable first.' : '';
  throw new TypeError(`explore takes an array of records.${fix}`);
}

/**
 * A dashboard that maps the columns of records to a chart, with filters and a linked table.
 * Without records it asks for a file. Its `data` takes other records.
 */
export const explore = (records?: readonly object[]): ShaoDashboard =>
  new Explorer(records as Rows | undefined).board;
