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

for (const [text, value] of [
  [`[u'a', U"b"]`, ['a', 'b']],
  ["('a')", ['a']],
  ['[20, 80)', [20, 80]],
  ['[,]', []],
  ["['a\nb']", ['a\nb']],
  ['\ufeff[1,\u00a02,\u20283 , ]\r\n', [1, 2, 3]],
  [String.raw`'C:\archive\2024\video\d'`, String.raw`C:\archive\2024\video\d`],
  [String.raw`'\\n\/\u00e9\U0001f600'`, '\\n/é😀'],
  ['[-0, +1, 007, 1E3, −2]', [0, 1, 7, 1000, -2]],
  ["{1: 'one', None: 2}", { 1: 'one', null: 2 }],
]) {
  test(`an attribute reads ${JSON.stringify(text)}`, () => {
    assert.deepEqual(readLiteral(text), value);
  });
}

for (const text of ['', '[1 2]', '[1+2]', '[1,,]', '[,1]', '[1}', '[1e999]', '[1] # one', '[a]']) {
  test(`an attribute refuses ${JSON.stringify(text)}`, () => {
    assert.throws(() => readLiteral(text), /is not a JSON or Python literal$/);
  });
}

test('keys keep their order, and __proto__ is a key like any other', () => {
  const value = readLiteral("{'b': 1, '__proto__': {'x': 1}, 'a': 2, 'b': 3}");
  assert.equal(JSON.stringify(value), '{"b":3,"__proto__":{"x":1},"a":2}');
  assert.equal(Object.getPrototypeOf(value), Object.prototype);
});

test('256 levels are read and 257 are refused', () => {
  const nested = (levels) => `${'['.repeat(levels)}1${']'.repeat(levels)}`;
  assert.equal(JSON.stringify(readLiteral(nested(256))), nested(256));
  assert.throws(() => readLiteral(nested(257)), /nested past the limit of 256 levels/);
});

test('a fault in several lines is given with its line', () => {
  assert.throws(() => readLiteral("{'a': 1,\n 'b' 2,\n 'c': 3}"), /\(see line 2\)$/);
  assert.throws(() => readLiteral('[1,\n“a”]'), /\(see line 2\): use straight quotes/);
});
