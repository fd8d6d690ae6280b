// The example of docs/workers.md, and <shao-python>, in a Vite project that has installed the package.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { installPacked, run, scratchFolder } from './support.js';

const manual = readFileSync(join(root, 'docs/workers.md'), 'utf8');
const blockOf = (name) =>
  new RegExp(`\`\`\`ts fragment\n(// ${name}\n[^]*?)\`\`\``).exec(manual)[1];

const folder = scratchFolder({
  'package.json': '{ "private": true, "type": "module" }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="main.ts"></script>',
  'main.ts': `${blockOf('main.ts')}
    document.body.append(interact(inWorker('/double.js'), { half: [0, 8] }));`,
  'python.html': `<!doctype html><script type="module">import 'shaolin-elements/pyodide';</script>
    <shao-python pyodide="pyodide"><script type="text/python">f = lambda n: n * n</script></shao-python>`,
  'model.ts': blockOf('model.ts'),
  'public/double.js': 'export default ({ half }) => `Twice is ${2 * half}`;',
});
await installPacked(folder, 'vite');
const vite = await import(pathToFileURL(join(folder, 'node_modules/vite/dist/node/index.js')));
const config = { root: folder, logLevel: 'warn' };
const { open } = await usePages({ root: join(folder, 'dist') });

async function assertLive({ page, errors }) {
  await page.getByText('Twice is 8').waitFor();
  await page.getByRole('slider', { name: 'waves' }).press('Home');
  const plot = await page.locator('shao-plot').elementHandle();
  await page.waitForFunction(({ data }) => data.y[25_000] === 1, plot);
  assert.deepEqual(errors, []);
}

test('it compiles', async () => {
  const options = '--noEmit --strict --module nodenext --target es2022 main.ts'.split(' ');
  await run(folder, process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...options]);
});

test('a build runs it', async (t) => {
  await vite.build(config);
  await assertLive(await open(t, '/'));
});

test('a build runs <shao-python>', async (t) => {
  await vite.build({ ...config, build: { rollupOptions: { input: join(folder, 'python.html') } } });
  cpSync(join(root, 'dist/playground/pyodide'), join(folder, 'dist/pyodide'), { recursive: true });
  const { page } = await open(t, '/python.html');
  assert.equal(await page.$eval('shao-python', (python) => python.func('f')({ n: 3 })), 9);
});

test('the development server runs it', async (t) => {
  const server = await vite.createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  t.after(() => server.close());
  await server.listen();
  await assertLive(await open(t, server.resolvedUrls.local[0]));
});
