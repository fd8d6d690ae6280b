import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { evaporationDemand, hymod, metrics, sunlight } from '../../../demo/lib/hydrology.js';

const days = readFileSync(
  new URL('../../../demo/data/seattle-weather.csv', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','))
  .map(([date, rain, high, low]) => ({
    date: new Date(date),
    rain: +rain,
    temp_max: +high,
    temp_min: +low,
  }));

function assertNear(actual, expected, margin = 1e-9) {
  assert.ok(Math.abs(actual - expected) <= margin, `${actual} is not near ${expected}`);
}

test('all rain flows away, evaporates or is stored, on every day and for any slider values', () => {
  const rain = days.map((day) => day.rain);
  const demand = days.map((day) => evaporationDemand(day, 47.6));
  const steps = (min, max, per = 1) => fc.integer({ min, max }).map((count) => count / per);
  const parameters = fc.record({
    cmax: steps(10, 2000),
    b: steps(0, 70, 10),
    alpha: steps(0, 100, 100),
    kq: steps(15, 100, 100),
    ks: steps(0, 15, 100),
    n: steps(2, 7),
  });
  const balances = (values) => {
    const { flow, evaporation, stored } = hymod(values, rain, demand);
    let left = 0;
    rain.forEach((rainfall, day) => {
      left += rainfall - flow[day] - evaporation[day];
      assertNear(stored[day], left, 1e-7);
      assert.ok(flow[day] >= 0 && evaporation[day] >= 0 && evaporation[day] <= demand[day] + 1e-12);
    });
  };
  fc.assert(fc.property(parameters, balances), { seed: 1, numRuns: 200 });
});

test('a storm on dry soil gives the flow that the equations give', () => {
  // The soil takes 50 * (1 - 0.5²) = 37.5 of 50 mm. Of the other 12.5, 10 go quickly.
  const parameters = { cmax: 100, b: 1, alpha: 0.8, kq: 0.5, ks: 0.1, n: 2 };
  const { flow, evaporation } = hymod(parameters, [50, 0], [4, 0]);
  assertNear(evaporation[0], 3);
  assertNear(flow[0], 2.5 + 0.25);
  assertNear(flow[1], 2.5 + 0.225);
});

test('sunlight matches example 8 of FAO paper 56', () => {
  assertNear(sunlight(new Date('2015-09-03'), -20), 32.2, 0.05);
});

test('the metrics', () => {
  const series = [
    [1, 2, 6],
    [1, 2, 3],
    [4, 4, 4],
  ];
  assertNear(metrics.RMSE(...series), Math.sqrt(3));
  assertNear(metrics.NSE(...series), 1 - 9 / 2);
  assertNear(metrics.ROCE(...series), 0.25);
});
