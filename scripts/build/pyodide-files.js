import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.js';
import { writeText } from './write.js';

const FILES = [
  'pyodide.mjs',
  'pyodide.asm.mjs',
  'pyodide.asm.wasm',
  'pyodide-lock.json',
  'python_stdlib.zip',
];

// npm's package has no licence file.
const notice = ({
  version,
  license,
}) => `The files in this folder are Pyodide ${version}, unchanged.

Pyodide is under the Mozilla Public License 2.0 (${license}): https://mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide

It includes CPython and its standard library, Copyright (c) 2001 Python Software Foundation,
under the PSF License: https://docs.python.org/3/license.html
`;

/** A Rollup plugin that copies into a folder what Pyodide needs to start. */
export const pyodideFiles = (folder) => ({
  name: 'pyodide-files',
  writeBundle() {
    const source = join(root, 'node_modules', 'pyodide');
    const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    writeText(join(folder, 'THIRD-PARTY-NOTICES.txt'), notice(manifest));
    for (const file of FILES) cpSync(join(source, file), join(folder, file));
  },
});
