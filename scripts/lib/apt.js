import { spawnSync } from 'node:child_process';
import { run } from './run.js';

export const isRoot = process.getuid?.() === 0;

/** Whether this user can install Debian packages here. */
export const canUseApt = () => isRoot && spawnSync('apt-get', ['--version']).status === 0;

// Test files run in parallel, and apt-get fails rather than waits while another one is at work.
const turnstile = '/run/lock/shaolin-elements-apt.lock';

function aptGet(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('flock', [turnstile, 'apt-get', '-qq', ...args], { env });
}

export function aptInstall(...packages) {
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', ...packages);
}
