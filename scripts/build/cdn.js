import { rmSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { compileOnLoad } from './compile-on-load.js';
import { directDecorators } from './direct-decorators.js';
import { withoutLitFallbacks } from './lit-fallbacks.js';
import { letForConst, minify } from './minify.js';
import { noEval, withoutJupyterEval } from './no-eval.js';
import { noticesFile, noticesFor } from './notices.js';
import { sourcePlugins } from './plugins.js';
import { tagFiles } from './sources.js';
import { writeBundle, writeText } from './write.js';

const mainEntry = 'src/cdn/module.ts';
const basicEntry = 'src/cdn/basic.ts';

const entries = {
  shaolin: mainEntry,
  'shaolin.basic': basicEntry,
  plot: 'src/plot/index.ts',
  params: 'src/params/index.ts',
  'state-manager': 'src/state/state-manager.ts',
  template: 'src/template/index.ts',
  jupyter: 'src/jupyter/index.ts',
};

function chunkFileNames({ name, facadeModuleId: id }) {
  const readable = name === 'index' && id ? basename(dirname(id), extname(id)) : name;
  return `chunks/${readable.replace(/[^\w-]/g, '-')}-[hash].js`;
}

const config = (input, { format = 'es', ...output }, { quick }) => ({
  input,
  preserveEntrySignatures: 'strict',
  treeshake: { manualPureFunctions: ['css', 'html', 'svg'] },
  plugins: [
    ...sourcePlugins(),
    directDecorators(),
    withoutJupyterEval(),
    withoutLitFallbacks(),
    nodeResolve({
      browser: true,
      preferBuiltins: false,
      exportConditions: ['production'],
      ignoreSideEffectsForRoot: true,
    }),
    commonjs({ include: /node_modules.*\.c?js$/, strictRequires: 'auto' }),
    json(),
    noEval(),
    letForConst(),
    minify({ quick, format }),
    compileOnLoad(['base', 'basic']),
  ],
  output: { format, chunkFileNames, generatedCode: 'es2015', sourcemap: true, ...output },
});

function staticImportsOf(entry, getModuleInfo) {
  const ids = new Set(getModuleInfo(resolve(entry)).importedIds);
  for (const id of ids) for (const next of getModuleInfo(id).importedIds) ids.add(next);
  return ids;
}

/**
 * Output options that put all that an entry imports in one chunk, which compresses better than many.
 * A module goes with the first entry that imports it.
 */
function inChunks(entriesByChunk) {
  let chunks;
  function manualChunks(id, { getModuleInfo }) {
    chunks ??= Object.entries(entriesByChunk).map(([name, entry]) => ({
      name,
      ids: staticImportsOf(entry, getModuleInfo),
    }));
    return chunks.find(({ ids }) => ids.has(id))?.name;
  }
  return { manualChunks, onlyExplicitManualChunks: true };
}

function configs(options) {
  const tags = tagFiles();
  const shared = { dir: 'dist/cdn', ...inChunks({ basic: basicEntry, rest: mainEntry }) };
  // Most of what a slider needs is Lit and the widget base, which every other tag needs too.
  const perTag = { dir: 'dist/cdn/elements', ...inChunks({ base: tags.fs }) };
  const classic = {
    dir: 'dist/cdn',
    format: 'iife',
    name: 'Shaolin',
    inlineDynamicImports: true,
  };
  return [
    config(entries, shared, options),
    // A build of their own: one tag must not load the whole core, nor split it into fragments.
    config(tags, perTag, options),
    config({ 'shaolin.global': 'src/cdn/global.ts' }, classic, options),
  ];
}

/** The minified bundles in dist/cdn/, which have no bare imports. */
export async function buildCdn(options) {
  rmSync('dist/cdn', { recursive: true, force: true });
  const chunks = await Promise.all(configs(options).map(writeBundle));
  writeText('dist/cdn/elements/dashboard.js', "export * from '../shaolin.js';\n");
  writeText(`dist/cdn/${noticesFile}`, noticesFor(chunks.flat()));
}
