import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../dist/shaoscript/index.js';
import { assertRefuses, errorOf } from './support.js';

const ERRORS = [
  ['(0,10,1', 1, 1, /The bracket \( is never closed\. Add \)/],
  ['c\n  @(0,10,1$d=a', 2, 4, /never closed/],
  ['(0,10]', 1, 6, /The bracket \( is closed by \]\. Write \)/],
  ['(0,10))', 1, 7, /Unexpected "\)" after the end/],
  ['(1) First step', 1, 5, /For a label, write label\$val=/],
  ['(0 10)', 1, 4, /A comma is missing before "10"/],
  ['(0,,10)', 1, 4, /A value is missing before ","/],
  ["['a','b]", 1, 6, /The quote ' is never closed/],
  ['"Hello', 1, 1, /The quote " is never closed/],
  ["(True,'a'", 1, 1, /never closed/],
  ['[1,2,4,8]', 1, 1, /fits no widget.*dd\$o=\[\.\.\.\]/],
  ['[1,2]', 1, 1, /fits no widget/],
  ['()', 1, 1, /fits no widget/],
  ['(10,0,1,5)', 1, 1, /min \(10\) is above max \(0\)\. Swap them/],
  ['(0,10,0)', 1, 1, /step must be a positive number, not 0/],
  ['(0,10,-1,5)', 1, 1, /step must be a positive number, not -1/],
  ['1e308', 1, 1, /must be finite/],
  ['fs$min=200', 1, 8, /min \(200\) is above max \(100\)\. Set both/],
  ['fs$max=-1', 1, 8, /min \(0\) is above max \(-1\)/],
  ['fs$step=0', 1, 9, /step must be a positive number, not "0"/],
  ['fs$min=low', 1, 8, /min must be a number, not "low"/],
  ['fs$min=1+1', 1, 8, /min must be a number/],
  ['fs$val=', 1, 8, /value must be a number, not empty/],
  ['fs$max=1e999', 1, 8, /must be finite/],
  ['fls$min=0', 1, 9, /min must be a positive number/],
  ['fr$val=5', 1, 8, /two numbers, as in \(20,80\)/],
  ['fr$val=(8,2)', 1, 8, /runs backwards/],
  ['fs$m=sometimes', 1, 6, /mode must be active, passive or interactive, not "sometimes"/],
  ['fs$ori=up', 1, 8, /orientation must be horizontal, vertical, h or v/],
  ['fs$cu=maybe', 1, 7, /continuous_update must be True or False/],
  ['btn$button_style=red', 1, 18, /primary, success, info, warning or danger/],
  ['sel$rows=1.5', 1, 10, /rows must be a whole number/],
  ['tabs$val=-1', 1, 10, /page index/],
  ['date$val=2023-02-29', 1, 10, /YYYY-MM-DD/],
  ['date$min=2024-02-01&max=2024-01-01', 1, 10, /is above max/],
  ['dd$o=a,b', 1, 6, /options must be a list or dict, as in \['a','b'\]/],
  ['dd$o=[a,b]', 1, 7, /Unexpected "a"\. Put text in quotes/],
  ['dd$o=[été]', 1, 7, /Unexpected "été"\. Put text in quotes/],
  ["dd$o=['a','b'&val=a", 1, 6, /The bracket \[ is never closed/],
  ["dd$o={'a',1}", 1, 10, /Write a dict as/],
  ["dd$o=['rain','wind']&val=wnd", 1, 26, /"wnd" is not among the options\. Add it, or use "wind"/],
  ["sm$o=['a']&val=['a','z']", 1, 16, /"z" is not among the options/],
  ['c\n  fs$d=Size\n  is$d=Size', 3, 3, /The name "size" is used twice.*N=/],
  ['c$N=a\n  r\n    fs$d=A', 3, 5, /used twice/],
  ['fs$d=a\n  tog$d=b', 2, 3, /"fs\$d=a" is not a box.*row, col, tabs or accordion/],
  ['c\n    fs\n  is', 3, 3, /indentation matches no level above it/],
  ['c\n    fs\n\tis', 3, 2, /indentation mixes tabs and spaces/],
  ['\ufeffc\r\n\r\n  fs$min=x', 3, 10, /must be a number/],
  ["['c',\n  ['fs',\n   'is$max=x']]", 3, 12, /max must be a number/],
  ["d = ['c',\n  ['fs' 'is']]", 2, 9, /A comma is missing/],
  ["['c',\n  ['fs', 'is']", 1, 1, /The bracket \[ is never closed/],
  ["['c', ['fs'], ['is']]", 1, 1, /Put all children in one list/],
  ["['c', ['fs', [1,2]]]", 1, 15, /fits no widget/],
  [['c', ['fs', 'is$max=x']], 1, 8, /is\$max=x\n {9}\^$/],
  [['fs', ['is']], 1, 1, /"fs" is not a box/],
  [[{ nodeType: 1, localName: 'p' }, ['is']], 1, 1, /An element is not a box/],
  [['c', [() => {}]], 1, 1, /Function is not a shaoscript value/],
  [{ today: new Date(0) }, 1, 1, /Date is not a shaoscript value/],
  [undefined, 1, 1, /Undefined is not a shaoscript value/],
  [NaN, 1, 1, /must be finite, not NaN/],
];

for (const [source, line, column, wording] of ERRORS) {
  test(`${JSON.stringify(source)} is refused`, () => assertRefuses(source, line, column, wording));
}

test('an error points at its place', () => {
  const error = errorOf('c\n\tfs$min=low&max=1\n\tis');
  assert.equal(error.name, 'ShaoscriptError');
  const lines = [
    'Line 2, column 9: min must be a number, not "low".',
    '   fs$min=low&max=1',
    '          ^',
  ];
  assert.equal(error.message, lines.join('\n'));
});

test('an error in a long line shows only its surroundings', () => {
  const { message, column } = errorOf(`fs$d=${'a'.repeat(5000)}&min=${'b'.repeat(5000)}`);
  assert.equal(column, 5011);
  assert.ok(message.length < 300);
  const [, excerpt, pointer] = message.split('\n');
  assert.equal(excerpt.slice(pointer.length - 5, pointer.length), 'min=b');
});

const WARNINGS = [
  ['fs$mni=1', 4, /fs has no key "mni".*Did you mean min\?/, {}],
  ['fs$readout_fromat=d', 4, /Did you mean readout_format\?/, {}],
  ['html$innerHTML=<b>', 6, /no key "innerHTML"/, {}],
  ['btn$onclick=go()', 5, /no key "onclick"/, {}],
  ['fs$__proto__=1', 4, /no key "__proto__"/, {}],
  ['r$val=1', 3, /no key "val"/, {}],
  ['fs$v=5', 4, /Write val\./, { value: 5 }],
  ['fs$d=a&desc=b', 8, /description is set twice/, { description: 'b' }],
  ['fs$d=a$min=1', 7, /write &min=/, { description: 'a$min=1' }],
  ['fs$d=a & min=1', 8, /write &min=/, { description: 'a & min=1' }],
  ["fs$d='a", 6, /quote ' is never closed/, { description: "'a" }],
  ['fss$min=0', 1, /"fss" is read as a label\. Did you mean fs\?/, { value: 'fss' }],
  [
    '@buton$d=Go',
    2,
    /Did you mean button\?/,
    { value: 'buton', mode: 'interactive', description: 'Go' },
  ],
  ['dropdwon', 1, /Did you mean dropdown\?/, { value: 'dropdwon' }],
  ['fs&min=0', 1, /Did you mean fs\$key=value\?/, { value: 'fs&min=0' }],
  ['fs$min = 0', 1, /Did you mean fs\$key=value\?/, { value: 'fs$min = 0' }],
  ["['fs$d=a','is']", 1, /For several components, write \['c', /, { options: ['fs$d=a', 'is'] }],
];

for (const [source, column, wording, props] of WARNINGS) {
  test(`${source} gets a warning`, () => {
    const spec = parse(`\n${source}`);
    assert.deepEqual(spec.props, props);
    assert.deepEqual(
      spec.warnings.map((warning) => [warning.line, warning.column]),
      [[2, column]],
    );
    assert.match(spec.warnings[0].message, wording);
  });
}

test('ordinary labels get no warning', () => {
  for (const label of ['Data', 'rate', 'Colour', 'Notes$N=notes', 'results', 'A $5 fee', 'R&D']) {
    assert.deepEqual(parse(label).warnings, [], label);
  }
});

test('warnings stop at a hundred', () => {
  assert.equal(parse('fs$x=1\n'.repeat(500)).warnings.length, 100);
});
