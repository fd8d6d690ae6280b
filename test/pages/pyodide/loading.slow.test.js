/* global k */
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { startServer } from '../../support/server.js';
import { PATIENCE, script, until, violations } from '../jupyter/support.js';
import { scratchFolder } from '../package/support.js';
import { openPython, PYODIDE } from './support.js';

const pages = await usePages();
const { server } = pages;
const cdn = await startServer({ headers: { 'access-control-allow-origin': '*' } });
const closed = await startServer();
after(() => Promise.all([cdn.close(), closed.close()]));

const dashboard = (
  attributes,
) => `<shao-dashboard id="d" shaoscript="@(1,9,1,2)$d=N"></shao-dashboard>
  <shao-python for="d" call="f" ${attributes}>${script('f = lambda n: f"{n * n} squares"')}</shao-python>`;

test('what keeps Pyodide from loading is named', async (t) => {
  const { page, failure, set } = await openPython(t, pages, '<shao-python></shao-python>');
  assert.match(await failure('f'), /has no pyodide attribute/);

  /** A folder of Pyodide in which one file is served otherwise. */
  function folderWith(file, reply) {
    const folder = `/pyodide-${Object.keys(server.routes).length}/`;
    for (const name of [
      'pyodide.mjs',
      'pyodide.asm.mjs',
      'pyodide.asm.wasm',
      'python_stdlib.zip',
      'pyodide-lock.json',
    ]) {
      const body = readFileSync(join(root, PYODIDE, name));
      server.routes[folder + name] = { body, ...(name === file && reply) };
    }
    return folder;
  }
  const as = (type) => ({ headers: { 'content-type': type } });
  // prettier-ignore
  const cases = [
    [{ pyodide: 'http://' }, /"http:\/\/" is not a URL/],
    [{ pyodide: '/nowhere' }, /nowhere\/pyodide\.mjs gave the status 404\. Set the pyodide attribute/],
    [{ pyodide: closed.url(PYODIDE) }, /another origin.*Access-Control-Allow-Origin/],
    [{ pyodide: folderWith('pyodide.mjs', as('text/plain')) }, /pyodide\.mjs is served as "text\/plain"/],
    [{ pyodide: folderWith('pyodide.asm.mjs', as('text/html')) }, /asm\.mjs gave an HTML page/],
    [{ pyodide: folderWith('pyodide.asm.wasm', as('text/plain')) }, /must send it as application\/wasm/],
    [{ pyodide: folderWith('pyodide.asm.wasm', { body: 'cut' }) }, /could not be loaded\. .*WebAssembly/],
    [{ pyodide: folderWith('python_stdlib.zip', { status: 404 }) }, /stdlib\.zip gave the status 404/],
    [{ pyodide: folderWith('pyodide-lock.json', { status: 404, body: '' }) }, /lock\.json gave the status 404/],
    [{ pyodide: PYODIDE, path: 'a.txt' }, /must name a \.py file/],
    [{ path: 'gone.py' }, /gone\.py gave the status 404\. Correct the path/],
  ];
  for (const [properties, message] of cases) {
    await set(properties);
    assert.match(await failure('f'), message);
    assert.match(await page.getByRole('alert').textContent(), message);
  }
  await until(() => !page.workers().length);
  assert.deepEqual(await violations(page), []);
});

test('a policy that forbids WebAssembly or the worker is named', async (t) => {
  for (const [policy, message] of [
    [`default-src 'self' blob: ${cdn.origin}`, /Add 'wasm-unsafe-eval'/],
    [`default-src 'self' ${cdn.origin}`, /allows blob: in worker-src/],
  ]) {
    server.routes['/policy.html'] = {
      headers: { 'content-security-policy': policy },
      body: `<script type="module" src="${cdn.url('/dist/cdn/pyodide.js')}"></script>
        <shao-python pyodide="${PYODIDE}"></shao-python>`,
    };
    const { page } = await pages.open(t, '/policy.html');
    assert.match(await page.getByRole('alert').textContent(), message);
  }
});

test('packages that do not load are errors, and the next change tries again', async (t) => {
  const wheel = '/late-1.0-py3-none-any.whl';
  const body = dashboard(`pyodide="${PYODIDE}" packages="${wheel}, six"`);
  const { page, workers } = await openPython(t, pages, body);
  const message = await page.locator('shao-python [part=error]').textContent();
  assert.match(message, /^The packages could not be loaded\./);
  for (const name of ['late', 'six']) assert.match(message, RegExp(`while loading ${name}`));
  await page.locator('shao-output').getByRole('alert').waitFor();
  await page.getByRole('slider').press('ArrowRight');
  await until(() => workers.length === 2);
});

test('a script that fails shows its traceback, and runs again on Retry alone', async (t) => {
  server.routes['/model.py'] = 'x = 1\nraise ValueError(x)';
  const body = dashboard(`pyodide="${PYODIDE}" path="model.py"`);
  const { page, failure, workers } = await openPython(t, pages, body);
  const traceback =
    /^model\.py failed\.\nTraceback.*\n {2}File "model\.py", line 2.*\n +raise ValueError\(x\)/;
  assert.match(await page.locator('shao-python [part=error]').textContent(), traceback);
  assert.match(await failure('f'), traceback);
  assert.equal(workers.length, 1);
  server.routes['/model.py'] = '';
  await page.getByRole('button', { name: 'Retry' }).click();
  await page.getByText('4 squares').waitFor();
});

test('it runs from another origin, and func can be used while the tag loads', async (t) => {
  server.routes['/early.html'] =
    `<script type="module" src="${cdn.url('/dist/cdn/shaolin.js')}"></script>
    ${dashboard(`id="k" pyodide="${cdn.url(PYODIDE)}"`)}
    <script type="module">window.early = [k.matches(':defined'), k.func('f')({ n: 3 })]</script>`;
  const { page, errors } = await pages.open(t);
  await page.route('**/cdn/pyodide.js', async (route) => {
    await until(() => page.evaluate(() => 'early' in window));
    await route.continue();
  });
  await page.goto(server.url('/early.html'), { waitUntil: 'domcontentloaded' });
  assert.deepEqual(await page.evaluate(() => Promise.all(window.early)), [false, '9 squares']);
  await page.getByText('4 squares').waitFor();
  assert.deepEqual([await page.evaluate(() => k.error), errors], ['', []]);
});

test('the classic script runs it from file://', async (t) => {
  const folder = scratchFolder({
    'index.html': `<script src="shaolin.global.js"></script>${dashboard(`pyodide="${cdn.url(PYODIDE)}"`)}`,
  });
  cpSync(join(root, 'dist/cdn/shaolin.global.js'), join(folder, 'shaolin.global.js'));
  const { page } = await pages.open(t, pathToFileURL(join(folder, 'index.html')).href);
  const result = page.locator('shao-output').getByText(/\w/).first();
  assert.equal(await result.textContent({ timeout: PATIENCE }), '4 squares');
});
