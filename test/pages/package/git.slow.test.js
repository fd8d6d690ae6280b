import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { assertLive, install, project, run, scratchFolder } from './support.js';

/** A repository with the files of the checkout as they are now, committed or not. */
async function snapshot() {
  const folder = scratchFolder();
  const listed = await run(root, 'git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of listed.stdout.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', [...settings.flatMap((one) => ['-c', one]), ...args]);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Snapshot');
  return folder;
}

const folder = scratchFolder(project);
const { open } = await usePages({ root: folder });

test('an install from git builds the package, and a dashboard runs from it', async (t) => {
  await install(folder, `git+${pathToFileURL(await snapshot())}`);
  for (const file of ['index.d.ts', 'react/index.js', 'frameworks/vue.d.ts', 'cdn/shaolin.js']) {
    assert.ok(existsSync(join(folder, 'node_modules/shaolin-elements/dist', file)), file);
  }
  await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outdir: 'out',
    bundle: true,
    splitting: true,
    format: 'esm',
  });
  await assertLive(await open(t, '/'));
});
