import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sortRows } from '../../../dist/elements/output/table-sort.js';

test('rows sort as the built-in stable sort has them, with missing values last', async () => {
  const cells = fc.array(fc.option(fc.integer({ min: -9, max: 9 })), { size: 'large' });
  const agrees = async (values, direction) => {
    const rows = [...values.keys()];
    const expected = rows
      .filter((row) => values[row] !== null)
      .sort((a, b) => (values[a] - values[b]) * direction)
      .concat(rows.filter((row) => values[row] === null));
    const order = await sortRows({ at: (row) => values[row] }, values.length, direction);
    assert.deepEqual([...order], expected);
  };
  await fc.assert(fc.asyncProperty(cells, fc.constantFrom(1, -1), agrees), { seed: 1 });
});

for (const sorted of [
  ['-10', '-2', '0.25', '0.5'],
  ['-1e3', -5, '.5', ' 7 ', 8, '1e2', 'item 9', 'item 10', 'n/a', ''],
  ['1.2', '1.2.1', '1.9', '1.10', '2.0'],
  ['9007199254740992', '9007199254740993'],
]) {
  test(`text that is a number sorts as that number: ${sorted}`, async () => {
    const values = sorted.toReversed();
    const order = await sortRows({ at: (row) => values[row] }, values.length, 1);
    assert.deepEqual(
      Array.from(order, (row) => values[row]),
      sorted,
    );
  });
}
