import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  nameFromShaoscript,
  parse,
  print,
  readShaolist,
  tuple,
} from '../../../dist/shaoscript/index.js';
import { assertParses, node } from './support.js';

const SLIDER = '@(0,100,1, (0., 100.))$N=scale_slider&d=range';
const DROPDOWN = '@dd$d=Apply&N=dd_sel&val=one&o=["one","two","three"]';
const CHECKBOX = '@True$N=scale_chk&d=Scale';

const LIST = `['c$N=array_scaler',
        #The first row is one widget, so it's a plain string
        ['${SLIDER}',
         #The second has children [and is a list]
         ['r$N=main_row',['${DROPDOWN}','${CHECKBOX}']]
        ]
       ]`;

const OUTLINE = `c$N=array_scaler
  ${SLIDER}
  r$N=main_row
    ${DROPDOWN}
    ${CHECKBOX}`;

const mode = 'interactive';
const SCALER = node('col', { name: 'array_scaler' }, [
  node('fr', {
    mode,
    name: 'scale_slider',
    description: 'range',
    min: 0,
    max: 100,
    step: 1,
    value: [0, 100],
  }),
  node('row', { name: 'main_row' }, [
    node('dd', {
      mode,
      name: 'dd_sel',
      description: 'Apply',
      value: 'one',
      options: ['one', 'two', 'three'],
    }),
    node('checkbox', { mode, name: 'scale_chk', description: 'Scale', value: true }),
  ]),
]);

describe('list form', () => {
  test('as text, with comments', () => assertParses(LIST, SCALER));

  test('as a Python assignment under a comment', () => {
    assertParses(`\n#The dashboard. \ntest_dash = ${LIST}\n`, SCALER);
  });

  test('as real arrays', () => {
    assertParses(['c$N=array_scaler', [SLIDER, ['r$N=main_row', [DROPDOWN, CHECKBOX]]]], SCALER);
  });

  test('of one word', () => {
    for (const source of [['fs$D=fs'], "['fs$D=fs']", '[ "fs$D=fs", ] # a slider']) {
      assertParses(source, node('fs', { description: 'fs' }));
    }
  });

  test('of a row', () => {
    const children = [
      node('subtitle', { value: 'Row', name: 'text' }),
      node('fs', { description: 'fs' }),
      node('tog', { description: 'Toggle' }),
    ];
    const source = "['r$N=row',['##Row$N=text','fs$D=fs','tog$d=Toggle']]";
    assertParses(source, node('row', { name: 'row' }, children));
  });

  test('with literals for children', () => {
    const expected = node('tabs', {}, [
      node('is', { min: 0, max: 4, value: 2 }),
      node('dd', { options: ['a', 'b'] }),
      node('fs'),
    ]);
    assertParses(['t', [tuple(0, 4), ['a', 'b'], ['fs']]], expected);
    assertParses("['t', [(0,4), ['a','b'], ['fs']]]", expected);
  });

  test('holds elements as they are', () => {
    const element = { nodeType: 1, localName: 'shao-dashboard' };
    element.parentNode = element;
    for (const child of [element, [element]]) {
      const [held] = parse(['r', [child]]).children;
      assert.deepEqual(held, { ...node('dashboard'), element });
      assert.equal(held.element, element);
    }
  });

  test('keeps the line breaks of a word', () => {
    assertParses(['md$val=# A\n\nb'], node('markdown', { value: '# A\n\nb' }));
  });
});

