import { spawnSync } from 'node:child_process';
import { run } from './run.js';

export const isRoot = process.getuid?.() === 0;

/** Whether this user can install Debian packages here. */
export const canUseApt = () => isRoot && spawnSync('apt-get', ['--version']).status === 0;

export function aptInstall(...packages) {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
}
