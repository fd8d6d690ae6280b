import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, test } from 'node:test';
import { usePages } from '../support/page.js';
import { startServer } from '../support/server.js';
import { pageWith } from './support/script-page.js';
import { violations } from './support/violations.js';

const { server, open } = await usePages();
const other = await startServer({ headers: { 'access-control-allow-origin': '*' } });
after(() => other.close());

const modelFrom = (origin) => `import { download, markdown } from '${origin}/dist/cdn/worker.js';
  export default ({ n }) => [markdown('**' + n + '**'), download(() => 'n=' + n, 'n.txt')];`;

/** A page under this policy, whose script is a file. */
function serve(policy, script, tags = '<script type="module" src="/main.js"></script>') {
  server.routes['/main.js'] = script;
  server.routes['/'] = {
    body: `<!doctype html><link rel="icon" href="/favicon.ico"><body>${tags}`,
    headers: { 'content-security-policy': policy },
  };
}

const mainFrom = (origin, model) => `import { interact } from '${origin}/dist/cdn/shaolin.js';
  import { inWorker } from '${origin}/dist/cdn/worker.js';
  document.body.append(interact(inWorker('${model}'), { n: [0, 10] }));`;

async function assertLive({ page, errors }) {
  await page.locator('strong').getByText('5').waitFor();
  await page.getByRole('slider').press('ArrowRight');
  await page.locator('strong').getByText('6').waitFor();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download n.txt' }).click();
  assert.equal(await readFile(await (await saving).path(), 'utf8'), 'n=6');
  assert.deepEqual(errors, []);
}

server.routes['/model.js'] = modelFrom('');
other.routes['/model.js'] = modelFrom(other.origin);

test("it runs from the page's own origin under the strictest policy", async (t) => {
  serve("default-src 'self'", mainFrom('', 'model.js'));
  await assertLive(await open(t, '/'));
});

test('the library and the module can be on another origin', async (t) => {
  const policy = `default-src 'self' ${other.origin}; worker-src blob: ${other.origin}`;
  serve(policy, mainFrom(other.origin, other.url('/model.js')));
  await assertLive(await open(t, '/'));
});

test('the classic script has it', async (t) => {
  serve(
    "default-src 'self'; worker-src 'self' blob:",
    `document.body.append(Shaolin.interact(Shaolin.inWorker('model.js'), { n: [0, 10] }));`,
    '<script src="/dist/cdn/shaolin.global.js"></script><script src="/main.js"></script>',
  );
  await assertLive(await open(t, '/'));
});

test('a policy that forbids the worker is named', async (t) => {
  serve(`default-src 'self' ${other.origin}`, mainFrom(other.origin, 'model.js'));
  const { page } = await open(t, '/');
  assert.match(await page.getByRole('alert').textContent(), /worker-src 'self' blob:/);
});

test('a module that did not load is tried again on the next change', async (t) => {
  serve("default-src 'self'", mainFrom('', 'late.js'));
  const { page } = await open(t, '/');
  assert.match(await page.getByRole('alert').textContent(), /could not load late\.js/);
  server.routes['/late.js'] = modelFrom('');
  await page.getByRole('slider').press('ArrowRight');
  await page.locator('strong').getByText('6').waitFor();
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('a canvas that the function keeps is shown after each run', async (t) => {
  server.routes['/canvas.js'] = `const context = new OffscreenCanvas(11, 1).getContext('2d');
    export default ({ n }) => (context.fillRect(n, 0, 1, 1), context.canvas);`;
  serve("default-src 'self'", mainFrom('', 'canvas.js'));
  const { page } = await open(t, '/');
  const canvas = await page.locator('canvas').elementHandle();
  await page.getByRole('slider').press('ArrowRight');
  await page.waitForFunction((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(4, 0, 3, 1);
    return !data[3] && data[7] && data[11];
  }, canvas);
});

test('a worker ends once its dashboard is gone, and no sooner', async (t) => {
  server.routes['/'] = pageWith('');
  server.routes['/exposed.js'] =
    `import { expose } from '/dist/cdn/worker.js'; expose(() => 'ran');`;
  const { page } = await open(t, '/');
  await page.evaluate(async () => {
    const { interact } = await import('/dist/cdn/shaolin.js');
    const { inWorker } = await import('/dist/cdn/worker.js');
    const run = inWorker(() => new Worker('/exposed.js', { type: 'module' }));
    document.body.append(interact((kwargs, context) => run(kwargs, context), { n: 1 }));
  });
  await page.waitForFunction(() => document.querySelector('shao-dashboard').output === 'ran');
  await page.requestGC();
  assert.equal(page.workers().length, 1);
  await page.evaluate(() => document.querySelector('shao-dashboard').remove());
  for (let tries = 0; tries < 100 && page.workers().length; tries++) {
    await page.requestGC();
    await page.waitForTimeout(100);
  }
  assert.equal(page.workers().length, 0);
});

test('the Mandelbrot demo draws during a drag, as on the page, and stops by key', async (t) => {
  const { page, errors } = await open(t, '/demo/mandelbrot.html');
  const picture = () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  await page.getByText('Magnified 512 times').waitFor();
  const first = await picture();

  const { x, y, width, height } = await page.getByRole('slider', { name: 'Zoom' }).boundingBox();
  await page.mouse.move(x + 0.45 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x, y + height / 2, { steps: 5 });
  await page.getByText('Magnified 1 times').waitFor();
  await page.mouse.up();
  const inWorker = await picture();
  assert.notEqual(inWorker, first);
  await page.evaluate(() => {
    const dashboard = document.querySelector('#dashboard');
    dashboard.kwargs = { thread: 'The page' };
    return dashboard.interact().then(() => {});
  });
  assert.equal(await picture(), inWorker);

  await page.evaluate(() => {
    const dashboard = document.querySelector('#dashboard');
    dashboard.components.iterations.max = 1e9;
    dashboard.kwargs = { thread: 'A worker', iterations: 1e9 };
  });
  const stop = page.getByRole('button', { name: 'Stop' });
  await stop.waitFor();
  assert.deepEqual([...(await violations(page)), ...errors], []);
  await stop.press('Enter');
  assert.equal(await page.getByRole('alert').textContent(), 'The run was stopped.');
  assert.equal(await page.locator('[role=alert]:focus').count(), 1);
});
