import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './loopback.js';

const startTimeout = 180_000;

/** Starts a Jupyter server on loopback that serves `folder` and allows one origin. */
export async function startJupyter({ python, folder, origin, port, base = '/', args = [], env }) {
  port = await freePort(port);
  const token = randomBytes(24).toString('hex');
  const options = {
    ip: '127.0.0.1',
    port,
    port_retries: 0,
    base_url: base,
    root_dir: folder,
    allow_origin: origin,
    allow_root: true,
    open_browser: false,
  };
  const flags = Object.entries(options).map(([name, value]) => `--ServerApp.${name}=${value}`);
  const server = spawn(python, ['-m', 'jupyter_server', ...flags, ...args], {
    // Other users can read a command line, but not the environment.
    env: { ...process.env, ...env, JUPYTER_TOKEN: token },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  server.stderr.on('data', (text) => (log = (log + text).slice(-4000)));
  const exited = once(server, 'exit');
  const terminate = () => server.kill();
  process.once('exit', terminate);

  /** The server shuts its kernels down first. */
  async function stop() {
    process.off('exit', terminate);
    terminate();
    const timer = setTimeout(() => server.kill('SIGKILL'), 15_000);
    await exited;
    clearTimeout(timer);
  }

  const url = `http://127.0.0.1:${port}${base}`;
  const api = (path, init) =>
    fetch(`${url}api/${path}`, { ...init, headers: { authorization: `token ${token}` } });
  const deadline = Date.now() + startTimeout;
  while (!(await api('status').catch(() => undefined))?.ok) {
    if (server.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`Jupyter did not start:\n${log.replaceAll(token, '[token]')}`);
    }
    await sleep(100);
  }
  return { url, port, token, api, stop, exited };
}
