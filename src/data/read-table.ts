import { messageOf } from '../core/errors.js';
import { withColumns } from '../core/fields.js';
import { readCsv } from './read/csv/read.js';
import { Job } from './read/job.js';
import { isJson } from './read/json/parse.js';
import { readJson } from './read/json/read.js';
import { checkOptions, type ReadTableOptions } from './read/options.js';
import { nameOf, textOf, type TableSource } from './read/source.js';

/** Records, with the names of their columns in the file's order. */
export type Table<Row = Record<string, unknown>> = Row[] & { columns: string[] };

/** Reads CSV, TSV or JSON records, and gives each column a type. The page keeps responding. */
export async function readTable<Row extends object = Record<string, unknown>>(
  source: TableSource,
  options: ReadTableOptions = {},
): Promise<Table<Row>> {
  checkOptions(options);
  const job = new Job(options);
  try {
    job.report(0);
    const text = await textOf(source, job);
    const read = !options.delimiter && isJson(text) ? readJson : readCsv;
    const { records, columns } = await read(text, job);
    job.report(1);
    return withColumns(records, columns) as Table<Row>;
  } catch (error) {
    options.signal?.throwIfAborted();
    throw new Error(`Could not read ${nameOf(source)}: ${messageOf(error)}`, { cause: error });
  }
}
