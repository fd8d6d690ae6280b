// Builds the demos into a folder that any static host can serve, under any path.
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensurePackages } from './lib/install.js';
import { root, toPosix } from './lib/project.js';
import { runNode } from './lib/run.js';

// The demos reach the bundles by relative paths, so these keep their places.
const contents = ['demo', 'dist/cdn', 'dist/playground', 'LICENSE'];
// The framework apps have builds of their own, and the editor and the threads are in their bundles.
const leftOut = /^demo\/(frameworks|playground\/(editor|threads))$|\/(\.[^/]+|__pycache__)$/;

const frontPage = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="color-scheme" content="light dark" />
  <meta http-equiv="refresh" content="0; url=demo/index.html" />
  <title>shaolin-elements</title>
  <link rel="icon" href="data:," />
  <a href="demo/index.html">Go to the playground</a>
</html>
`;

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'no-build': { type: 'boolean' } },
  });
  if (positionals.length > 1) throw new Error('Usage: npm run site -- [FOLDER] [--no-build]');
  const usual = join(root, 'dist', 'site');
  const folder = positionals.length ? resolve(process.env.INIT_CWD ?? '.', positionals[0]) : usual;
  if (folder !== usual && existsSync(folder) && readdirSync(folder).length) {
    throw new Error(`${folder} is not empty. Name a new folder, or none for dist/site.`);
  }
  if (!values['no-build']) {
    ensurePackages();
    if (!runNode('scripts/build.js', 'cdn', 'playground')) throw new Error('The build failed.');
  }

  if (folder === usual) rmSync(usual, { recursive: true, force: true });
  const filter = (file) => !leftOut.test(toPosix(relative(root, file)));
  for (const path of contents)
    cpSync(join(root, path), join(folder, path), { recursive: true, filter });
  writeFileSync(join(folder, 'index.html'), frontPage);
  // Without it, GitHub Pages leaves out files whose names start with an underscore.
  writeFileSync(join(folder, '.nojekyll'), '');
  console.log(`The site is in ${folder}`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
