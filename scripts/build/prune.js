import { walk } from 'estree-walker';
import MagicString from 'magic-string';

// Rollup cannot shake the members of these CommonJS files. The parser feeds nearley its own tokens,
// words its own errors, and has lexers with one state that never throw.
const unused = {
  'nearley/lib/nearley.js':
    /^(StreamLexer\.prototype\.\w+|(Rule|State)\.prototype\.toString|Parser\.prototype\.(report\w+|displayStateStack|getSymbolDisplay|buildFirstStateStack|save|restore|rewind))$/,
  'moo/moo.js': /^(states|keywords|Lexer\.prototype\.(formatError|clone))$/,
};

/** Leaves out the parts of nearley and moo that shaoscript never reaches. */
export const prune = () => ({
  name: 'prune',
  transform(source, id) {
    const file = Object.keys(unused).find((path) => id.replaceAll('\\', '/').endsWith(`/${path}`));
    if (!file) return null;
    const isUnused = (node) => node && unused[file].test(source.slice(node.start, node.end));
    const code = new MagicString(source);
    walk(this.parse(source), {
      enter(node) {
        if (node.type === 'ExpressionStatement' && isUnused(node.expression.left)) {
          code.remove(node.start, node.end);
        } else if (node.type === 'Property' && isUnused(node.key)) {
          code.overwrite(node.value.start, node.value.end, 'undefined');
        }
      },
    });
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
});
