// `npx rollup -c` builds all the JavaScript in dist/. `npm run build` adds types and generated files.
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import {
  chunkFileName,
  moduleFileName,
  oneChunkEach,
  onlyInChunk,
} from './scripts/build/chunks.js';
import { firstLine } from './scripts/build/first-line.js';
import { forwardingFiles, tagEntries } from './scripts/build/forwarding-files.js';
import { grammar } from './scripts/build/grammar.js';
import { noEval } from './scripts/build/no-eval.js';
import { licenceNotices } from './scripts/build/notices.js';
import { parallelImports } from './scripts/build/parallel-imports.js';
import { pyodideFiles } from './scripts/build/pyodide-files.js';
import { isInstalledByUsers, sourceFiles, tagFiles } from './scripts/build/sources.js';
import { trimCss } from './scripts/build/trim-css.js';
import { onwarn } from './scripts/build/warnings.js';
import { withoutDrawing } from './scripts/build/without-drawing.js';
import { workerFiles } from './scripts/build/worker-files.js';

const bundle = ({ first = [], hasWorkerFiles = false, plugins, output, ...options }) => ({
  // `lit` brings LitElement along, which our elements do not extend.
  treeshake: { moduleSideEffects: (id) => !id.endsWith('lit-element.js') },
  ...options,
  onwarn,
  plugins: [
    ...first,
    workerFiles({ asFiles: hasWorkerFiles }),
    // It leaves .js files to nodeResolve, which follows the `browser` field of their package.
    esbuild({
      target: 'es2022',
      charset: 'utf8',
      exclude: [],
      loaders: { '.js': false, '.py': 'text', '.css': 'text' },
    }),
    nodeResolve({
      browser: true,
      preferBuiltins: false,
      exportConditions: ['production'],
      // Our own `sideEffects` list names the files of dist/, not those of src/.
      ignoreSideEffectsForRoot: true,
    }),
    grammar(),
    // Dependencies run in a browser, so Rollup may drop their code for Node. JupyterLab's calls eval.
    replace({ include: /node_modules/, preventAssignment: true, 'typeof process': '"undefined"' }),
    // As it loads, uPlot gives the browser's language to Intl, which throws on one such as "C".
    replace({
      include: /node_modules\/uplot/,
      preventAssignment: true,
      'nav.language': 'undefined',
    }),
    // On a page with RequireJS, Papa Parse would give its exports to that and not to us.
    replace({
      include: /node_modules\/papaparse/,
      preventAssignment: true,
      'typeof define': '"undefined"',
      // Its own switch, which leaves out Node's streams.
      'typeof PAPA_BROWSER_CONTEXT': '"boolean"',
      // We use none of its workers, whose source makes the classic script look like CommonJS.
      'Papa.WORKERS_SUPPORTED': 'false',
    }),
    // Papa Parse requires `stream` only in code that its switch drops.
    commonjs({ include: /node_modules/, ignore: ['stream'] }),
    json(),
    noEval(),
    ...plugins,
  ],
  output: {
    generatedCode: 'es2015',
    sourcemap: true,
    chunkFileNames: chunkFileName,
    assetFileNames: 'chunks/[name]-[hash][extname]',
    ...output,
  },
});

const minified = () => [trimCss(), minify({ target: 'es2022', legalComments: 'none' })];
// V8 then compiles the chunk while it loads, and not a function at a time during the first render.
const compileOnLoad = (chunkName) => firstLine(chunkName, '//# allFunctionsCalledOnLoad');
const cdnNotices = licenceNotices('dist/cdn');

/** For bundlers and Node: dist/ mirrors src/, and dist/vendor/ holds the packages that are built in. */
const modules = bundle({
  input: sourceFiles(),
  external: isInstalledByUsers,
  plugins: [licenceNotices('dist/vendor'), tagEntries()],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    virtualDirname: 'vendor/commonjs',
    entryFileNames: moduleFileName,
  },
});

