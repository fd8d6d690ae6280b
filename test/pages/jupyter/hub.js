import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { freePort } from '../../../scripts/lib/loopback.js';
import { root } from '../../../scripts/lib/project.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import { startServerProcess } from '../../../scripts/lib/server-process.js';
import { until } from './support.js';

/** Starts a JupyterHub on loopback until the test ends. `config` is Python that sets more of `c`. */
export async function startHub(t, config) {
  const python = ensurePython();
  const home = mkdtempSync(join(tmpdir(), 'shaolin-hub-'));
  const adminToken = randomBytes(24).toString('hex');
  const [origin, hubUrl, proxyUrl] = (await Promise.all([freePort(), freePort(), freePort()])).map(
    (port) => `http://127.0.0.1:${port}`,
  );
  writeFileSync(
    join(home, 'jupyterhub_config.py'),
    `c.JupyterHub.bind_url = "${origin}"
c.JupyterHub.hub_bind_url = "${hubUrl}"
c.ConfigurableHTTPProxy.api_url = "${proxyUrl}"
c.JupyterHub.authenticator_class = "null"
c.Authenticator.allow_all = True
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = ${JSON.stringify(join(home, '{username}'))}
c.Spawner.http_timeout = c.Spawner.start_timeout = 120
c.JupyterHub.services = [{"name": "tests", "api_token": "${adminToken}"}]
c.JupyterHub.load_roles = [
    {"name": "tests", "services": ["tests"], "scopes": ["admin:users", "admin:servers", "tokens"]}
]
${config}
c.Spawner.args = [*c.Spawner.get("args", []), "--allow-root"]
`,
  );
  // The Hub runs the users' servers and its proxy by name. PyPI's port of the proxy will not do,
  // since it refuses every socket from another origin.
  const path = [dirname(python), join(root, 'node_modules/.bin'), process.env.PATH];
  const request = (method, path, body) =>
    fetch(`${origin}/hub/api/${path}`, {
      method,
      headers: { authorization: `token ${adminToken}` },
      body: body && JSON.stringify(body),
    });
  const starting = startServerProcess(python, ['-m', 'jupyterhub'], {
    name: 'JupyterHub',
    token: adminToken,
    cwd: home,
    env: { ...process.env, PATH: path.join(delimiter) },
    isReady: async () => (await request('GET', '')).ok,
  });
  t.after(async () => {
    await starting.then(
      ({ stop }) => stop(),
      () => {},
    );
    rmSync(home, { recursive: true, force: true });
  });
  const hub = await starting;

  async function api(method, path, body) {
    const response = await request(method, path, body);
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}.\n${hub.log()}`);
    return response.json().catch(() => undefined);
  }

  async function addUser(name) {
    const path = `users/${name}`;
    await api('POST', path);
    const scopes = [`access:servers!user=${name}`];
    const { token } = await api('POST', `${path}/tokens`, { scopes });
    async function turn(method, isDone) {
      await api(method, `${path}/server`);
      await until(async () => isDone(await api('GET', path)), `${name}'s server`);
    }
    return {
      url: `${origin}/user/${name}/`,
      token,
      start: () => turn('POST', ({ server, pending }) => server && !pending),
      stop: () => turn('DELETE', ({ server, pending }) => !server && !pending),
    };
  }
  return { addUser };
}
