import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readFigure } from '../../../dist/plot/figure.js';

const seriesOf = (options) => readFigure(options).series[0];
const edgesOf = (x, options) => [...seriesOf({ type: 'histogram', x, ...options }).edges.x];
const anyNumber = fc.double({ noNaN: true, noDefaultInfinity: true });

test('columns may have the names of what every object inherits', () => {
  const data = JSON.parse('[{"__proto__": 1, "constructor": 5}, {"__proto__": 2}]');
  const { x, y, label } = seriesOf({ data, x: '__proto__', y: 'constructor', label: 'toString' });
  assert.deepEqual([[...x], [...y], label], [[1, 2], [5, NaN], 'toString']); // prettier-ignore
});

test('a line has its records in the order of x, and equal ones in the order given', () => {
  const cell = fc.oneof(anyNumber, fc.integer({ min: 0, max: 3 }), fc.constant(null));
  const property = fc.property(fc.array(cell, { maxLength: 60 }), (cells) => {
    const data = cells.map((x, y) => ({ x, y }));
    const sorted = data.filter(({ x }) => x !== null).sort((a, b) => a.x - b.x);
    assert.deepEqual(
      [...seriesOf({ data, x: 'x', y: 'y' }).y],
      sorted.map(({ y }) => y),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a histogram counts every value once', () => {
  const values = fc.array(fc.oneof(anyNumber, fc.integer()), { minLength: 1 });
  const bins = fc.option(fc.integer({ min: 1, max: 30 }));
  const property = fc.property(values, bins, (x, bins) => {
    const { y } = seriesOf({ type: 'histogram', x, bins });
    assert.equal(
      y.reduce((sum, count) => sum + count, 0),
      x.length,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500, examples: [[[-1.7e308, 0.5, 1.7e308], null]] });
});

test('bins are round by default, never narrower than whole numbers, and equal if counted', () => {
  assert.deepEqual(edgesOf([0.3, 4.1, 9.7]), [0, 2, 4, 6, 8, 10]);
  assert.deepEqual(edgesOf(Array.from({ length: 9000 }, (_, i) => i % 3)), [0, 1, 2, 3]);
  assert.deepEqual(edgesOf([1, 10], { bins: 3 }), [1, 4, 7, 10]);
  assert.deepEqual(edgesOf([1, 1000], { bins: 3, xScale: 'log' }), [0, 1, 2, 3]);
  const months = edgesOf(['2024-01-15', '2024-06-10']).map((time) => new Date(time).getUTCDate());
  assert.deepEqual(months, Array(7).fill(1));
});
