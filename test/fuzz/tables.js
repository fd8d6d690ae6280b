// Runs in the browser: tries `readTable` on damaged files.
import { readTable, toCsv } from '/dist/cdn/data.js';
import { expect, refused } from './faults.js';
import { mutateText, pick } from './mutate.js';

const FILES = [
  'day,rain,wet,note\n2024-03-05,1.5,true,"a, ""b""\nc"\n2024-03-06,,false,=1+1\n',
  'Tag;Preis;PLZ\r\n24.12.2024;1.234,50;01067\r\n25.12.2024;-7,00;10115\r\n',
  'sep=|\nid|share|at\n9007199254740993|12%|03/04/2024 10:00\n2|$1,200|13/04/2024 23:59\n',
  '# A note\n\na\tb\ta\t\n1\tNA\t1e3\tü\n',
  '[{"a":1,"b":{"c":[null]},"day":"2024-03-05T10:00:00Z"},{"a":null,"__proto__":"x"}]',
  '{"meta":{},"rows":[{"a":1},{"a":"x"}]}',
  '{"a":1}\n{"a":2,"b":true}\n',
  '{"a":[1,2],"b":["x","y"]}',
];
const PIECES = [...';,|\t"\n', '\r\n', '""', 'null', 'NaN', '1,5', '31.02.2024', 'sep=', '😀'];

const ENCODINGS = {
  text: (text) => text,
  utf8: (text) => new Blob([text]),
  utf16: (text) => Uint16Array.from(`\ufeff${text}`.split(''), (unit) => unit.charCodeAt(0)).buffer,
  latin1: (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
};

export const tableInput = (random) => ({
  text: mutateText(random, pick(random, FILES), PIECES),
  encoding: pick(random, Object.keys(ENCODINGS)),
  options: pick(random, [
    {},
    {},
    { types: false },
    { header: false },
    { header: 2 },
    { delimiter: ';' },
  ]),
});

const isBadDate = (cell) => cell instanceof Date && Number.isNaN(+cell);

export async function tryTable({ text, encoding, options }) {
  let rows;
  try {
    rows = await readTable(ENCODINGS[encoding](text), options);
  } catch (error) {
    return refused(error);
  }
  const { columns } = rows;
  expect(new Set(columns).size === columns.length, 'Two columns have one name');
  for (const row of rows) {
    const isWhole = columns.every((name) => Object.hasOwn(row, name) && row[name] !== undefined);
    expect(isWhole && Object.keys(row).length === columns.length, 'A record has other columns');
    expect(!Object.values(row).some(isBadDate), 'A date is invalid');
  }
  // A row with no value cannot be told from a blank line, and binary files are refused.
  const written = toCsv(rows);
  const hasBlankRow = rows.some((row) =>
    Object.values(row).every((cell) => !String(cell ?? '').trim()),
  );
  if (!rows.length || hasBlankRow || written.includes('\0')) return true;
  const again = await readTable(written, { delimiter: ',', header: 1 });
  const [given, read] = [rows, again].map((each) => `${each.length} × ${each.columns.length}`);
  expect(given === read, `Its ${given} cells are ${read} after toCsv`);
  return true;
}
