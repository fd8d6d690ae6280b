// What installing the package brings with it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { listFiles, root } from '../../../scripts/lib/project.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const packageOf = (path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1];
const isJupyter = (name) => /^@(jupyter|jupyterlab|lumino)\//.test(name);

test('users install none of Jupyter’s packages', () => {
  const installed = Object.entries(JSON.parse(read('package-lock.json')).packages)
    .filter(([path, { dev }]) => path && !dev)
    .map(([path]) => packageOf(path));
  assert.ok(installed.includes('lit'));
  assert.deepEqual(installed.filter(isJupyter), []);
});

test('no module imports them', () => {
  const imported = listFiles('dist', /^dist\/(?!cdn|playground|site).*\.js$/)
    .flatMap((file) => ts.preProcessFile(read(file)).importedFiles)
    .map(({ fileName }) => fileName);
  assert.ok(imported.includes('lit'));
  assert.deepEqual(imported.filter(isJupyter), []);
});

test('the declarations of the jupyter entry need none of them', () => {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram([join(root, 'dist/jupyter/index.d.ts')], options);
  const loaded = program.getSourceFiles().flatMap(({ fileName }) => packageOf(fileName) ?? []);
  assert.ok(loaded.includes('lit'));
  assert.deepEqual(loaded.filter(isJupyter), []);
});

for (const folder of ['dist/vendor', 'dist/cdn']) {
  test(`${folder} has the licences of the packages that are built in`, () => {
    const notices = read(`${folder}/THIRD-PARTY-NOTICES.txt`).split(/^=+\n/m);
    for (const name of ['@jupyterlab/services', '@lumino/signaling', 'moo', 'nearley']) {
      const notice = notices.find((text) => text.startsWith(`${name} `));
      assert.match(notice ?? '', /copyright/i, name);
    }
  });
}
