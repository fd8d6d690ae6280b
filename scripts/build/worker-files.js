import { basename, dirname, resolve } from 'node:path';
import { build } from 'esbuild';

const QUERY = '.js?worker';
const SUFFIX = '.worker-file.js';

async function bundleWorker(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    loader: { '.py': 'text' },
    // The package's `sideEffects` list names the files of dist/, not those of src/.
    ignoreAnnotations: true,
  });
  return outputFiles[0].text;
}

/**
 * Bundles the module that `import file from './name.js?worker'` names, for `startWorker`. With
 * `asFiles` it gets a file of its own, which a strict Content-Security-Policy allows. Otherwise it
 * is text in the output, since a user's bundler may not carry such a file along.
 */
export const workerFiles = ({ asFiles = false } = {}) => ({
  name: 'worker-files',
  resolveId(source, importer) {
    if (!source.endsWith(QUERY)) return null;
    return resolve(dirname(importer), source.replace(QUERY, SUFFIX));
  },
  async load(id) {
    if (!id.endsWith(SUFFIX)) return null;
    const source = await bundleWorker(id.replace(SUFFIX, '.ts'));
    if (!asFiles) return `export default ${JSON.stringify({ source })};`;
    const name = `${basename(dirname(id))}-${basename(id, SUFFIX)}.js`;
    const file = this.emitFile({ type: 'asset', name, source });
    return `export default { url: import.meta.ROLLUP_FILE_URL_${file} };`;
  },
});
