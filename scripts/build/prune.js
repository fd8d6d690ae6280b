import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { edited } from './edited.js';

// Rollup cannot shake the members of these UMD files. The parser feeds nearley its own tokens and
// words its own errors. Its lexers are compiled by the build, have one state and never throw.
const libraries = {
  'nearley/lib/nearley.js': {
    exports: '{ Parser, Grammar }',
    unused:
      /^(StreamLexer\.prototype\.\w+|(Rule|State)\.prototype\.toString|Parser\.prototype\.(report\w+|displayStateStack|getSymbolDisplay|buildFirstStateStack|save|restore|rewind))$/,
  },
  'moo/moo.js': {
    exports: '{ Lexer }',
    unused: /^(Lexer\.prototype\.(formatError|clone|save|popState|pushState)|defaultErrorRule)$/,
  },
};

/** Makes ES modules of nearley and moo, less the parts that shaoscript never reaches. */
export const prune = () => ({
  name: 'prune',
  transform(source, id) {
    const file = Object.keys(libraries).find((path) =>
      id.replaceAll('\\', '/').endsWith(`/${path}`),
    );
    if (!file) return null;
    const { exports, unused } = libraries[file];
    const code = new MagicString(source);
    const factory = this.parse(source).body[0].expression.arguments[1].body;
    const returned = factory.body.at(-1);
    code.remove(0, factory.start + 1);
    code.overwrite(returned.start, source.length, `export default ${exports};`);
    walk(factory, {
      enter({ type, expression, declarations, start, end }) {
        const member = type === 'ExpressionStatement' ? expression.left : declarations?.[0].id;
        if (member && unused.test(source.slice(member.start, member.end))) code.remove(start, end);
      },
    });
    return edited(code);
  },
});
