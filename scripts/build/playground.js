import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from './minify.js';
import { noEval } from './no-eval.js';
import { noticesFile, noticesFor } from './notices.js';
import { sourcePlugins } from './plugins.js';
import { writeBundle, writeText } from './write.js';

/** The playground's editor: CodeMirror, with the language's lexers and word table. */
export async function buildPlayground() {
  const chunks = await writeBundle({
    input: 'demo/playground/editor/index.js',
    // The editor takes only what it names from src/, since the page has the parser already.
    treeshake: { moduleSideEffects: false },
    plugins: [
      ...sourcePlugins(),
      nodeResolve({ browser: true }),
      commonjs({ include: /node_modules[\\/](moo|nearley)[\\/]/ }),
      noEval(),
      minify({ quick: true, format: 'es' }),
    ],
    output: { file: 'dist/playground/editor.js', sourcemap: true },
  });
  writeText(`dist/playground/${noticesFile}`, noticesFor(chunks));
}
