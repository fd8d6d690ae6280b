import { randomBytes } from 'node:crypto';
import { freePort } from './loopback.js';
import { startServerProcess } from './server-process.js';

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
  const url = `http://127.0.0.1:${port}${base}`;
  const api = (path, init) =>
    fetch(`${url}api/${path}`, { ...init, headers: { authorization: `token ${token}` } });
  const { stop, exited } = await startServerProcess(
    python,
    ['-m', 'jupyter_server', ...flags, ...args],
    {
      name: 'Jupyter',
      token,
      // Other users can read a command line, but not the environment.
      env: { ...process.env, ...env, JUPYTER_TOKEN: token },
      isReady: async () => (await api('status')).ok,
    },
  );
  return { url, port, token, api, stop, exited };
}
