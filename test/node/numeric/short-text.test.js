import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shortText } from '../../../dist/elements/numeric/short-text.js';

for (const [value, room, text] of [
  [0.30000000000000004, 20, '0.3'],
  [1.5707963, 20, '1.571'],
  [-1.5707963, 5, '-1.57'],
  [1234.5678, 20, '1234.568'],
  [1234.5678, 4, '1235'],
  [123456, 5, '1.2e5'],
  [9.9999, 3, '10'],
  [0.00001234, 6, '1.2e-5'],
  [-1.2e-17, 4, '0'],
  [0, 1, '0'],
  [-1.7e300, 2, '-2e300'],
]) {
  test(`${value} in ${room} characters is ${text}`, () => {
    assert.equal(
      shortText(value, ({ length }) => length <= room),
      text,
    );
  });
}
