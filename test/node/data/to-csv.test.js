import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toCsv } from '../../../dist/data/index.js';
import { day, read } from './support.js';

test('it writes each kind of value, and the keys of all records', () => {
  const records = [
    { a: day('2024-03-05'), b: -2, c: NaN },
    { a: day('2024-03-05T01:00Z'), b: 10n, constructor: { x: new Set([1n]) } },
  ];
  const lines = [
    'a,b,c,constructor',
    '2024-03-05,-2,,',
    '2024-03-05T01:00:00.000Z,10,,"{""x"":[""1""]}"',
  ];
  assert.equal(toCsv(records), `${lines.join('\r\n')}\r\n`);
});

test('no text is a formula', () => {
  const records = ['=1+1', '+1', '-x', ' =1', "'=1"].map((text) => ({ '@x': text }));
  assert.equal(toCsv(records), "'@x\r\n'=1+1\r\n'+1\r\n'-x\r\n' =1\r\n''=1\r\n");
});

test('it follows columns, marks UTF-8 and keeps empty rows', () => {
  assert.equal(toCsv(Object.assign([{ a: 1 }], { columns: ['é'] })), '\ufeffé\r\n""\r\n');
  assert.equal(toCsv([]), '');
});

test('it names what it cannot write', () => {
  const loop = {};
  loop.self = loop;
  assert.throws(() => toCsv([loop]), /"self" of record 1/);
  assert.throws(() => toCsv([1]), /record 1 is 1/);
  assert.throws(() => toCsv('a'), /list of records/);
});

const unit = fc.constantFrom(...'ab1 ,;|\t\r\n"\'=+-@#[{<\\é😀\0\x1f');
const text = fc.string({ unit, minLength: 1, maxLength: 6 });
const name = text.filter((each) => each === each.trim());

function tablesOf(kinds) {
  const column = fc.tuple(name, fc.constantFrom(...kinds));
  const columns = fc.uniqueArray(column, { minLength: 1, maxLength: 4, selector: ([key]) => key });
  return columns.chain((list) => {
    const cells = fc.tuple(...list.map(([, kind]) => fc.option(kind)));
    return fc.array(cells, { maxLength: 6 }).map((rows) => [list.map(([key]) => key), ...rows]);
  });
}

const typed = [
  text.map((each) => `${each}x`),
  fc.double({ noNaN: true }).map((number) => number + 0),
  fc.integer().map((number) => number / 1000),
  fc.boolean(),
  fc.date({ min: day('0001-01-01'), max: day('9999-01-01'), noInvalidDate: true }),
];

for (const [kinds, types] of [
  [typed, true],
  [[text], false],
]) {
  test(`readTable gives back what was written, with types: ${types}`, () =>
    fc.assert(
      fc.asyncProperty(tablesOf(kinds), async ([columns, ...rows]) => {
        const records = rows.map((row) =>
          Object.fromEntries(row.map((cell, i) => [columns[i], cell])),
        );
        const csv = toCsv(Object.assign(records, { columns }));
        assert.deepEqual((await read(Buffer.from(csv), { types })).grid, [columns, ...rows]);
      }),
      { seed: 1, numRuns: 1500 },
    ));
}
