import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { root } from './project.js';

/** Runs a command in the project root with its output shown, and says whether it succeeded. */
export function run(command, args, options) {
  const result = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  return result.status === 0;
}

export const runNode = (script, ...args) => run(process.execPath, [script, ...args]);

/** Like `runNode`, but other work goes on meanwhile. It rejects if the script fails. */
export async function startNode(script, ...args) {
  const child = spawn(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`${script} failed.`);
}
