import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { parseAst } from 'rollup/parseAst';
import { noEval } from '../../../scripts/build/no-eval.js';
import { root } from '../../../scripts/lib/project.js';

const eslint = new ESLint({ cwd: root });
const direction = 'local/import-direction';

const lintCases = [
  ['core/a.ts', "import './b.js';", []],
  ['core/a.ts', "import '../shaoscript/b.js';", [direction]],
  ['core/a.ts', "import 'lit';", [direction]],
  ['core/a.ts', 'export const a = document.title;', ['no-restricted-globals']],
  ['core/a.ts', 'export const a = new AbortController();', []],
  ['shaoscript/a.ts', "export * from '../core/b.js';", []],
  ['shaoscript/a.ts', "export * from '../elements/b.js';", [direction]],
  ['elements/x/a.ts', "import '../../shaoscript/b.js';", []],
  ['elements/x/a.ts', "await import('../../plot/index.js');", [direction]],
  ['elements/x/a.ts', "export type { A } from '../../index.js';", [direction]],
  ['elements/x/a.ts', "export type { A } from '../../ports/b.js';", [direction]],
  ['elements/x/a.ts', "import '../../dashboard/b.js';", [direction]],
  ['ports/a.ts', "import '../dashboard/b.js';", [direction]],
  ['dashboard/a.ts', "import '../ports/b.js';", []],
  ['dashboard/a.ts', "import '../state/b.js';", [direction]],
  ['params/a.ts', "import '../template/b.js';", [direction]],
  ['state/a.ts', "import '../index.js';", [direction]],
  ['unplaced/a.ts', "import '../core/b.js';", [direction]],
  ['elements/base/context.ts', "import '@lit-labs/context';", []],
  ['plot/a.ts', "import '@lit-labs/context';", [direction]],
  ['plot/a.ts', "import '../elements/b.js';", []],
  ['plot/a.ts', "eval('1'); new Function('1');", ['no-eval', 'no-new-func']],
];

for (const [file, code, rules] of lintCases) {
  test(`lint ${rules.length ? 'refuses' : 'allows'} ${code} in ${file}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      rules,
    );
  });
}

test('a bundle that makes code from text fails the build', () => {
  const context = { parse: parseAst, error: assert.fail };
  const render = (code) => () => noEval().renderChunk.call(context, code, { name: 'a' });
  for (const code of [
    'eval(a)',
    '(0, eval)(a)',
    'self.eval(a)',
    'new Function(a)',
    'Function(a)()',
  ]) {
    assert.throws(render(code), /makes code from text/, code);
  }
  assert.doesNotThrow(render('a instanceof Function; "eval(a)"'));
});
