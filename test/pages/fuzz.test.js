import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fuzz } from '../fuzz/drive.js';

test('600 mutated scripts and states each give a result or one of our own errors', async () => {
  const { accepted, refused, failures } = await fuzz(1, (tried) => tried < 600);
  assert.deepEqual(failures, []);
  assert.ok(accepted > 100 && refused > 100, `${accepted} accepted and ${refused} refused`);
});
