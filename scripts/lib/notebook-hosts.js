// Starts the programs that show notebooks: on loopback, behind a token, and with none of the user's settings.
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { freePort } from './loopback.js';
import { root } from './project.js';
import { startServerProcess } from './server-process.js';

/** A notebook with a cell for each piece of code, as the text of its file. */
export const notebookOf = (...sources) =>
  JSON.stringify({
    nbformat: 4,
    nbformat_minor: 4,
    metadata: { kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' } },
    cells: sources.map((source) => ({
      cell_type: 'code',
      source,
      metadata: {},
      outputs: [],
      execution_count: null,
    })),
  });

const environmentIn = (home, token) => ({
  ...process.env,
  PYTHONPATH: [join(root, 'python/src'), process.env.PYTHONPATH].filter(Boolean).join(delimiter),
  IPYTHONDIR: join(home, 'ipython'),
  JUPYTER_CONFIG_DIR: join(home, 'config'),
  JUPYTER_DATA_DIR: join(home, 'data'),
  JUPYTER_RUNTIME_DIR: join(home, 'runtime'),
  // Other users can read a command line, but not the environment.
  JUPYTER_TOKEN: token,
  MARIMO_SKIP_UPDATE_CHECK: '1',
  XDG_CONFIG_HOME: join(home, 'config'),
  XDG_STATE_HOME: join(home, 'state'),
});

/** `files` are texts by their paths in a temporary home, whose `work` folder the host runs in. */
async function startHost(python, argsFor, files) {
  const home = mkdtempSync(join(tmpdir(), 'shaolin-host-'));
  const token = randomBytes(24).toString('hex');
  for (const [path, text] of Object.entries({ ...files, token })) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }
  const port = await freePort();
  const args = argsFor(port, join(home, 'token'));
  const origin = `http://127.0.0.1:${port}`;
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  try {
    const { stop } = await startServerProcess(python, ['-m', ...args], {
      name: args[0],
      token,
      cwd: join(home, 'work'),
      env: environmentIn(home, token),
      isReady: () => fetch(`${origin}/favicon.ico`, { redirect: 'manual' }),
    });
    return { origin, token, stop: () => stop().then(removeHome) };
  } catch (error) {
    removeHome();
    throw error;
  }
}

/** Its page has the application as `jupyterapp`. */
export async function startJupyterLab(python, notebook) {
  const settings = 'config/lab/user-settings/@jupyterlab';
  const { origin, token, stop } = await startHost(
    python,
    (port) => [
      'jupyterlab',
      '--no-browser',
      '--allow-root',
      '--ip=127.0.0.1',
      `--port=${port}`,
      '--ServerApp.port_retries=0',
      '--LabApp.expose_app_in_browser=True',
      // The usual one asks PyPI for a list of extensions.
      '--LabApp.extension_manager=readonly',
    ],
    {
      'work/notebook.ipynb': notebook,
      [`${settings}/apputils-extension/notification.jupyterlab-settings`]:
        '{ "fetchNews": "false", "checkForUpdates": false }',
    },
  );
  return { url: `${origin}/lab/tree/notebook.ipynb?token=${token}`, stop };
}

export async function startVoila(python, notebook) {
  const { origin, token, stop } = await startHost(
    python,
    (port) => [
      'voila',
      'notebook.ipynb',
      '--no-browser',
      '--token',
      '--Voila.ip=127.0.0.1',
      `--port=${port}`,
    ],
    { 'work/notebook.ipynb': notebook },
  );
  return { url: `${origin}/?token=${token}`, stop };
}

/** `mode` is `edit` or `run`. The notebook runs when its page opens, and follows the system's theme. */
export async function startMarimo(python, notebook, mode) {
  const { origin, token, stop } = await startHost(
    python,
    (port, tokenFile) => [
      'marimo',
      mode,
      'notebook.py',
      '--headless',
      '--host=127.0.0.1',
      `--port=${port}`,
      `--token-password-file=${tokenFile}`,
    ],
    {
      'work/notebook.py': notebook,
      // marimo looks in its working folder before it looks in the user's home.
      'work/.marimo.toml': '[display]\ntheme = "system"\n[runtime]\nauto_instantiate = true\n',
    },
  );
  return { url: `${origin}/?access_token=${token}`, stop };
}
