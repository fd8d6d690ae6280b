import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, print } from '../../../dist/shaoscript/index.js';
import { addWord } from '../../../dist/shaoscript/add-word.js';
import { allWords, isGuarded, wordForTag } from '../../../dist/shaoscript/words.js';
import { assertParses, node } from './support.js';

const KEYWORDS = {
  row: 'r row HBox R Box H',
  col: 'c col column VBox V',
  tabs: 'tab tabs',
  accordion: 'accordion accord ac a',
  title: 'title h1 # t',
  subtitle: 'subtitle h2 ## sub s',
  subsubtitle: 'subsubtitle h3 ### subsub ss',
  fs: 'float_slider floatslider fsld fs',
  is: 'int_slider intslider isld is',
  fls: 'log_slider logslider fls',
  ft: 'float_text floattext ftxt ft',
  it: 'int_text inttext itxt it',
  fr: 'float_range floatrange frng fr',
  ir: 'int_range intrange irng ir',
  fp: 'float_progress floatprogress fprog fp',
  ip: 'int_progress intprogress iprog ip',
  checkbox: 'checkbox chk',
  tog: 'toggle_button toggle tog',
  valid: 'valid',
  sel: 'select sel',
  sm: 'select_multiple selmul sm',
  selslider: 'selection_slider selslider',
  dd: 'dropdown dd ddown',
  togs: 'toggle_buttons toggles togs',
  radio: 'radio_buttons radio rad rs',
  text: 'text txt str string',
  textarea: 'TextArea texta text_area',
  color: 'color colorpicker cp cpicker',
  date: 'date datepicker dpicker dp',
  file: 'file upload',
  play: 'play',
  btn: 'button btn b',
  label: 'label',
  html: 'html HTML',
  markdown: 'markdown md',
  output: 'output out',
  plot: 'plot',
};

test('every keyword gives its widget, in any case', () => {
  for (const [name, keywords] of Object.entries(KEYWORDS)) {
    for (const keyword of keywords.split(' ')) {
      assertParses(keyword, node(name));
      assertParses(keyword.toUpperCase(), node(name));
    }
  }
  // guarded-words.test.js has the others.
  const unguarded = allWords().filter(({ keywords }) => !isGuarded(keywords[0]));
  assert.equal(unguarded.length, Object.keys(KEYWORDS).length);
});

