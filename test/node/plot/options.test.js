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
  [{ y: ['1.5'] }, /y\[0\] is "1.5", not a number/],
  [{ data: 5, y: 'a' }, /data must be an array of records/],
  [{ data: [{}, null], y: 'a' }, /data\[1\] is null, not a record/],
  [{ data: [{ mass: 1, age: 2 }], y: 'mas' }, /y is "mas", not a column.*Did you mean "mass"/],
  [{ data: Object.assign([], { columns: ['age'] }), x: 'Age', y: 'age' }, /Did you mean "age"/],
  [{ data: [{ a: 1 }], x: 'a' }, /y must name a column/],
  [{ data: [{ a: 1 }], y: 'a', size: 'b' }, /size is "b", not a column/],
  [{ data: [{ a: 1, b: 't' }], y: 'a', size: 'b', type: 'points' }, /size: b\[0\] is "t"/],
  [{ data: [{ a: 1 }], y: [1, 2], color: 'a' }, /data has 1 values, but x has 2/],
  [{ x: ['a'], y: ['b'], type: 'bars' }, /x holds categories, but bars need numbers/],
  [{ y: [new Date(0)], type: 'bars' }, /y holds dates, but bars need numbers/],
  [{ y: [1], yScale: 'sqrt' }, /yScale is "sqrt", not one of linear, log, category/],
  [{ y: [1], colorMap: 'jet' }, /colorMap: "jet" is not one of viridis/],
  [{ y: [1], brush: 'y' }, /brush is "y", not one of true, false, x, xy/],
  [{ y: [1], highlight: {} }, /highlight must be an array/],
  [{ y1: [1], y2: [1, 2] }, /y1 has 1 values, but x has 2/],
  [{ type: 'histogram', x: [1, 2], bins: 0 }, /bins is 0, not a whole number/],
  [{ type: 'histogram', x: [1, 2], bins: [2, 1] }, /rising edges/],
  [{ z: [[1, 2], [3]] }, /z\[1\] has 1 values, but z\[0\] has 2/],
  [{ z: [[1, 2]], x: [1] }, /x has 1 values, but z has 2 columns/],
];

for (const [options, message] of BAD) {
  test(`plot refuses ${JSON.stringify(options)}`, () =>
    assert.throws(() => plot(options), message));
}

test('ticks fall on the first of the month, through a leap year', () => {
  const ticks = utcTicks(Date.parse('2024-01-15'), Date.parse('2024-04-01'), 30 * 86_400_000);
  assert.deepEqual(ticks, ['2024-02-01', '2024-03-01', '2024-04-01'].map(Date.parse));
});
