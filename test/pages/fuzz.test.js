import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fuzz } from '../fuzz/drive.js';

test('800 random scripts, states, properties, objects and files each give a result or one of our own errors', async () => {
  const { counts, failures } = await fuzz(1, (tried) => tried < 800);
  assert.deepEqual(failures, []);
  // An input that is refused at the door tests little.
  assert.equal(Object.keys(counts).length, 6);
  for (const [kind, { accepted }] of Object.entries(counts)) assert.ok(accepted > 15, kind);
});
