import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatNumber, readTypedNumber } from '../../../dist/core/number-text.js';
import { linearScale } from '../../../dist/core/numbers.js';

const seeded = { seed: 7, numRuns: 300 };

test('a slider walks from min to max and back through exact decimals', () => {
  const slider = fc.record({
    exponent: fc.integer({ min: -12, max: 3 }),
    min: fc.integer({ min: -5000, max: 5000 }),
    step: fc.integer({ min: 1, max: 99 }),
    span: fc.integer({ min: 1, max: 2000 }),
  });
  const property = fc.property(slider, ({ exponent, min, step, span }) => {
    const decimal = (units) => Number(`${units}e${exponent}`) + 0;
    const stops = [];
    for (let units = min; units < min + span; units += step) stops.push(decimal(units));
    stops.push(decimal(min + span));
    const scale = linearScale(stops[0], stops.at(-1), decimal(step));
    stops.forEach((stop, index) => {
      assert.equal(scale.snap(stop), stop);
      assert.equal(scale.move(stop, 1), stops[index + 1] ?? stop);
      assert.equal(scale.move(stop, -1), stops[index - 1] ?? stop);
    });
  });
  fc.assert(property, seeded);
});

test('a number as JavaScript prints it, or as a readout shows it, can be typed back', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (value) => readTypedNumber(String(value)) === value),
    seeded,
  );
  fc.assert(
    fc.property(fc.integer({ min: -1e6, max: 1e6 }), fc.nat(12), (units, digits) => {
      const value = Number(`${units}e-${digits}`);
      return readTypedNumber(formatNumber(value, digits)) === value;
    }),
    seeded,
  );
});

for (const [typed, expected] of Object.entries({
  ' +2,5 ': 2.5,
  '−1e-3': -0.001,
  '1 234,5': 1234.5,
  '1,234,567': 1234567,
  '1,234.5': 1234.5,
  '1.234,5': 1234.5,
  '0,125': 0.125,
  1.234: 1.234,
  '١٢٫٥': 12.5,
  '１２': 12,
})) {
  test(`"${typed}" is ${expected}`, () => assert.equal(readTypedNumber(typed), expected));
}

for (const typed of ['', '-', '1e', '0x10', 'Infinity', '1e999', '1,2,3', '1 2', '5 kg']) {
  test(`"${typed}" is not a number`, () =>
    assert.throws(() => readTypedNumber(typed), /is not a number/));
}

test('"1,234" is ambiguous, and both readings are offered', () => {
  assert.throws(() => readTypedNumber('1,234'), /write 1234 or 1\.234/);
});
