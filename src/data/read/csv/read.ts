// A CSV file is parsed twice, first for its types and then for its records. Keeping the rows in
// between would take several times the memory.
import { unguardFormula } from '../../formula-guard.js';
import { Typing, type CellReader } from '../cells/readers.js';
import { Survey } from '../cells/survey.js';
import type { Job, Steps } from '../job.js';
import { checkShape } from '../limits.js';
import { columnNames, recordMaker, type Fields, type Records } from '../records.js';
import type { Text } from '../text/pieces.js';
import { Faults } from './faults.js';
import { isValue, layoutOf, NO_DELIMITER, type Layout } from './layout.js';
import { batchesOf, type Row } from './rows.js';

interface Sheet extends Layout {
  header: string[];
  /** Whether a space follows each delimiter, as in `a, b`. */
  isPadded: boolean;
  surveys: Survey[];
  /** The number of the last row that is not empty. */
  lastRow: number;
}

function takeHeader(sheet: Sheet, { cells }: Row): void {
  checkShape(0, cells.length);
  sheet.header = cells.map((cell) => unguardFormula(cell).trim());
  sheet.isPadded = cells.length > 1 && cells.slice(1).every((cell) => /^ \S/.test(cell));
  sheet.surveys = cells.map(() => new Survey());
}

function* surveySheet(text: Text, job: Job): Steps<Sheet> {
  const layout = yield* layoutOf(text, job.options);
  const sheet: Sheet = { ...layout, header: [], isPadded: false, surveys: [], lastRow: 0 };
  const faults = new Faults(layout.delimiter);
  let named = 0;
  let width = 0;
  let count = 0;
  for (const { rows, share } of batchesOf(text, layout.start, layout.delimiter)) {
    for (const row of rows) {
      const { cells, number } = row;
      if (row.isEmpty || number < layout.headerRow) {
        faults.noteSkipped(row);
        continue;
      }
      if (!width) {
        width = cells.length;
        named = cells.findLastIndex(Boolean) + 1;
      }
      faults.noteKept(row, named, width);
      if (number === layout.headerRow) {
        takeHeader(sheet, row);
        continue;
      }
      sheet.lastRow = number;
      const { surveys } = sheet;
      // With one column, the empty rows count too.
      count = width === 1 ? number - layout.headerRow : count + 1;
      checkShape(count, Math.max(surveys.length, cells.length));
      cells.forEach((cell, index) => (surveys[index] ??= new Survey()).add(cell, number));
    }
    yield share;
  }
  if (job.options.header && !sheet.header.length) {
    throw new Error(`its row ${layout.headerRow}, which header names, is empty or missing.`);
  }
  faults.warn(job);
  // A delimiter at the end of each line makes no column.
  const { surveys, header } = sheet;
  while (surveys.length > 1 && surveys.at(-1)!.isEmpty && !header[surveys.length - 1]) {
    surveys.pop();
  }
  return sheet;
}

function warnIfHeaderIsData({ header, headerRow, surveys }: Sheet, job: Job): void {
  const typedNames = header.filter((_, index) => surveys[index]?.kind && !surveys[index].misfit);
  if (job.options.header === undefined && typedNames.length && typedNames.every(isValue)) {
    job.warn(
      `Row ${headerRow} names the columns, but looks like data. If it is, set header to false.`,
    );
  }
}

function readersFor(sheet: Sheet, columns: string[], job: Job): CellReader[] {
  const { surveys, delimiter, isPadded } = sheet;
  const readText: CellReader = (cell) => unguardFormula(isPadded ? cell.trim() : cell) || null;
  if (job.options.types === false) return surveys.map(() => readText);
  const typing = new Typing(surveys, delimiter === ',' || delimiter === NO_DELIMITER, job);
  return surveys.map((survey, index) => typing.readerFor(columns[index]!, survey, readText));
}

function* makeRecords(text: Text, sheet: Sheet, job: Job): Steps<Records> {
  const columns = columnNames(sheet.header, sheet.surveys.length, job);
  const readers = readersFor(sheet, columns, job);
  const makeRecord = recordMaker(columns);
  // A spreadsheet saves the empty cell of a lone column as an empty line.
  const keepsEmptyLines = columns.length === 1 && sheet.header.length < 2;
  const records: Fields[] = [];
  for (const { rows, share } of batchesOf(text, sheet.start, sheet.delimiter)) {
    for (const { cells, number, isEmpty } of rows) {
      if (number <= sheet.headerRow || number > sheet.lastRow) continue;
      if (isEmpty && !(keepsEmptyLines && cells.length === 1)) continue;
      const record = makeRecord();
      const length = isEmpty ? 0 : Math.min(cells.length, columns.length);
      for (let i = 0; i < length; i++) record[columns[i]!] = readers[i]!(cells[i]!);
      records.push(record);
    }
    yield share;
  }
  return { records, columns };
}

export async function readCsv(text: Text, job: Job): Promise<Records> {
  const sheet = await job.run('parse', surveySheet(text, job));
  warnIfHeaderIsData(sheet, job);
  return job.run('type', makeRecords(text, sheet, job));
}
