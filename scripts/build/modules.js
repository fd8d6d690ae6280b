import { isAbsolute } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { noticesFile, noticesFor } from './notices.js';
import { isText, sourcePlugins } from './plugins.js';
import { distPath, sourceFiles, tagFiles } from './sources.js';
import { writeBundle, writeText } from './write.js';

// Browsers cannot import CommonJS, so the package carries these two as ES modules.
const isVendored = (id) => /^(nearley|moo)(\/|$)/.test(id);

const isExternal = (id) => !(/^[.\0]/.test(id) || isAbsolute(id) || isVendored(id) || isText(id));

// npm leaves any folder named node_modules out of a package.
function fileName({ name, facadeModuleId }) {
  const vendored = /.*node_modules\/(.*)/.exec(name)?.[1];
  const extension = /\.(ne|css|py)$/.exec(facadeModuleId)?.[0] ?? '';
  const path = vendored ? `vendor/${vendored}` : name;
  return `${path.endsWith(extension) ? path : path + extension}.js`;
}

// One folder for all tags, so that one pattern in package.json exports them.
function writeTagEntries() {
  for (const [tag, file] of Object.entries({ ...tagFiles(), dashboard: 'src/index.ts' })) {
    const text = `export * from '${distPath(file).replace('dist/', '../')}';\n`;
    writeText(`dist/tags/${tag}.js`, text);
    writeText(`dist/tags/${tag}.d.ts`, text);
  }
}

/** The package's modules: dist/ mirrors src/. */
export async function buildModules() {
  const chunks = await writeBundle({
    input: sourceFiles(),
    external: (id, importer) => Boolean(importer) && isExternal(id),
    treeshake: false,
    plugins: [...sourcePlugins(), nodeResolve()],
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
      virtualDirname: 'vendor',
      entryFileNames: fileName,
      sourcemap: true,
    },
  });
  writeTagEntries();
  writeText(`dist/vendor/${noticesFile}`, noticesFor(chunks));
}
