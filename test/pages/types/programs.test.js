import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { listFiles, root } from '../../../scripts/lib/project.js';
import { examplesIn } from '../../../scripts/site/markdown.js';
import { compile } from '../../support/typescript.js';

const IMPORTS = "import { dashboard, interact, shaoscript } from 'shaolin-elements';\n";

test('the programs in test/types compile, but for the lines that must fail', () => {
  assert.deepEqual(compile().errors(), []);
});

test("the manual's TypeScript compiles", () => {
  const texts = listFiles('docs', /\.md$/).map((file) => readFileSync(join(root, file), 'utf8'));
  const examples = texts.flatMap((text) => examplesIn(text, ['ts']));
  assert.ok(examples.length);
  for (const { code } of examples) assert.deepEqual(compile(code).errors(), []);
});

test('an editor shows names and values, and not how they were worked out', () => {
  const { typeOf, textOf, errors } = compile(`${IMPORTS}
    const board = dashboard('@(1,60)$d=Days\\n@fr$d=Hours');
    const made = interact(() => {}, { kind: ['a', 'b'] }).kwargs;
    const choice = shaoscript("dd$o=['a','b']");
    dashboard('@(1,60)$d=Days', { func: ({ dayz }) => dayz });
    interact(({ x }: { x: string }) => x, { x: 1 });`);
  assert.deepEqual(
    ['board', 'made', 'choice'].map((name) => textOf(typeOf(name))),
    [
      'ShaoDashboard<{ [x: string]: unknown; days: number; hours: [low: number, high: number]; }, { days: ShaoIntSlider; hours: ShaoFloatRange; }>',
      '{ [x: string]: unknown; kind: "a" | "b"; }',
      'Choosing<"a" | "b"> & ShaoDropdown',
    ],
  );
  const [typo, mismatch] = errors();
  assert.match(typo, /Property 'dayz' does not exist on type '{ days: number; }'/);
  assert.match(mismatch, /Type '{ x: number; }' is not assignable to type '{ x: string; }'/);
});

test('a script is typed up to the limits, and past them stays loose with no error', () => {
  const sliders = (count) => Array.from({ length: count }, (_, index) => `@fs$d=a${index}`);
  const lineShapes = [
    (size) => `@dd$N=b&o=[${'1,'.repeat(size / 2)}]`,
    (size) => `@dd$N=b&o={${'1:1,'.repeat(size / 4)}}`,
    (size) => `md$val=${'&'.repeat(size)}`,
    (size) => `md$val=${'()'.repeat(size / 2)}&N=b`,
    (size) => `md$val=a&${'A'.repeat(size)}=`,
    (size) => `fs$d=a${' '.repeat(size)}b`,
    (size) => `fs$d=b${' '.repeat(size)}`,
    (size) => `fs$d=b${'&a='.repeat(size / 3)}`,
  ];
  const scripts = (size) =>
    [sliders(size), ...lineShapes.map((shape) => [...sliders(1), shape(size)])].map((lines) =>
      JSON.stringify(lines.join('\n')),
    );
  const call = (script) => `dashboard(${script}, { func: ({ a0 }) => a0.anything });`;
  const lines = [
    ...scripts(876).map((script) => `// @ts-expect-error\n${call(script)}`),
    ...scripts(1200).map(call),
    // An error of depth would satisfy the comment above as well.
    ...scripts(876).map((script) => call(script).replace('anything', 'toFixed()')),
  ];
  const errors = compile(IMPORTS + lines.join('\n')).errors();
  assert.deepEqual(
    errors.map((error) => `${error.slice(0, 50)} ${error.slice(-80)}`),
    [],
  );
});
