import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import nearley from 'nearley';
import compileGrammar from 'nearley/lib/compile.js';
import generateGrammar from 'nearley/lib/generate.js';
import grammarOfGrammars from 'nearley/lib/nearley-language-bootstrapped.js';
import { root } from '../lib/project.js';
import { lexers } from './lexers.js';
import { prune } from './prune.js';
import { templates } from './templates.js';

const noMap = { mappings: '' };

/** Strips types, and finds the `.ts` file behind an import that ends in `.js`. */
function typescript() {
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  return {
    name: 'typescript',
    resolveId(source, importer) {
      if (!importer || !source.startsWith('.') || importer.includes('node_modules')) return null;
      const file = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
      return existsSync(file) ? file : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const { code, map } = await transform(source, {
        loader: 'ts',
        target: 'es2022',
        charset: 'utf8',
        sourcefile: id,
        sourcemap: true,
        tsconfigRaw: { compilerOptions },
      });
      return { code, map };
    },
  };
}

/** Compiles an imported nearley grammar. */
const grammar = () => ({
  name: 'grammar',
  transform(source, id) {
    if (!id.endsWith('.ne')) return null;
    const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammarOfGrammars));
    const [tree] = parser.feed(`${source}\n`).results;
    if (!tree) this.error('The grammar ends in the middle of a rule.');
    const compiled = compileGrammar(tree, { args: [id] });
    return { code: generateGrammar(compiled, 'grammar'), map: noMap };
  },
});

export const isText = (id) => /\.(css|py)$/.test(id);

/** Gives the text of an imported style sheet or Python file as its default export. */
const text = () => ({
  name: 'text',
  async transform(source, id) {
    if (!isText(id)) return null;
    const content = id.endsWith('.css')
      ? (await transform(source, { loader: 'css', minifyWhitespace: true })).code
      : source;
    return { code: `export default ${JSON.stringify(content)};`, map: noMap };
  },
});

/** What turns the files of src/ into JavaScript, the same for every kind of output. */
export const sourcePlugins = () => [
  typescript(),
  templates(),
  grammar(),
  lexers(),
  text(),
  prune(),
];
