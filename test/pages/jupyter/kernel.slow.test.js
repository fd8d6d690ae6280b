// One file, so that one server serves every test.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testCalls } from './calls.js';
import { testFailures } from './failures.js';
import { notebook, testOwnership, testRecovery } from './lifetime.js';
import {
  functions,
  pageWith,
  PATIENCE,
  script,
  until,
  violations,
  withJupyter,
} from './support.js';

const files = {
  'functions.py': functions,
  'my work/a#1.ipynb': notebook,
  'broken.ipynb': '{',
};
const copies = ['demo/kernel.py', 'demo/data/seattle-weather.csv'];

await withJupyter({ files, copies }, (setting) => {
  const { pages, jupyter } = setting;

  // Recovery is mostly waiting, so the others run beside it.
  test('<shao-kernel>', { concurrency: 2 }, (t) =>
    Promise.all([
      t.test('recovery', { concurrency: 1 }, (t) => testRecovery(t, setting)),
      t.test('calls', { concurrency: 1 }, (t) => testCalls(t, setting)),
      t.test('failures', { concurrency: 1 }, (t) => testFailures(t, setting)),
      t.test('ownership', { concurrency: 1 }, (t) => testOwnership(t, setting)),
    ]),
  );

  test('func and token can be used while the tag still loads', async (t) => {
    const { routes } = pages.server;
    routes['/early.js'] = `const k = document.querySelector('shao-kernel');
      window.wasDefined = k.matches(':defined');
      k.token = ${JSON.stringify(jupyter.token)};
      window.result = k.func('f')({ n: 2 });`;
    routes['/early.html'] = pageWith(
      `<shao-kernel url="${jupyter.url}">${script('f = lambda n: n + 1')}</shao-kernel>
      <script type="module" src="/early.js"></script>`,
    );
    const { page, errors } = await pages.open(t);
    await page.route('**/jupyter.js', async (route) => {
      await until(() => page.evaluate(() => 'wasDefined' in window));
      await route.continue();
    });
    await page.goto(pages.server.url('/early.html'), { waitUntil: 'domcontentloaded' });
    assert.deepEqual(await page.evaluate(async () => [window.wasDefined, await window.result]), [
      false,
      3,
    ]);
    assert.deepEqual(errors, []);
  });

  test('the demo finds outliers', async (t) => {
    const { page, errors } = await pages.open(t, '/demo/kernel.html');
    page.setDefaultTimeout(PATIENCE);
    await page.getByLabel('Server').fill(jupyter.url);
    assert.deepEqual(await violations(page), []);
    await page.getByLabel('Token').fill(jupyter.token);
    await page.keyboard.press('Enter');
    const summary = (sigma) =>
      page.getByText(`of 1,461 days lie more than ${sigma} σ`).textContent();
    const few = parseInt(await summary(3));
    await until(async () => (await page.locator('tbody tr').count()) === few);
    await page.getByRole('slider', { name: 'Sigma' }).press('Home');
    const many = parseInt(await summary(1));
    assert.ok(few > 0 && many > few, `${few}, then ${many}`);
    assert.match(
      await page.locator('shao-output img').getAttribute('alt'),
      RegExp(`${many} outliers`),
    );
    assert.deepEqual(await violations(page), []);
    assert.equal(page.url(), pages.server.url('/demo/kernel.html'));
    assert.deepEqual(errors, []);
  });
});
