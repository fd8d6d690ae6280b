import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { listFiles, root } from '../../../scripts/lib/project.js';

/** The source files that a file imports, for values or for types. `import()` comes after loading. */
function importsOf(file) {
  const text = readFileSync(join(root, file), 'utf8');
  return ts
    .createSourceFile(file, text, ts.ScriptTarget.Latest)
    .statements.flatMap(({ moduleSpecifier }) => moduleSpecifier?.text ?? [])
    .filter((source) => /^\..*\.js$/.test(source))
    .map((source) => posix.join(posix.dirname(file), source.replace(/js$/, 'ts')));
}

function cyclesIn(files, next) {
  const cycles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) return cycles.push([...path.slice(path.indexOf(file)), file]);
    if (done.has(file)) return;
    for (const imported of next(file)) visit(imported, [...path, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  return cycles.map((cycle) => cycle.join(' > '));
}

test('a cycle is found', () => {
  const imports = { a: ['b'], b: ['c'], c: ['b'] };
  assert.deepEqual(
    cyclesIn(['a'], (file) => imports[file]),
    ['b > c > b'],
  );
  assert.ok(importsOf('src/core/links.ts').includes('src/core/port.ts'));
});

test('source files form no import cycle, but for one pair of types', () => {
  // `Parameterized.with` returns a type that is made from `Parameterized` itself.
  const typesOnly = ['parameterized', 'inference', 'parameterized'];
  const allowed = typesOnly.map((name) => `src/params/${name}.ts`).join(' > ');
  assert.deepEqual(cyclesIn(listFiles('src', /\.ts$/), importsOf), [allowed]);
});
