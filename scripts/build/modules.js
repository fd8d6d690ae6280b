import { isAbsolute } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { grammar, isText, text, typescript } from './plugins.js';
import { sourceFiles } from './sources.js';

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

/** The package's modules: dist/ mirrors src/. */
export const modules = () => [
  {
    input: sourceFiles().filter((file) => !file.startsWith('src/cdn/')),
    external: (id, importer) => Boolean(importer) && isExternal(id),
    treeshake: false,
    plugins: [
      typescript(),
      grammar(),
      text(),
      nodeResolve(),
      commonjs({ include: /node_modules.*\.js$/, strictRequires: false }),
    ],
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
      virtualDirname: 'vendor',
      entryFileNames: fileName,
      sourcemap: true,
    },
  },
];
