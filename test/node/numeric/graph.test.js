import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  GraphHistory,
  SAMPLE_COUNT,
  SAMPLE_TIME,
} from '../../../dist/elements/numeric/graph-history.js';
import { graphLine } from '../../../dist/elements/numeric/graph-line.js';

const at = (samples) => samples * SAMPLE_TIME;

test('a value that stays scrolls on, until the history is flat', () => {
  const history = new GraphHistory(1, 0);
  history.record(5, at(1));
  assert.deepEqual(history.samplesAt(at(3)).slice(-4), [1, 5, 5, 5]);
  history.samplesAt(at(SAMPLE_COUNT - 1));
  assert.equal(history.isFlat, false);
  history.samplesAt(at(SAMPLE_COUNT));
  assert.equal(history.isFlat, true);
});

test('a spike within one sample shows, and is not carried on', () => {
  const history = new GraphHistory(60, 0);
  for (const value of [59, 12, 61]) history.record(value, at(1));
  history.record(58, at(2));
  assert.deepEqual(history.samplesAt(at(3)).slice(-4), [60, 12, 58, 58]);
});

test('the history keeps its length through many values and long pauses', () => {
  const history = new GraphHistory(0, 0);
  for (let time = 0; time < 50_000; time++) history.record(time, time);
  assert.deepEqual(history.samplesAt(1e12), Array(SAMPLE_COUNT).fill(49_999));
});

const NONE = Infinity;

// A height is in percent, from the bottom.
for (const [samples, min, max, heights] of [
  [[-5, 5, 20], 0, 10, [0, 50, 100]],
  [[30, 60], -NONE, 120, [25, 50]],
  [[200, 200], -NONE, 120, [100, 100]],
  [[1000, 1001], -NONE, NONE, [12, 89]],
  [[7, 7], -NONE, NONE, [50, 50]],
  [[0, 0], 0, NONE, [0, 0]],
  [[-1e308, 0, 1e308], -NONE, NONE, [12, 50, 89]],
]) {
  test(`${samples} between ${min} and ${max} are drawn at ${heights}`, () => {
    const points = graphLine(samples, min, max).split(' ');
    assert.deepEqual(
      points.map((point) => Math.round(100 - point.split(',')[1])),
      heights,
    );
  });
}
