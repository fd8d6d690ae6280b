import { spawnSync } from 'node:child_process';
import { run } from './run.js';

export const isRoot = process.getuid?.() === 0;

/** Whether this user can install Debian packages here. */
export const canUseApt = () => isRoot && spawnSync('apt-get', ['--version']).status === 0;

/** Test files run in parallel, and a second apt-get would fail, so they queue for a lock. */
function runInTurn(...command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('flock', ['--close', '/var/lib/apt', ...command], { env });
}

/** A program is on PATH before its install has ended, so call this before looking for one. */
export function waitForInstalls() {
  if (canUseApt()) runInTurn('true');
}

export function aptInstall(...packages) {
  runInTurn('apt-get', 'update', '-qq');
  runInTurn('apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...packages);
}
