// What has not changed since the last plot is not worked out again. What has changed must be.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { readFigure } from '../../../dist/plot/figure.js';

/** What a figure draws, as a copy. */
const drawnBy = ({ series, x, y }) =>
  structuredClone({
    axes: [x, y].map(({ axis, categories }) => [axis, categories?.values]),
    series: series.map(({ label, x, y, values, edges }) => ({ label, x, y, values, edges })),
  });

function outcomeOf(options) {
  try {
    return drawnBy(readFigure(options));
  } catch (error) {
    return error.message;
  }
}

const few = fc.integer({ min: 0, max: 3 });
const gap = fc.constantFrom(null, undefined, NaN, Infinity);
const KINDS = {
  numbers: few,
  texts: fc.constantFrom('a', 'b', 'c'),
  dates: few.map((day) => new Date(day * 86_400_000)),
};
const anyCell = fc.oneof(gap, ...Object.values(KINDS));
const column = fc
  .constantFrom(...Object.values(KINDS))
  .chain((kind) =>
    fc.array(fc.oneof({ arbitrary: kind, weight: 5 }, gap), { minLength: 4, maxLength: 4 }),
  );
const edits = fc.array(fc.tuple(fc.constantFrom('x', 'y', 'color'), few, anyCell), {
  minLength: 1,
});
const look = fc.record({
  type: fc.constantFrom('line', 'points', 'bars', 'histogram', 'heatmap'),
  yScale: fc.constantFrom('linear', 'log'),
});

/** A Date is changed in place. */
function edit(holder, key, cell) {
  if (holder[key] instanceof Date && cell instanceof Date) holder[key].setTime(+cell);
  else holder[key] = cell;
}

function assertEditsShow(setUp) {
  const columns = fc.record({ x: column, y: column, color: column });
  const property = fc.property(columns, look, edits, (columns, look, edits) => {
    const { options, apply } = setUp(structuredClone(columns), look);
    outcomeOf(options);
    for (const change of structuredClone(edits)) {
      apply(...change);
      assert.deepEqual(outcomeOf(options), outcomeOf(structuredClone(options)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
}

test('arrays that were changed in place plot as new ones do', () => {
  assertEditsShow(({ x, y }, look) => {
    const options = { ...look, x, y, ...(look.type === 'heatmap' && { z: [x, x, y, y] }) };
    return { options, apply: (name, index, cell) => edit(options[name] ?? x, index, cell) };
  });
});

test('records that were changed in place plot as new ones do', () => {
  assertEditsShow(({ x, y, color }, look) => {
    const data = x.map((_, i) => ({ x: x[i], y: y[i], color: color[i] }));
    const options = { ...look, data, x: 'x', y: 'y', color: 'color' };
    return { options, apply: (name, index, cell) => edit(data[index], name, cell) };
  });
});

test('records that were added, removed or put in another order show', () => {
  const data = [{ y: 1 }, { y: 2 }];
  const drawn = () => [...readFigure({ data, y: 'y' }).series[0].y];
  const steps = [() => {}, () => data.push({ y: 3 }), () => data.reverse(), () => data.pop()];
  const all = steps.map((step) => (step(), drawn()));
  assert.deepEqual(all, [[1, 2], [1, 2, 3], [3, 2, 1], [3, 2]]); // prettier-ignore
});

test('an earlier plot keeps its values, and shares a column that has not changed', () => {
  const [x, y] = [Float64Array.of(1, 2), Float64Array.of(3, 4)];
  const [first] = readFigure({ x, y }).series;
  y[1] = 5;
  const [second] = readFigure({ x, y }).series;
  assert.deepEqual([[...first.y], [...second.y]], [[3, 4], [3, 5]]); // prettier-ignore
  assert.equal(second.x, first.x);
});

test('the Dates of records are shared too, until one is changed in place', () => {
  const data = [1, 2].map((day) => ({ day: new Date(day), y: day }));
  const days = () => readFigure({ data, x: 'day', y: 'y', type: 'points' }).series[0].x;
  const first = days();
  assert.equal(days(), first);
  data[1].day.setTime(5);
  assert.deepEqual([[...first], [...days()]], [[1, 2], [1, 5]]); // prettier-ignore
});

const KEPT = {
  arrays: { y: [2, 1] },
  records: { data: [{ y: 2, kind: 'a' }, { y: 1, kind: 'a' }], x: 'y', y: 'y', color: 'kind' }, // prettier-ignore
};

for (const [name, options] of Object.entries(KEPT)) {
  test(`the copy of ${name} lasts as long as a plot of them, and no longer`, async () => {
    setFlagsFromString('--expose-gc');
    const collect = () => sleep().then(() => runInNewContext('gc')());
    const shown = [readFigure(options)];
    const copy = new WeakRef(shown[0].series[0].y);
    await collect();
    assert.ok(readFigure(options).series[0].y === copy.deref());
    shown.pop();
    await collect();
    assert.equal(copy.deref(), undefined);
  });
}
