import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NONE, read } from './support.js';

const AB = [
  ['a', 'b'],
  [1, 2],
  [3, 4],
];

// prettier-ignore
const CASES = [
  ['tabs', 'a\tb\n1\t2\n3\t4', AB, NONE],
  ['bars', 'a|b\n1|2\n3|4\n', AB, NONE],
  ['a sep= line', '\ufeffsep=:\r\na:b\r\n1:2\r\n3:4', AB, NONE],
  ['a given delimiter', 'a::b\n1::"2"\n3::4', AB, NONE, { delimiter: '::' }],
  ['mixed line ends and blank lines', '\na,b\r\r\n1,2\r3,4\n\n', AB, NONE],
  ['delimiters at the ends of lines', 'a,b,\n1,2,\n3,4,', AB, NONE],
  ['spaces after delimiters', 'a, b, c\n1, x, "y, z"', [['a', 'b', 'c'], [1, 'x', 'y, z']], NONE],
  ['decimal commas', 'a;b\n1,5;2,5', [['a', 'b'], [1.5, 2.5]], NONE],
  ['one column of decimal commas', 'a\n1,5\n2,5\n3,5', [['a'], [1.5], [2.5], [3.5]], NONE],
  ['one column with a gap', 'a\n1\n\n2\n\n', [['a'], [1], [null], [2]], NONE],
  ['a title', 'Sales, 2024\n\na;b\n1;2\n3;4', AB, /row 1 as a title: "Sales, 2024"/],
  ['a padded title', 'Sales,\n,\na,b\n1,2\n3,4', AB, /row 1 as a title/],
  ['notes above a gap', 'Site,Oslo\nYear,2020\n\na,b,c\n1,2,3\n4,5,6', [['a', 'b', 'c'], [1, 2, 3], [4, 5, 6]], /rows 1, 2 as a title/],
  ['comments', '# x, y\n# z\na,b\n1,2\n3,4', AB, /rows 1, 2 as a title/],
  ['a header that starts with #', '#,b\n1,2', [['#', 'b'], [1, 2]], NONE],
  ['a given header', 'x,y\na,b\n1,2\n3,4', AB, NONE, { header: 2 }],
  ['no header', '1,2', [['column 1', 'column 2'], [1, 2]], NONE, { header: false }],
  ['data as a header', '1,2\n3,4', [['1', '2'], [3, 4]], /looks like data/],
  ['years as names', 'a,2020\nx,1', [['a', '2020'], ['x', 1]], NONE],
  ['an empty row', 'a,b\n1,2\n,\n3,4', AB, /row 3, where every cell is empty/],
  ['ragged rows', 'a,b\n1\n2,3,4', [['a', 'b', 'column 3'], [1, null, null], [2, 3, 4]], /few cells in row 2.*\n.*many cells in row 3/],
  ['repeated and empty names', 'a,a,,a 2\n1,2,3,4', [['a', 'a 3', 'column 3', 'a 2'], [1, 2, 3, 4]], /repeated/],
  ['line ends in quotes', 'a,b\n"x\r\ny","""z"""', [['a', 'b'], ['x\r\ny', '"z"']], NONE],
  ['an inch mark', 'a,b\n5" disk,1\nx,2', [['a', 'b'], ['5" disk', 1], ['x', 2]], NONE],
  ['an unclosed quote', 'a,b\n"x,1\ny,2\n"z",3', [['a', 'b'], ['"x', 1], ['y', 2], ['z', 3]], /quote in row 2 /],
  ['quotes that are not doubled', 'a,b\n"say "hi" now",1', [['a', 'b'], ['say "hi" now', 1]], /quote in row 2 /],
  ['ditto marks', 'a,b\nx,"\ny,"', [['a', 'b'], ['x', '\ny,']], /row 2 may hold several rows/],
  ['only a header', 'a,b', [['a', 'b']], NONE],
  ['nothing', '', [[]], NONE],
  ['JSON records', '[{"a":1,"b":2},{"b":4,"a":3}]', AB, NONE],
  ['JSON Lines', '{"a":1,"b":2}\n{"a":3,"b":4}\n', AB, NONE],
  ['JSON rows', '[["a","b"],[1,2],[3,4]]', AB, NONE],
  ['JSON columns', '{"a":[1,3],"b":[2,4]}', AB, NONE],
  ['pandas columns', '{"a":{"0":1,"1":3},"b":{"0":2,"1":4}}', AB, NONE],
  ['pandas split', '{"columns":["a","b"],"index":[0,1],"data":[[1,2],[3,4]]}', AB, NONE],
  ['wrapped JSON', '{"x":[{}],"y":{"z":[{"a":1,"b":2},{"a":3,"b":4}]}}', AB, /"y.z", and left out \["x"\]/],
  ['JSON with gaps', '[{"a":NaN},{"b":[1]},{"a":1.234},{"a":"NA"}]', [['a', 'b'], [null, null], [null, [1]], [1.234, null], [null, null]], NONE],
  ['JSON ids', '[{"a":1},{"a":12345678901234567890}]', [['a'], ['1'], ['12345678901234567890']], NONE],
  ['names in brackets', '[a],[b]\n1,2', [['[a]', '[b]'], [1, 2]], NONE],
];

for (const [name, text, expected, warning, options] of CASES) {
  test(`it reads ${name}`, async () => {
    const { grid, warnings } = await read(text, options);
    assert.deepEqual(grid, expected);
    assert.match(warnings, warning);
  });
}

test('__proto__ is a column like any other, and columns is not enumerable', async () => {
  for (const text of ['__proto__,b\n2024-03-05,1', '[{"__proto__":"2024-03-05"},{"b":1}]']) {
    const { table } = await read(text);
    assert.equal(Object.getPrototypeOf(table[0]), Object.prototype);
    assert.deepEqual(Object.entries(table[0])[0], ['__proto__', new Date('2024-03-05')]);
    assert.ok(!Object.keys(table).includes('columns'));
  }
});

test('long cells and an unclosed quote are read across slices', async () => {
  const long = 'é\r\n'.repeat(50_000);
  const text = `a,b\r\n"${long}",1\r\n"open,2\r\n${'ü,3\r\n'.repeat(50_000)}`;
  const { table } = await read(Buffer.from(text));
  assert.deepEqual([table.length, table[0].a, table[1].a], [50_002, long, '"open']);
  assert.ok(table.slice(2).every(({ a, b }) => a === 'ü' && b === 3));
});

test('long JSON is read as JSON.parse reads it', async () => {
  const long = Array.from({ length: 20_000 }, (_, i) => ({ i, text: `],"\\{${i}` }));
  const keyed = Object.fromEntries(long.map(({ i, text }) => [text, i]));
  const records = [
    { a: 1, b: long },
    { a: 2, b: keyed },
    { a: 3, b: [long, long] },
  ];
  const json = JSON.stringify({ before: 1, records, after: 2 }, null, 1);
  assert.deepEqual((await read(Buffer.from(json))).table, records);
});