/** For `<script type="module">`: shaolin.js, and the optional entries that share its code. */
const cdn = bundle({
  input: {
    shaolin: 'src/cdn/module.ts',
    controls: 'src/controls/index.ts',
    data: 'src/data/index.ts',
    plot: 'src/plot/index.ts',
    params: 'src/params/index.ts',
    'state-manager': 'src/state/state-manager.ts',
    template: 'src/template/index.ts',
    jupyter: 'src/jupyter/index.ts',
    pyodide: 'src/pyodide/index.ts',
  },
  hasWorkerFiles: true,
  // shaolin.js holds the shared code itself, and exports it to the other files under short names.
  // In a chunk of its own, that code would cost each page a round trip. The same goes for plot.js.
  preserveEntrySignatures: 'allow-extension',
  plugins: [
    parallelImports('shaolin'),
    minified(),
    onlyInChunk('shaolin', terser()),
    compileOnLoad('shaolin'),
    cdnNotices,
    forwardingFiles({
      'shaolin.basic.js': './shaolin.js',
      'elements/dashboard.js': '../shaolin.js',
    }),
  ],
  output: {
    dir: 'dist/cdn',
    ...oneChunkEach(
      { shaolin: 'src/cdn/module.ts', plot: 'src/plot/index.ts' },
      { withEntry: true },
    ),
  },
});

/** It shares no chunk with shaolin.js, since a worker imports it too and has no DOM. */
const worker = bundle({
  input: { worker: 'src/worker/index.ts' },
  hasWorkerFiles: true,
  plugins: [minified(), cdnNotices],
  output: { dir: 'dist/cdn' },
});

/** A file for each tag. It is a build of its own, so that one tag does not load all of shaolin.js. */
const perTag = bundle({
  input: tagFiles(),
  preserveEntrySignatures: 'strict',
  // Terser takes 2% more off. It is too slow to be worth that in files that load on first use.
  plugins: [parallelImports('base'), minified(), terser(), compileOnLoad('base'), cdnNotices],
  // Most of a slider is Lit and the widget base, which every other tag needs too.
  output: { dir: 'dist/cdn/elements', ...oneChunkEach({ base: tagFiles().fs }) },
});

/** One classic script, which also works from file://. */
const classic = bundle({
  input: { 'shaolin.global': 'src/cdn/global.ts' },
  // Without a byte order mark, a browser reads a classic script in the encoding of its page.
  plugins: [minified(), firstLine('shaolin.global', '\uFEFF'), cdnNotices],
  output: { dir: 'dist/cdn', format: 'iife', name: 'Shaolin', inlineDynamicImports: true },
});

const playgroundNotices = licenceNotices('dist/playground');

/** The playground's editor: CodeMirror, with the language's lexers and word table. */
const editor = bundle({
  input: { editor: 'demo/playground/editor/index.js' },
  // The editor takes only what it names from src/, since the page has the parser already.
  treeshake: { moduleSideEffects: false },
  // The grammars load on first use, and take CodeMirror from the entry itself.
  preserveEntrySignatures: 'allow-extension',
  plugins: [minified(), playgroundNotices],
  output: { dir: 'dist/playground' },
});

/** The workers that the playground starts in its sandbox, as text. */
const threads = bundle({
  input: {
    javascript: 'demo/playground/threads/javascript.js',
    python: 'demo/playground/threads/python.js',
  },
  plugins: [minified()],
  output: { dir: 'dist/playground', sourcemap: false },
});

/** three.js for the scene demo, and Pyodide for those that run Python. */
const three = bundle({
  input: { three: 'demo/lib/three-parts.js' },
  plugins: [minified(), playgroundNotices, pyodideFiles('dist/playground/pyodide')],
  output: { dir: 'dist/playground', sourcemap: false },
});

const pythonStatic = 'python/src/shaolin_elements/static';
const pythonNotices = licenceNotices(pythonStatic);

/** For the Python package: the modules that anywidget loads in a notebook's page. */
const notebookViews = Object.entries({ view: 'index', loader: 'loader' }).map(([name, file]) =>
  bundle({
    input: { [name]: `src/notebook/view/${file}.ts` },
    plugins: [minified(), pythonNotices],
    output: { dir: pythonStatic, sourcemap: false, inlineDynamicImports: true },
  }),
);

/** For the Python package: the script that holds a dashboard's values in the kernel. */
const notebookEngine = bundle({
  input: { engine: 'src/notebook/engine/index.ts' },
  first: [withoutDrawing()],
  plugins: [minified(), pythonNotices],
  output: {
    dir: pythonStatic,
    sourcemap: false,
    format: 'iife',
    name: 'engine',
    inlineDynamicImports: true,
  },
});

/** The parts that `npm run build` can be asked for by name. */
export const parts = {
  modules: [modules],
  cdn: [cdn, worker, perTag, classic],
  playground: [editor, threads, three],
  python: [...notebookViews, notebookEngine],
};

export default Object.values(parts).flat();
