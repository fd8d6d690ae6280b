import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './loopback.js';

const modules = ['jupyter_server', 'ipykernel', 'pandas', 'matplotlib'];
const startTimeout = 90_000;

export const installHint =
  'Install jupyter-server, ipykernel, pandas and matplotlib (on Debian: apt install jupyter-server python3-ipykernel python3-pandas python3-matplotlib), or set PYTHON to a Python that has them.';

/** A Python that has Jupyter, pandas and matplotlib, if there is one. */
export function findPython() {
  const check = `import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ${JSON.stringify(modules)})))`;
  const { PYTHON } = process.env;
  const candidates = PYTHON ? [PYTHON] : ['/usr/bin/python3', 'python3', 'python'];
  return candidates.find((python) => spawnSync(python, ['-c', check]).status === 0);
}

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