const WORDS = [
  ['@fs', 'fs', { mode: 'interactive' }],
  ['/ #Total', 'title', { value: 'Total', mode: 'active' }],
  ['@fs$m=Passive', 'fs', { mode: 'passive' }],
  ['@fs$m=None', 'fs', {}],
  ['## Two words ', 'subtitle', { value: 'Two words' }],
  ['#Costs in $ & euros', 'title', { value: 'Costs in $ & euros' }],
  ['t$t=One, Two', 'tabs', { titles: ['One', 'Two'] }],
  ["tabs$titles=['a, b','c']&val=1", 'tabs', { titles: ['a, b', 'c'], value: 1 }],
  ["tabs$t=[1,{'toString':2}]", 'tabs', { titles: ['1', '{"toString":2}'] }],
  ['tabs$t=2024', 'tabs', { titles: ['2024'] }],
  ['ac$val=None', 'accordion', { value: null }],
  ['label$val=Text', 'label', { value: 'Text' }],
  ['"fs"', 'label', { value: 'fs' }],
  ['"Hello", she said', 'label', { value: '"Hello", she said' }],
  ['Say "a$b=c" twice', 'label', { value: 'Say "a$b=c" twice' }],
  ['5 apples', 'label', { value: '5 apples' }],
  ['None', 'label', { value: 'None' }],
  ['constructor', 'label', { value: 'constructor' }],
  ['[beta]', 'label', { value: '[beta]' }],
  ['fs$D=Size&N=Big_One&DOC=Help', 'fs', { description: 'Size', name: 'Big_One', tooltip: 'Help' }],
  [
    'fs$desc=a&orient=H&vis=None',
    'fs',
    { description: 'a', orientation: 'horizontal', visible: false },
  ],
  ['fs$visible=yes&disabled=true', 'fs', { visible: true, disabled: true }],
  ['fs$readout_format=.2f&readout=0', 'fs', { readoutFormat: '.2f', readout: false }],
  ['fs$readoutFormat=$,.0f', 'fs', { readoutFormat: '$,.0f' }],
  ['fs$link=a&dlink=b.c', 'fs', { link: 'a', dlink: 'b.c' }],
  ['fs $d= Size &min= 1 ', 'fs', { description: 'Size', min: 1 }],
  ['ft$min=-1.&max=1_000&step=.5&val=+1e2', 'ft', { min: -1, max: 1000, step: 0.5, value: 100 }],
  ['ft$min=None&val=−3', 'ft', { value: -3 }],
  ['fls$min=1e-6&max=1', 'fls', { min: 1e-6, max: 1 }],
  ['fr$val=[1, 2,]', 'fr', { value: [1, 2] }],
  ['btn$button_style=Danger', 'btn', { buttonStyle: 'danger' }],
  ['btn$button_style=', 'btn', { buttonStyle: '' }],
  ['cp$val=#ff0000', 'color', { value: '#ff0000' }],
  ['cp$alpha=True&val=#ff000080', 'color', { alpha: true, value: '#ff000080' }],
  ['folder_box$val=False', 'folder', { value: false }],
  ['number_vector$val=(1,2.5,3)&min=0', 'vector', { value: [1, 2.5, 3], min: 0 }],
  ['xy_pad$val=(0.5,-1)&max=2', 'xy', { value: [0.5, -1], max: 2 }],
  ["xy_pad$val={'x':1,'y':0}", 'xy', { value: { x: 1, y: 0 } }],
  ['value_graph$max=-5&height=60', 'graph', { max: -5, height: 60 }],
  ['date$val=2024-02-29&min=2024-01-01', 'date', { value: '2024-02-29', min: '2024-01-01' }],
  [
    "date_range$val=(None,'2024-02-29')&min=2024-01-01",
    'date-range',
    { value: [null, '2024-02-29'], min: '2024-01-01' },
  ],
  ['date_range$val=None', 'date-range', {}],
  ['date_time$val=2024-03-05 14:30&step=1', 'datetime', { value: '2024-03-05 14:30', step: 1 }],
  [
    'date_time$min=2024-03-05T10:00+09:00&max=2024-03-05T09:00Z',
    'datetime',
    { min: '2024-03-05T10:00+09:00', max: '2024-03-05T09:00Z' },
  ],
  [
    'time_picker$val=9:30:15&min=9:00&max=17:00',
    'time',
    { value: '09:30:15', min: '09:00', max: '17:00' },
  ],
  [
    "combo_box$o={'One':1}&val=One&ph=Pick",
    'combo',
    { options: { One: 1 }, value: 1, placeholder: 'Pick' },
  ],
  [
    "combo_box$val=b&o=['a','b']&multiple=1",
    'combo',
    { options: ['a', 'b'], value: ['b'], multiple: true },
  ],
  [
    "data_table$data=[{'id':'a'}]&id_column=id&val=['a']&search=False",
    'data-table',
    { data: [{ id: 'a' }], idColumn: 'id', value: ['a'], search: false },
  ],
  ['color_map$val=RdBu_r', 'colormap', { value: 'RdBu_r' }],
  ['file$accept=.csv,image/*&multiple=True', 'file', { accept: '.csv,image/*', multiple: true }],
  ['play$interval=50&loop=1', 'play', { interval: 50, loop: true }],
  ['txt$val=True&ph=[1,2]', 'text', { value: 'True', placeholder: '[1,2]' }],
  ['txt$val="a&d=b"', 'text', { value: 'a&d=b' }],
  ["txt$val='Don't'", 'text', { value: "Don't" }],
  ["txt$d=Ann's&val=the boys'", 'text', { description: "Ann's", value: "the boys'" }],
  ['txt$d=5" pipe&val=6"', 'text', { description: '5" pipe', value: '6"' }],
  ['txt$d=f(a&b=c)', 'text', { description: 'f(a&b=c)' }],
  ['txt$d=In [0,1)&val=:(', 'text', { description: 'In [0,1)', value: ':(' }],
  [String.raw`txt$val=C:\new`, 'text', { value: 'C:\\new' }],
  [
    String.raw`txt$val='\n\t\x41\u00e9\U0001F600\101\'\\\d\/'`,
    'text',
    { value: "\n\tAé😀A'\\\\d/" },
  ],
  ['dd$o=("a","b",)&val=b', 'dd', { options: ['a', 'b'], value: 'b' }],
  ["dd$val=007&opts=['007',7]", 'dd', { options: ['007', 7], value: '007' }],
  ["dd$o=['1',1]&val=1", 'dd', { options: ['1', 1], value: 1 }],
  ["dd$o=['1.50']&val=1.50", 'dd', { options: ['1.50'], value: '1.50' }],
  ["dd$o={'S':1,'L':9}&val=L", 'dd', { options: { S: 1, L: 9 }, value: 9 }],
  ["dd$o=[('S',[1,2])]&val=(1,2)", 'dd', { options: [['S', [1, 2]]], value: [1, 2] }],
  ['dd$o=[true,null,None]', 'dd', { options: [true, null, null] }],
  ['dd$val=later', 'dd', { value: 'later' }],
  [
    "dd$o={10:'a',2:'b'}",
    'dd',
    {
      options: [
        ['10', 'a'],
        ['2', 'b'],
      ],
    },
  ],
  ["dd$o={'__proto__':1}", 'dd', { options: [['__proto__', 1]] }],
  ["sm$o=['a','b']&val=b", 'sm', { options: ['a', 'b'], value: ['b'] }],
  ["sm$o=['a','b']&val=", 'sm', { options: ['a', 'b'], value: [] }],
];

