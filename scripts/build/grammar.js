import nearley from 'nearley';
import compileGrammar from 'nearley/lib/compile.js';
import generateGrammar from 'nearley/lib/generate.js';
import grammarOfGrammars from 'nearley/lib/nearley-language-bootstrapped.js';

/** A Rollup plugin that compiles each imported nearley grammar, a `.ne` file. */
export const grammar = () => ({
  name: 'grammar',
  transform(source, id) {
    if (!id.endsWith('.ne')) return null;
    const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammarOfGrammars));
    const [tree] = parser.feed(`${source}\n`).results;
    if (!tree) this.error('The grammar ends in the middle of a rule.');
    const compiled = compileGrammar(tree, { args: [id] });
    return { code: generateGrammar(compiled, 'grammar'), map: { mappings: '' } };
  },
});
