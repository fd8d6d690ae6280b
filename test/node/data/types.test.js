import assert from 'node:assert/strict';
import { test } from 'node:test';
import { day, NONE, read } from './support.js';

process.env.TZ = 'America/New_York';

const TEXT = Symbol('the cells as they are');
const SPELLINGS = [
  '2024-03-25',
  '2024/3/25',
  '25.03.2024',
  '25-Mar-2024',
  'Monday, March 25th, 2024',
];

// prettier-ignore
const CASES = [
  [['1', '', '-2.5', '2e3', '.5', '−1', 'inf'], [1, null, -2.5, 2000, 0.5, -1, Infinity]],
  [['1,234.5', '1 234', "1'234", '12,34,567'], [1234.5, 1234, 1234, 1234567]],
  [['1.234', '0,5'], [1234, 0.5]],
  [['1,234', '5'], TEXT, /Set decimal/],
  [['1.234', '5'], TEXT, /Set decimal/],
  [['1,234'], [1.234], NONE, { decimal: ',' }],
  [['1,234'], [1234], NONE, { decimal: '.' }],
  [['1,5', '1.5'], TEXT, /decimal mark/],
  [['007', '12', '13'], TEXT],
  [['12345678901234567890', '1'], TEXT],
  [['+4930123456'], TEXT],
  [['1.2.10'], TEXT],
  [['192.168.100.200', '10.100.200.100'], TEXT],
  [['192.168.100.200', '1.300.200.100'], [192168100200, 1300200100]],
  [['1', '2', 'Total'], TEXT, /"Total" in row 4 is not a number/],
  [['1', 'NA', '#N/A', '-'], [1, null, null, null]],
  [['DE', 'NA'], TEXT],
  [['TRUE', 'false'], [true, false]],
  [['1', 'true', '2024-03-05'], TEXT, NONE, { types: false }],
  [SPELLINGS, SPELLINGS.map(() => day('2024-03-25'))],
  [['01/02/2024'], TEXT, /Set dayFirst/],
  [['01/02/2024'], [day('2024-02-01')], NONE, { dayFirst: true }],
  [['01/02/2024'], [day('2024-01-02')], NONE, { dayFirst: false }],
  [['01/02/2024', '01/13/2024'], [day('2024-01-02'), day('2024-01-13')]],
  [['13/01/2024', '01/13/2024'], TEXT, /order of day and month/],
  [['3/25/24'], [day('2024-03-25')], /two digits/],
  [['2024-02-30'], TEXT],
  [['2024-03-05 00:00:00'], [day('2024-03-05')]],
  [['2024-03-05 2:30 PM', '2024-03-05T14:30:05.25+01:00'], [day('2024-03-05T19:30Z'), day('2024-03-05T13:30:05.250Z')]],
];

for (const [cells, expected, warning = NONE, options] of CASES) {
  test(`a column of ${cells.join(' | ')} ${JSON.stringify(options) ?? ''}`, async () => {
    const { table, warnings } = await read(['a', ...cells].join(';x\n') + ';x', options);
    assert.deepEqual(
      table.map(({ a }) => a),
      expected === TEXT ? cells : expected,
    );
    assert.match(warnings, warning);
  });
}

test('the other columns and the delimiter settle a decimal mark', async () => {
  assert.deepEqual((await read('a;b\n1.234;0,5')).grid[1], [1234, 0.5]);
  assert.deepEqual((await read('a,b\n1.234,"1,234"')).grid[1], [1.234, '1,234']);
});

test('NA is missing in text if it is among numbers, but never among codes', async () => {
  const { grid } = await read('mass,sex,country\n1,male,DE\nNA,NA,NA');
  assert.deepEqual(grid[2], [null, null, 'NA']);
});
