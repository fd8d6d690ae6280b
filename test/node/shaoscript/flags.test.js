import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../dist/shaoscript/index.js';
import { assertParses, assertRefuses, node } from './support.js';

const SPELLINGS = [
  [true, ['True', 'true', '1', 'yes', 'YES', 'on', "'on'"]],
  [false, ['False', 'false', '0', 'no', 'No', 'off', 'None', 'null', '"no"', "' off '"]],
];

for (const [meaning, spellings] of SPELLINGS) {
  for (const text of spellings) {
    test(`${text} is ${meaning} for a flag and for a boolean value`, () => {
      assertParses(
        `checkbox$visible=${text}&disabled=${text}&required=${text}&val=${text}`,
        node('checkbox', {
          visible: meaning,
          disabled: meaning,
          required: meaning,
          value: meaning,
        }),
      );
    });
  }
}

test('other text shows a component, and is an error for the other flags', () => {
  assertParses('fs$visible=maybe', node('fs', { visible: true }));
  assertParses('fs$visible=', node('fs', { visible: true }));
  assertRefuses('fs$disabled=maybe', 1, 13, /disabled must be True or False, not "maybe"/);
  assertRefuses('fs$disabled=', 1, 13, /disabled must be True or False, not empty/);
});

for (const text of ['no', 'off', 'yes', 'on']) {
  test(`v=${text} is the value, with a warning`, () => {
    const { props, warnings } = parse(`txt$v=${text}`);
    assert.deepEqual(props, { value: text });
    assert.match(warnings[0].message, /read here as the value/);
  });
}

test('v is visible before a literal flag, and for a word with no value', () => {
  assertParses('txt$v=False', node('text', { visible: false }));
  assertParses('txt$v=1', node('text', { visible: true }));
  assertParses('row$v=no', node('row', { visible: false }));
});
