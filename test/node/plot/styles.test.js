import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plotStyles } from '../../../dist/plot/styles.js';

test('a drag selects no text in Safari, which needs the prefix', () =>
  assert.match(plotStyles.cssText, /-webkit-user-select: none/));
