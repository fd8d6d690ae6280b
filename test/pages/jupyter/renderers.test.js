import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineRenderer } from '../../../dist/index.js';

test('defineRenderer names a bad argument', () => {
  const render = () => {};
  assert.throws(() => defineRenderer('plotly', render), /"plotly" is not a media type/);
  assert.throws(() => defineRenderer(render), /function is not a media type/);
  assert.throws(() => defineRenderer('text/x-chart', {}), /for text\/x-chart must be a function/);
});
