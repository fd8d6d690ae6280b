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

test('the declarations of the entries need only packages that users get', () => {
  const { exports, dependencies, peerDependencies } = JSON.parse(read('package.json'));
  const entries = Object.values(exports).flatMap(({ types }) =>
    types && !/\*|frameworks/.test(types) ? join(root, types) : [],
  );
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const imported = ts
    .createProgram(entries, options)
    .getSourceFiles()
    .filter(({ fileName }) => !packageOf(fileName))
    .flatMap(({ text }) => ts.preProcessFile(text).importedFiles)
    .flatMap(({ fileName }) =>
      fileName.startsWith('.') ? [] : packageOf(`node_modules/${fileName}`),
    );
  assert.ok(imported.includes('lit'));
  const installed = { ...dependencies, ...peerDependencies };
  assert.deepEqual(
    imported.filter((name) => !(name in installed)),
    [],
  );
});

for (const folder of ['dist/vendor', 'dist/cdn']) {
  test(`${folder} has the licences of the packages that are built in`, () => {
    const notices = read(`${folder}/THIRD-PARTY-NOTICES.txt`).split(/^=+\n/m);
    for (const name of ['@jupyterlab/services', '@lumino/signaling', 'nearley']) {
      const notice = notices.find((text) => text.startsWith(`${name} `));
      assert.match(notice ?? '', /copyright/i, name);
    }
  });
}
