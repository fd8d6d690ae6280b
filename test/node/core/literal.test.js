import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readLiteral } from '../../../dist/core/literal.js';

test('an attribute reads any JSON', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    assert.equal(JSON.stringify(readLiteral(text)), JSON.stringify(JSON.parse(text)));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test('an attribute reads Python', () => {
  assert.deepEqual(
    readLiteral(String.raw`{'a': (1., .5, 1_000,), "it's": [True, None, '\x41\'']}`),
    {
      a: [1, 0.5, 1000],
      "it's": [true, null, "A'"],
    },
  );
});

// So long that quadratic work would never end.
for (const run of ["'", '"', '[', '(', '\\', ', ', "'\\", '1_', ' ']) {
  test(`a long run of ${run} is refused`, () => {
    assert.throws(
      () => readLiteral(`[${run.repeat(1_000_000)}x`),
      /is not a JSON or Python literal/,
    );
  });
}
