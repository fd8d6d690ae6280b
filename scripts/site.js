// Builds the manual and the demos into a folder that any static host can serve, under any path.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensurePackages } from './lib/install.js';
import { root } from './lib/project.js';
import { runNode } from './lib/run.js';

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
    if (!runNode('scripts/build.js', 'modules', 'cdn', 'playground'))
      throw new Error('The build failed.');
  }

  if (folder === usual) rmSync(usual, { recursive: true, force: true });
  // It imports packages, which a fresh clone has only by now.
  const { writeSite } = await import('./site/write.js');
  writeSite(folder);
  console.log(`The site is in ${folder}`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
