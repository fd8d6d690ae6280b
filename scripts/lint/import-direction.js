import { dirname, join, relative, resolve } from 'node:path';
import { root, toPosix } from '../lib/project.js';

/** The folders and files at the top of src/, lowest first. Each imports only from those before it. */
const LAYERS = [
  'core',
  'shaoscript',
  'elements',
  'ports',
  'dashboard',
  'interact',
  'params',
  'plot',
  'register',
  'controls',
  'state',
  'template',
  'react',
  'frameworks',
  'remote',
  'jupyter',
  'pyodide',
  'worker',
  'notebook',
  'index',
  'data',
  'cdn',
];

const WITHOUT_DOM = ['core', 'shaoscript'];

const contextFile = 'elements/base/context.ts';

const inSrc = (file) => toPosix(relative(join(root, 'src'), file));

const layerOf = (file) =>
  inSrc(file)
    .split('/')[0]
    .replace(/\.[jt]s$/, '');

function problemWith(source, file) {
  if (file.endsWith('.d.ts')) return undefined;
  const layer = layerOf(file);
  if (!LAYERS.includes(layer)) return `Give src/${layer} its place in LAYERS, in the lint rule.`;
  if (/^@lit(-labs)?\/context/.test(source) && inSrc(file) !== contextFile) {
    return `Only src/${contextFile} imports ${source}.`;
  }
  if (/^shaolin-elements(\/|$)/.test(source)) return 'Import the file by its relative path.';
  if (/^@?lit\b/.test(source) && WITHOUT_DOM.includes(layer)) {
    return `src/${layer} must run without a DOM.`;
  }
  if (!source.startsWith('.')) return undefined;
  // The Python that transports send as text lies outside src/.
  if (layer === 'remote' && source.startsWith('../../python/src/')) return undefined;
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  if (allowed.includes(layerOf(resolve(dirname(file), source)))) return undefined;
  return `Imports point one way: src/${layer} may import only ${allowed.join(', ')}.`;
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
