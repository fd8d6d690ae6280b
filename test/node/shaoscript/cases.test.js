import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { nameFromShaoscript, parse, print } from '../../../dist/shaoscript/index.js';
import { errorOf } from './support.js';

const cases = JSON.parse(
  readFileSync(new URL('../../fixtures/shaoscript-cases.json', import.meta.url), 'utf8'),
);

// The cases describe elements. These properties are an element's defaults, which a spec leaves out.
const LEFT_TO_THE_ELEMENT = {
  fs: ['value', 'min', 'max', 'step', 'mode', 'visible'],
  '[[False]]': ['mode'],
  "['red','green']$d=Line Colour": ['value'],
  "togs$o=['a&b=c','$5']": ['value'],
  "ss$o=['S','M','L']": ['value'],
  '#This is a title': ['mode'],
  HBox: ['mode'],
  'fp$val=40': ['mode'],
  'Any other <b>text</b>': ['mode'],
};

const WORDING = {
  'unclosed bracket': /bracket \( is never closed/,
  'min above max': /min \(10\) is above max \(0\)/,
  'step not positive': /step must be a positive number/,
  'not a number': /min must be a number, not "low"/,
  'value not among the options': /"c" is not among the options/,
  'unknown mode': /mode must be active, passive or interactive/,
  'name used twice': /name "size" is used twice/,
  'children under a widget that is not a box': /is not a box/,
};

for (const { source, tag, props } of cases.words) {
  test(`${source} is a ${tag}`, () => {
    const spec = parse(source);
    assert.equal(spec.tag, tag);
    assert.deepEqual(spec.warnings, []);
    const found = { ...spec.props, name: nameFromShaoscript(source) };
    for (const [property, value] of Object.entries(props)) {
      const isDefault = LEFT_TO_THE_ELEMENT[source]?.includes(property);
      assert.deepEqual(found[property], isDefault ? undefined : value, property);
    }
    assert.deepEqual(parse(print(spec)), spec);
  });
}

for (const { source, cause } of cases.errors) {
  test(`${cause} is an error`, () => assert.match(errorOf(source).message, WORDING[cause]));
}
