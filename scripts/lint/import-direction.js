import { dirname, join, relative, resolve } from 'node:path';
import { root, toPosix } from '../lib/project.js';

// The folders of src/ that each lower layer may import. Every other folder may import any.
const allowed = new Map([
  ['core', ['core']],
  ['shaoscript', ['shaoscript', 'core']],
  ['elements', ['elements', 'shaoscript', 'core']],
]);

const contextFile = 'elements/base/context.ts';

const inSrc = (file) => toPosix(relative(join(root, 'src'), file));

function problemWith(source, file) {
  const [layer] = inSrc(file).split('/');
  const layers = allowed.get(layer);
  if (/^@lit(-labs)?\/context/.test(source) && inSrc(file) !== contextFile) {
    return `Only src/${contextFile} imports ${source}.`;
  }
  if (/^shaolin-elements(\/|$)/.test(source)) return 'Import the file by its relative path.';
  if (!layers) return undefined;
  if (/^@?lit\b/.test(source) && layer !== 'elements')
    return `src/${layer} must run without a DOM.`;
  if (
    source.startsWith('.') &&
    !layers.includes(inSrc(resolve(dirname(file), source)).split('/')[0])
  ) {
    return `Imports point one way: src/${layer} may import only ${layers.join(', ')}.`;
  }
  return undefined;
}

/** An ESLint rule that keeps imports, static or not, pointing one way between the layers. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      const source = (node.source ?? node.argument?.literal)?.value;
      const message = typeof source === 'string' && problemWith(source, context.filename);
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
