// Words that came after the first release must not change what its scripts mean.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addWord } from '../../../dist/shaoscript/add-word.js';
import { parse, print } from '../../../dist/shaoscript/index.js';
import { allWords, isGuarded } from '../../../dist/shaoscript/words.js';
import { assertParses, assertRefuses, node } from './support.js';

const GUARDED = {
  folder_box: 'folder',
  number_vector: 'vector',
  xy_pad: 'xy',
  value_graph: 'graph',
  date_range: 'date-range',
  date_time: 'datetime',
  time_picker: 'time',
  combo_box: 'combo',
  color_map: 'colormap',
  data_table: 'data-table',
};

test('the guarded keywords are these, and none is an ordinary word', () => {
  const keywords = allWords().flatMap((word) => word.keywords);
  assert.deepEqual(keywords.filter(isGuarded), Object.keys(GUARDED));
  for (const name of Object.values(GUARDED)) assert.equal(parse(`@${name}`).tag, 'shao-label');
});

for (const [keyword, name] of Object.entries(GUARDED)) {
  test(`${keyword} counts after a mark or with parameters`, () => {
    assertParses(`@${keyword}`, node(name, { mode: 'interactive' }));
    assertParses(`/ ${keyword.toUpperCase()}`, node(name, { mode: 'active' }));
    assertParses([`${keyword}$d=A`], node(name, { description: 'A' }));
  });

  test(`${keyword} alone is a label, with a warning that says how to get the widget`, () => {
    const { warnings, ...label } = parse(keyword);
    assert.deepEqual(label, node('label', { value: keyword }));
    assert.equal(warnings.length, 1);
    assert.ok(warnings[0].message.includes(`Did you mean ${keyword}$d=`));
  });

  test(`${keyword} with nothing set prints as itself`, () => {
    assertParses(print(node(name)), node(name));
  });
}

test('a guarded box counts with children, and prints with no parameter then', () => {
  const folder = node('folder', {}, [node('fs')]);
  assertParses('folder_box\n  fs', folder);
  assertParses(['folder_box', ['fs']], folder);
  assert.equal(print(folder), 'folder_box\n  fs');
  assertRefuses('xy_pad\n  fs', 2, 3, /not a box/);
});

test('right after the quote of an attribute, a bare guarded box is still a label beside the rest', () => {
  const tagsIn = (source) => parse(source).children.map(({ tag }) => tag);
  assert.deepEqual(tagsIn('folder_box\n      fs'), ['shao-label', 'shao-fs']);
  assert.deepEqual(tagsIn('folder_box$d=A\n      fs'), ['shao-fs']);
});

test('values of the wrong shape are refused', () => {
  assertRefuses('number_vector$val=(1,2,3,4,5)', 1, 19, /two to four numbers/);
  assertRefuses('number_vector$val=1', 1, 19, /two to four numbers/);
  for (const value of ['(1,2,3)', "{'x':1}", "{'x':1,'y':2,'z':3}", "('a',1)", 'None']) {
    assertRefuses(`xy_pad$val=${value}`, 1, 12, /two numbers/);
  }
  assertRefuses('xy_pad$min=2', 1, 12, /min \(2\) is above max \(1\)/);
});

test('days, moments and times that cannot be are refused', () => {
  for (const value of ['2024-03-05', "('2024-03-05',)", "('2024-02-30',None)", "('',None)"]) {
    assertRefuses(`date_range$val=${value}`, 1, 16, /two dates/);
  }
  assertRefuses("date_range$val=('2024-03-05','2024-03-04')", 1, 16, /runs backwards/);
  assertRefuses('date_range$min=5', 1, 16, /YYYY-MM-DD/);
  for (const value of ['2024-02-30T10:00', '2024-03-05T25:00', '10:00']) {
    assertRefuses(`date_time$val=${value}`, 1, 15, /date and time/);
  }
  assertRefuses('time_picker$val=24:00', 1, 17, /HH:MM/);
  assertRefuses('time_picker$min=10:00&max=9:00', 1, 17, /above max/);
  assertRefuses("combo_box$val=['a','z']&o=['a']&multiple=1", 1, 15, /"z" is not among/);
});

// These change the word table, so they come last.
test('a call that is refused takes no guarded keyword', () => {
  assert.throws(() => addWord(['xy_pad', 'fs'], 'my-pad', () => []), /taken by <shao-fs>/);
  assert.equal(parse('@xy_pad').tag, 'shao-xy');
});

test("a user's word takes a guarded keyword, which then counts alone and is taken like any other", () => {
  addWord(['XY_pad'], 'my-pad', () => []);
  assertParses('xy_pad', { tag: 'my-pad', props: {}, children: [] });
  assert.equal(print(parse('xy_pad')), 'xy_pad');
  assert.throws(() => addWord(['xy_pad'], 'other-pad', () => []), /taken by <my-pad>/);

  assert.throws(() => print(node('xy')), /<shao-xy> has no shaoscript word/);
  addWord(['pad'], 'shao-xy', () => []);
  assertParses(print(node('xy', { value: [0, 1] })), node('xy', { value: [0, 1] }));
});
