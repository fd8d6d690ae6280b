/* global k */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import { pageWith, PATIENCE, until } from '../jupyter/support.js';

export const PYODIDE = '/dist/playground/pyodide/';

export const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:";

export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export const functions = ['../support/python-cases.py', 'functions.py'].map((file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8'),
);

/** The path on the tests' server of PyPI's numpy for this Pyodide. npm's package has none. */
export function numpyWheel() {
  const { info } = JSON.parse(readFileSync(join(root, PYODIDE, 'pyodide-lock.json')));
  const path = `/node_modules/.cache/wheels-${info.abi_version}/`;
  const folder = join(root, path);
  if (!existsSync(folder) || !readdirSync(folder).length) {
    mkdirSync(folder, { recursive: true });
    execFileSync(ensurePython(), [
      ...['-m', 'pip', 'download', 'numpy', '--pre', '--quiet', '--only-binary=:all:'],
      ...['--platform', `pyemscripten_${info.abi_version}_wasm32`],
      ...['--python-version', info.python, '--dest', folder],
    ]);
  }
  return path + readdirSync(folder)[0];
}

let count = 0;

/** Opens a page whose element `k` notes each status text in `texts`, and counts its `workers`. */
export async function openPython(t, { open, server }, body, headers) {
  const path = `/python-${++count}.html`;
  server.routes[path] = { body: pageWith(`${body}<div id="stage"></div>`), headers };
  const opened = await open(t);
  const { page } = opened;
  page.setDefaultTimeout(PATIENCE);
  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  await page.goto(server.url(path));
  await page.evaluate(async () => {
    window.shaolin = await import('/dist/cdn/shaolin.js');
    await customElements.whenDefined('shao-python');
    window.k = document.querySelector('shao-python');
    await k.updateComplete;
    const status = k.shadowRoot.querySelector('[part=status]');
    window.texts = [status.textContent];
    const options = { characterData: true, subtree: true };
    new MutationObserver(() => window.texts.push(status.textContent)).observe(status, options);
  });
  const call = (name, kwargs) => page.evaluate(([n, a]) => k.func(n)(a), [name, kwargs]);
  return {
    ...opened,
    workers,
    call,
    failure: (name, kwargs) =>
      page.evaluate(
        ([n, a]) =>
          k
            .func(n)(a)
            .then(
              (value) => `No failure, but ${value}`,
              ({ message }) => message,
            ),
        [name, kwargs],
      ),
    set: (properties) => page.evaluate((given) => void Object.assign(k, given), properties),
    waitFor: (condition, arg) => until(() => page.evaluate(condition, arg), condition),
  };
}
