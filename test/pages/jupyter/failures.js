/* global k, d */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '../../support/server.js';
import { script, startRelay, violations } from './support.js';

/** What goes wrong before the first call, and what the element says about it. */
export async function testFailures(t, { open, jupyter, pages, folder }) {
  const wrongToken = 'not-the-right-token';
  const closed = await startRelay(t, jupyter);
  closed.refusing = true;
  const { page, errors, failure } = await open(t, '<shao-kernel></shao-kernel>', { url: '' });

  await t.test('there is no default address', async () => {
    assert.match(await failure('f'), /has no url/);
    assert.deepEqual(await page.evaluate(() => [k.url, k.status]), ['', 'disconnected']);
    assert.ok(!pages.server.requests.some((path) => path.includes('/api')));
  });

  const cases = {
    'a wrong token': [{ token: wrongToken }, /refused the token\. Set the token property/],
    'no token': [{ token: '' }, /needs a token/],
    'a token that no header can hold': [{ token: `${wrongToken}\né` }, /Copy it again/],
    'a token in the address': [
      { url: `${jupyter.url}lab?token=${wrongToken}`, token: '' },
      /test\/ refused/,
    ],
    'an unknown kernel': [{ kernel: 'julia' }, /no kernel named "julia".*one of: .*python3/],
    'a kernel that cannot start': [{ kernel: 'broken' }, /did not start.*See its log|answered 500/],
    'an unknown kernel id': [{ kernelId: '1-2-3-4-5' }, /No kernel with the id "1-2-3-4-5"/],
    'a missing file': [{ path: 'no such#.py' }, /no file "no such#\.py"\. Give a path/],
    'a path that leaves the folder': [{ path: '../x.py' }, /no file/],
    'another kind of file': [{ path: 'a.csv' }, /must name a \.py file or an \.ipynb/],
    'a broken notebook': [{ path: 'broken.ipynb' }, /is not a notebook/],
    'a server that is down': [
      { url: closed.url },
      /No server answers.*Check that Jupyter is running/,
    ],
    'another kind of server': [{ url: pages.server.origin }, /is not a Jupyter server/],
    'a page of the server': [{ url: `${jupyter.url}lab` }, /lab\/ is not a Jupyter server/],
    'an address without a scheme': [{ url: `localhost:1?token=${wrongToken}` }, /http or https/],
  };
  const sound = { url: jupyter.url, token: jupyter.token, kernel: '', kernelId: '', path: '' };
  for (const [name, [properties, expected]] of Object.entries(cases)) {
    await t.test(name, async () => {
      await page.evaluate((all) => void Object.assign(k, all), { ...sound, ...properties });
      assert.match(await failure('f'), expected);
      assert.match(await page.getByRole('alert').textContent(), expected);
      assert.equal(await page.locator('[part=status]').textContent(), 'Kernel disconnected');
    });
  }

  await t.test('no message holds a token, and the error is accessible', async () => {
    assert.ok(errors.some((error) => error.includes('refused the token')));
    assert.ok(!errors.some((error) => error.includes(wrongToken) || error.includes(jupyter.token)));
    assert.deepEqual(await violations(page), []);
  });

  await t.test('a refused origin', async (t) => {
    const other = await startServer();
    t.after(other.close);
    const { failure } = await open(t, '<shao-kernel></shao-kernel>', {}, other);
    assert.ok((await failure('f')).endsWith(`--ServerApp.allow_origin=${other.origin}`));
  });

  await t.test('markup that names no dashboard', async (t) => {
    const body = '<shao-kernel for="late" call="f"></shao-kernel>';
    const { page, waitFor } = await open(t, body, { url: '' });
    assert.match(
      await page.getByRole('alert').textContent(),
      /No <shao-dashboard> has the id "late"/,
    );
    await page.evaluate(() => k.insertAdjacentHTML('afterend', '<shao-dashboard id="late">'));
    await waitFor(() => !!document.getElementById('late').func && !k.error);
  });

  await t.test('each fault can be put right in place, and the dashboard then runs', async (t) => {
    const relay = await startRelay(t, jupyter);
    relay.refusingSockets = true;
    writeFileSync(join(folder, 'draft.py'), 'factor = 1 / 0');
    const { page, waitFor } = await open(
      t,
      `<shao-dashboard id="d" shaoscript="@(0,9,1,3)$N=n"></shao-dashboard>
      <shao-kernel id="k" for="d" call="f" path="draft.py">${script('f = lambda n: n * factor')}</shao-kernel>`,
      { url: relay.url, token: wrongToken },
    );
    await page.locator('#d').getByText('refused the token').waitFor();
    await page.evaluate((token) => void (k.token = token), jupyter.token);
    await waitFor(() => k.error.includes('must pass WebSockets'));
    relay.refusingSockets = false;
    await waitFor(() => k.error.includes('ZeroDivisionError'));
    const error = await page.evaluate(() => k.error);
    assert.match(error, /^draft\.py failed\.\n[^]*factor = 1 \/ 0/);
    assert.ok(!error.includes('\x1b'));
    writeFileSync(join(folder, 'draft.py'), 'factor = 2');
    await page.getByRole('button', { name: 'Retry' }).press('Enter');
    await waitFor(() => d.output === 6);
    assert.equal(await page.getByRole('alert').count(), 0);
  });
}
