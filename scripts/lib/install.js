// Runs before any package is installed, so it and its imports use only Node's own modules.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';
import { run } from './run.js';

const readPackages = (file) => JSON.parse(readFileSync(join(root, file), 'utf8')).packages;

function isInstalled() {
  // A linked folder belongs to another checkout, which keeps it up to date.
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    return true;
  }
  // npm records what it installed in this file, as its last step.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages('package-lock.json')).every(([path, wanted]) =>
    path in installed ? installed[path].version === wanted.version : !path || wanted.optional,
  );
}

/** Installs the locked packages, unless they are all there at the locked versions. */
export function ensurePackages() {
  if (isInstalled()) return;
  console.log('Installing packages.');
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!run('npm', args, { shell: process.platform === 'win32' })) {
    throw new Error('npm ci failed: see its output above.');
  }
}
