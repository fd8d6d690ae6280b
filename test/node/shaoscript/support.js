import assert from 'node:assert/strict';
import { parse, ShaoscriptError } from '../../../dist/shaoscript/index.js';

/** A spec node, with the tag given without `shao-`. */
export const node = (name, props = {}, children = []) => ({ tag: `shao-${name}`, props, children });

/** Checks the whole tree, and that there are no warnings. */
export function assertParses(source, expected) {
  assert.deepEqual(parse(source), { ...expected, warnings: [] });
}

export function errorOf(source) {
  try {
    parse(source);
  } catch (error) {
    if (error instanceof ShaoscriptError) return error;
    throw error;
  }
  assert.fail('The source was accepted.');
}

export function assertRefuses(source, line, column, wording) {
  const error = errorOf(source);
  assert.match(error.message, wording);
  assert.deepEqual([error.line, error.column], [line, column]);
  assert.ok(error.message.startsWith(`Line ${line}, column ${column}: `));
}
