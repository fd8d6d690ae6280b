// Runs a server as a child process, which does not outlast this one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const startTimeout = 180_000;
const stopTimeout = 15_000;
const logLength = 4000;

/**
 * Starts `command` and waits until `isReady` gives something true; it may reject until then.
 * `log` gives the end of what the server has written, without its `token`.
 */
export async function startServerProcess(command, args, { name, token, isReady, cwd, env }) {
  const server = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let tail = '';
  for (const stream of [server.stdout, server.stderr]) {
    stream.on(
      'data',
      (text) => (tail = (tail + text).replaceAll(token, '[token]').slice(-logLength)),
    );
  }
  let hasEnded = false;
  const exited = once(server, 'exit')
    .catch((error) => (tail += error.message))
    .then(() => void (hasEnded = true));
  const terminate = () => server.kill();
  process.once('exit', terminate);

  /** The server gets time to stop its kernels and other children first. */
  async function stop() {
    process.off('exit', terminate);
    terminate();
    const timer = setTimeout(() => server.kill('SIGKILL'), stopTimeout);
    await exited;
    clearTimeout(timer);
  }

  const deadline = Date.now() + startTimeout;
  while (!(await isReady().catch(() => false))) {
    if (hasEnded || Date.now() > deadline) {
      await stop();
      throw new Error(`${name} did not start:\n${tail}`);
    }
    await sleep(100);
  }
  return { stop, exited, log: () => tail };
}
