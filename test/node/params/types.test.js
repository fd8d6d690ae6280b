import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { root } from '../../../scripts/lib/project.js';

test('TypeScript infers the types of values, and refuses wrong ones', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const file = join(root, 'test/node/params/inferred.ts');
  // The source, since a run of chosen tests builds no declaration files.
  const paths = { 'shaolin-elements/params': [join(root, 'src/params/index.ts')] };
  const program = ts.createProgram([file], { ...options, rootDir: root, paths });
  const source = program.getSourceFile(file);
  const problems = [
    ...program.getSemanticDiagnostics(source),
    ...program.getDeclarationDiagnostics(source),
  ];
  assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), '');
});
