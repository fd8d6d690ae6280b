import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { minifyCss, minifyHtml, templates } from '../../../scripts/build/templates.js';

const cssCases = [
  ['\n  a > b,\n  c {\n    top: 0 !important; /* why */\n  }\n', 'a>b,c{top:0!important}'],
  ['a :hover { width: calc( 1px + 2em ) }', 'a :hover{width:calc(1px + 2em)}'],
  ['@media (hover: none) and (min-width: 1px) {}', '@media (hover:none) and (min-width:1px){}'],
  [`a { content: ' ;}  /* x */ ' "it's , " }`, `a{content:' ;}  /* x */ ' "it's , "}`],
  ["a { /* it's */ top: 0 /* it's */ }", 'a{top:0}'],
  ['a { mask: url(a/*b*/c;}d) }', 'a{mask:url(a/*b*/c;}d)}'],
  [String.raw`.\31  b, .a\, c {}`, String.raw`.\31  b,.a\, c{}`],
  [' 1px ', ' 1px '],
  ["[part~='a'], [b='1'] { margin: -0.5em 10.5px }", "[part~=a],[b='1']{margin:-.5em 10.5px}"],
];

for (const [input, expected] of cssCases) {
  test(`minifies the CSS ${JSON.stringify(input)}`, () => assert.equal(minifyCss(input), expected));
}

const htmlCases = [
  ['<b\n  id="a"\n  >x</b\n>\n  <i>y</i>', '<b id="a">x</b> <i>y</i>'],
  ['<b title="a  >  b">\u00a0\u00a0</b>', '<b title="a  >  b">\u00a0\u00a0</b>'],
  ["<p>it's   <!-- why -->Al's</p>", "<p>it's Al's</p>"],
  ['<pre\n  id="a">a\n  b</pre\n>  c', '<pre id="a">a\n  b</pre\n> c'],
  ['<textarea>  </textarea>', '<textarea>  </textarea>'],
  ['<pre-view>a  b</pre-view><pre></pre>', '<pre-view>a b</pre-view><pre></pre>'],
  // Without the space, the slash would be part of the value.
  ['<input min=1\n  />', '<input min=1 />'],
];

for (const [input, expected] of htmlCases) {
  test(`minifies the HTML ${JSON.stringify(input)}`, () =>
    assert.equal(minifyHtml(input), expected));
}

const transform = (code) => templates().transform.call({ parse: parseAst }, code, 'a.ts').code;

test('keeps expressions and escapes, and leaves other templates alone', () => {
  assert.equal(
    transform('css`a { margin: ${x} ${y}; content: "\\\\25BE\\`" }`; `a  b`; other`a  b`'),
    'css`a{margin:${x} ${y};content:"\\\\25BE\\`"}`; `a  b`; other`a  b`',
  );
  assert.equal(
    transform('html`<b\n  a=${x}\n  c="${y}  z"\n>${html`<i  ></i>`}</b>`'),
    'html`<b a=${x} c="${y}  z">${html`<i></i>`}</b>`',
  );
});

test('leaves a template alone when an expression stands in a comment', () => {
  const code = 'html`<!-- ${x} -->  ${y}`';
  assert.equal(transform(code), code);
});
