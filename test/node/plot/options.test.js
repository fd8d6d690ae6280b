import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plot } from '../../../dist/plot/index.js';
import { utcTicks } from '../../../dist/plot/ticks.js';

const BAD = [
  [undefined, /the options must be an object/],
  [[1, 2], /the options must be an object/],
  [{}, /y must be an array/],
  [{ y: [1], xlabel: 't' }, /"xlabel" in the options is not an option. Did you mean "xLabel"/],
  [{ series: [{ y: [1], colour: 'red' }] }, /"colour" in series\[0\].*"color"/],
  [{ y: [1], series: [] }, /either y or series/],
  [{ y: [1, '2'] }, /y\[1\] is "2", not a number/],
  [{ x: [1, 'a'], y: [1, 2] }, /x\[1\] is "a", not a number or a date/],
  [{ x: [1, new Date(0)], y: [1, 2] }, /x\[1\] is a date among numbers/],
  [{ x: [new Date(NaN)], y: [1] }, /x\[0\] is an invalid date/],
  [{ x: [2, 1], y: [1, 2] }, /x must be sorted.*'points' or 'path'/],
  [{ x: [1, null], y: [1, 2] }, /x\[1\] is missing/],
  [{ x: [1], series: [{ y: [1] }, { y: [1, 2] }] }, /series\[1\].y has 2 values, but x has 1/],
  [{ series: [{ y: [1] }, { x: [new Date(0)], y: [1] }] }, /dates in one series and numbers/],
  [{ y: [1], type: 'pie' }, /"pie", not one of line, points, bars, path/],
  [{ y: [1], yRange: [5, 1] }, /yRange must be \[min, max\]/],
  [{ y: [1], size: -1 }, /size is -1/],
];

for (const [options, message] of BAD) {
  test(`plot refuses ${JSON.stringify(options)}`, () =>
    assert.throws(() => plot(options), message));
}

test('ticks fall on the first of the month, through a leap year', () => {
  const ticks = utcTicks(Date.parse('2024-01-15'), Date.parse('2024-04-01'), 30 * 86_400_000);
  assert.deepEqual(ticks, ['2024-02-01', '2024-03-01', '2024-04-01'].map(Date.parse));
});
