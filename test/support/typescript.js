// Asks TypeScript about a program that uses the built package.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/lib/project.js';

const folder = join(root, 'test/types');

/** Compiles the files of test/types, or with `text` only that, as a file beside them. */
export function compile(text) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = ts.createCompilerHost(options);
  const given = ts.normalizePath(join(folder, 'given.ts'));
  const { readFile } = host;
  host.readFile = (file) => (file === given ? text : readFile(file));
  const files = text === undefined ? fileNames : [given];
  const program = ts.createProgram(files, options, host);
  const sources = files.map((file) => program.getSourceFile(file));
  const checker = program.getTypeChecker();
  const variables = sources[0].statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  const byName = new Map(variables.map(({ name }) => [name.getText(), name]));
  return {
    checker,
    /** Each error with the line that has it. */
    errors: () =>
      sources.flatMap((source) =>
        ts.getPreEmitDiagnostics(program, source).map(({ file, start, messageText }) => {
          const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
          return `${line}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
        }),
      ),
    typeOf: (variable) => checker.getTypeAtLocation(byName.get(variable)),
    /** A type as an editor shows it. */
    textOf: (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation),
  };
}