describe('outline form', () => {
  const siblings = node('col', {}, [node('fs'), node('is')]);

  test('nests by indentation', () => assertParses(OUTLINE, SCALER));
  test('makes a column of several words', () => assertParses('fs\nis', siblings));
  test('makes an empty column of none', () => assertParses(' \n// nothing\n', node('col')));
  test('skips comments at any indent', () => assertParses('fs\n     // a\n\nis', siblings));

  test('ignores the common indent', () => {
    assertParses(`\n${OUTLINE.replace(/^/gm, '      ')}\n    `, SCALER);
  });

  test('lets the first word follow the opening quote', () => {
    assertParses(OUTLINE.replaceAll('\n', '\n          '), SCALER);
    assertParses('fs\n            is', siblings);
    const expected = node('col', {}, [node('row', {}, [node('fs')]), node('is')]);
    assertParses('r\n              fs\n            is', expected);
  });

  test('takes # beside a list of one option for a heading', () => {
    const [title, choice] = [node('title', { value: 'Pick' }), node('dd', { options: ['a'] })];
    assertParses("#Pick\n['a']", node('col', {}, [title, choice]));
    assertParses("['a']\n#Pick", node('col', {}, [choice, title]));
  });
});

describe('text as people save it', () => {
  const VARIANTS = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    tabs: (text) => text.replaceAll('  ', '\t'),
    'trailing spaces': (text) => text.replace(/$/gm, ' \t'),
    'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n\n')}\n`,
    'non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
    'some non-breaking spaces': (text) => text.replace(' ', '\u00a0'),
    'curly double quotes': (text) => text.replace(/"(\w+)"/g, '“$1”'),
    'curly single quotes': (text) => text.replace(/'(\S.*?)'(?=[,\]])/g, '‘$1’'),
  };
  for (const [name, change] of Object.entries(VARIANTS)) {
    test(name, () => {
      assertParses(change(OUTLINE), SCALER);
      assertParses(change(LIST), SCALER);
    });
  }

  test('curly quotes may hold an apostrophe or a separator', () => {
    assertParses('dd$o=[‘Don’t’, “a&b=c”]', node('dd', { options: ['Don’t', 'a&b=c'] }));
    assertParses('dd$o=[„ja“, „nein“]', node('dd', { options: ['ja', 'nein'] }));
  });

  test('names and labels may be in any script', () => {
    assert.equal(nameFromShaoscript('fs$d=Température\u00a0Été'), 'température_été');
    assert.equal(nameFromShaoscript('fs$N=温度&d=a'), '温度');
    assert.equal(nameFromShaoscript('fs$d=درجة الحرارة'), 'درجة_الحرارة');
    assertParses("dd$o=['雨','風']&val=風", node('dd', { options: ['雨', '風'], value: '風' }));
  });
});

describe('reading a component', () => {
  test('an unnamed word has no name', () => assert.equal(nameFromShaoscript('fs'), undefined));

  test('readShaolist gives the word, its properties and its children', () => {
    const expected = {
      shaoscript: 'r$N=row',
      kwargs: { name: 'row' },
      children: ['fs', ['c', ['is']]],
    };
    assert.deepEqual(readShaolist(['r$N=row', ['fs', ['c', ['is']]]]), expected);
    assert.deepEqual(readShaolist("['r$N=row', ['fs', ['c', ['is']]]]"), expected);
    for (const source of ['fs$min=1', ['fs$min=1']]) {
      assert.deepEqual(readShaolist(source), {
        shaoscript: 'fs$min=1',
        kwargs: { min: 1 },
        children: [],
      });
    }
    assert.deepEqual(readShaolist('r\n  c\n    is').children, ['col\n  is']);
  });

  test('a tuple is a plain array to everyone else', () => assert.deepEqual(tuple(1, 2), [1, 2]));
});

describe('print', () => {
  test('writes an outline, quoting only where it must', () => {
    const source = "row$n=top\n  ##Rain\n  @dd$d=Wind speed&o=['a',1,True]\n  text$val='a&b\\n'";
    assert.equal(print(parse(source)), source);
  });

  test('leaves out what a live element has not set', () => {
    const props = { min: -Infinity, max: undefined, step: null, value: 2, innerHTML: 'x' };
    assert.equal(print(node('ft', props)), 'ft$val=2');
    assert.equal(print(node('date', { value: null, min: '2024-01-01' })), 'date$min=2024-01-01');
  });

  test('names a tag that has no word', () => {
    assert.throws(
      () => print({ tag: 'div', props: {}, children: [] }),
      /<div> has no shaoscript word/,
    );
  });
});