for (const [source, name, props] of WORDS) {
  test(source, () => assertParses(source, node(name, props)));
}

test('a nested __proto__ key is an ordinary key', () => {
  const [option] = parse("dd$o=[{'__proto__':{'a':1}}]").props.options;
  assert.deepEqual(Object.keys(option), ['__proto__']);
  assert.equal(option.a, undefined);
});

test('an added word takes the common keys and its own, which may be declared later', () => {
  let declared = [];
  addWord(['Stars', 'rating'], 'my-rating', () => declared);
  assert.equal(parse('stars$max_stars=5').warnings.length, 1);

  declared = ['maxStars', 'icon', 'step'];
  const spec = parse('@RATING$d=1&max_stars=5&icon=big star&step=any&val=[1,"2"]');
  const props = { mode: 'interactive', description: '1', maxStars: 5, icon: 'big star' };
  assert.deepEqual(spec.props, { ...props, step: 'any', value: [1, '2'] });
  assert.equal(spec.tag, 'my-rating');
  assert.deepEqual(parse(print(spec)), spec);
  assert.deepEqual(wordForTag('my-rating').keywords, ['stars', 'rating']);
});

test('a built-in widget takes more keywords', () => {
  addWord(['curseur'], 'shao-fs', () => []);
  assertParses('curseur$min=1', node('fs', { min: 1 }));
});

test('a keyword that is taken or is not a plain word is refused, and nothing is added', () => {
  const add = (keywords) => () => addWord(keywords, 'my-dial', () => []);
  assert.throws(add(['dial', 'FS']), /"FS" is taken by <shao-fs>/);
  assert.throws(add([]), /at least one keyword/);
  for (const keyword of ['', 'two words', '@a', 'a$b', '5', 'True', 7]) {
    assert.throws(add([keyword]), /cannot be a keyword/);
  }
  assert.equal(parse('dial').tag, 'shao-label');
});
