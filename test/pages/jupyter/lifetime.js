/* global k, d, shaolin */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PATIENCE, script, startRelay, until } from './support.js';

const code = script(`
    import os, signal, time
    loads = globals().get('loads', 0) + 1

    def scale(n):
        return f'{n * 2} in {os.getpid()}'

    def about():
        return {'pid': os.getpid(), 'loads': loads}

    def gated(name):
        open(name + '.started', 'w').close()
        while not os.path.exists(name):
            time.sleep(0.01)
        return name

    def die(once=None):
        if once and os.path.exists(once):
            return 'survived'
        if once:
            open(once, 'w').close()
        os.kill(os.getpid(), signal.SIGKILL)
`);

const board = `<shao-kernel id="k" for="d" call="scale">${code}</shao-kernel>
  <shao-dashboard id="d" shaoscript="@(0,9,1,3)$N=n"></shao-dashboard>`;

/** Dropped sockets, dead kernels and a server that goes away. */
export async function testRecovery(t, { open, jupyter, folder, started }) {
  const relay = await startRelay(t, jupyter);
  const { page, call, failure, waitFor, ownIds } = await open(t, board, { url: relay.url });
  const uncaught = [];
  page.on('pageerror', (error) => uncaught.push(error.message));
  const slider = page.locator('input[type=range]');
  const shows = (text) => waitFor((text) => d.output?.startsWith(text), text);
  let first;

  await t.test('markup alone runs a dashboard', async () => {
    await shows('6 in');
    first = await call('about');
    // A slow server adds statuses in between, such as a second attempt to connect.
    await waitFor(() => /connecting.*busy.*idle$/.test(window.statuses.join()));
  });

  await t.test('a socket that drops in a call comes back to the same kernel', async () => {
    const result = call('gated', { name: 'cut' });
    await started('cut');
    await page.evaluate(() => void (window.statuses.length = 0));
    relay.cut();
    await waitFor(() => window.statuses.includes('connecting') && k.status === 'busy');
    writeFileSync(join(folder, 'cut'), '');
    assert.equal(await result, 'cut');
    assert.deepEqual(await call('about'), first);
  });

  await t.test('so does one that drops before the call is heard to start', async () => {
    relay.deafenSockets();
    const result = call('gated', { name: 'unheard' });
    await started('unheard');
    relay.cut();
    await started('unheard');
    writeFileSync(join(folder, 'unheard'), '');
    assert.equal(await result, 'unheard');
  });

  await t.test(
    'while the server is away calls fail, and afterwards the output catches up',
    async () => {
      relay.refusing = true;
      relay.cut();
      await waitFor(() => k.status === 'disconnected');
      await slider.press('ArrowRight');
      await page.locator('#d').getByText('No server answers').waitFor();
      relay.refusing = false;
      await shows(`8 in ${first.pid}`);
    },
  );

  await t.test('arguments that the server will not take are explained', async () => {
    const message = await page.evaluate(() =>
      k
        .func('about')({ big: new Uint8Array(11 * 2 ** 20) })
        .catch((error) => error.message),
    );
    assert.match(message, /take 12 MiB.*websocket_max_message_size/);
  });

  await t.test('a kernel killed in a call runs the code and the call again', async () => {
    assert.equal(await call('die', { once: 'killed' }), 'survived');
    const { pid, loads } = await call('about');
    assert.notEqual(pid, first.pid);
    assert.equal(loads, 1);
    assert.deepEqual(await page.evaluate(() => d.kwargs), { n: 4 });
  });

  await t.test('a function that always kills its kernel fails, and the next works', async () => {
    await page.evaluate(() => {
      const die = k.func('die');
      window.runs = 0;
      document.body.append(shaolin.bind((...args) => (window.runs++, die(...args))));
    });
    await page.getByText('die() was cut off twice. The kernel died').waitFor();
    await slider.press('ArrowRight');
    await shows('10 in');
    assert.equal(await page.evaluate(() => window.runs), 1);
  });

  await t.test('a kernel that someone else restarts runs the code again', async () => {
    const before = await call('about');
    const [id] = await ownIds();
    await jupyter.api(`kernels/${id}/restart`, { method: 'POST' });
    assert.notEqual((await call('about')).pid, before.pid);
    assert.deepEqual(await ownIds(), [id]);
  });

  await t.test('a kernel that was shut down is replaced', async () => {
    const [old] = await ownIds();
    await jupyter.api(`kernels/${old}`, { method: 'DELETE' });
    await slider.press('ArrowRight');
    await shows('12 in');
    const ids = await ownIds();
    assert.equal(ids.length, 1);
    assert.notEqual(ids[0], old);
  });

  await t.test('a socket that goes silent is noticed', async () => {
    const before = await call('about');
    relay.silenceSockets();
    assert.deepEqual(await call('about'), before);
  });

  await t.test('removing the element ends its call and its kernel', async () => {
    const message = failure('gated', { name: 'never' });
    await started('never');
    await page.evaluate(() => k.remove());
    assert.match(await message, /closed during the call/);
    await until(async () => !(await ownIds()).length);
    assert.match(await failure('about'), /not in the page/);
    assert.deepEqual(uncaught, []);
  });
}

const cell = (cell_type, source) => ({ cell_type, source, metadata: {} });

export const notebook = JSON.stringify({
  nbformat: 4,
  nbformat_minor: 4,
  metadata: { kernelspec: { name: 'second', display_name: 'Second' } },
  cells: [
    cell('markdown', 'Not code.'),
    cell('code', ['import os\n', '%env GREETING=hello']),
    cell('code', "about = lambda: [os.getenv('KERNEL_LABEL'), os.getenv('GREETING'), os.getcwd()]"),
  ],
});

/** Which kernel is used, and who shuts it down. */
export async function testOwnership(t, { open, jupyter, kernelIds }) {
  const owner = await open(t, '<shao-kernel path="my work/a#1.ipynb"></shao-kernel>');
  const { ownIds } = owner;

  await t.test('a notebook runs in its own kernel and folder', async () => {
    const [label, greeting, folder] = await owner.call('about');
    assert.deepEqual([label, greeting], ['second', 'hello']);
    assert.match(folder, /my work$/);
  });

  await t.test('an attached kernel is shared, and left running', async (t) => {
    const [kernelId] = await ownIds();
    const guest = await open(t, `<shao-kernel>${script('mark = lambda: 7')}</shao-kernel>`, {
      kernelId,
    });
    const methods = [];
    guest.page.on('request', (request) => methods.push(request.method()));
    assert.equal((await guest.call('about'))[1], 'hello');
    await guest.page.evaluate(() => k.restart());
    assert.equal(await guest.call('mark'), 7);
    await guest.page.evaluate(() => k.remove());
    await guest.waitFor(() => k.status === 'disconnected');
    await guest.page.goto('about:blank');
    assert.equal(await owner.call('mark'), 7);
    assert.deepEqual(await ownIds(), [kernelId]);
    assert.deepEqual([...new Set(methods)], ['GET']);
  });

  await t.test('the kernel attribute comes before the notebook', async () => {
    await owner.page.evaluate(() => k.setAttribute('kernel', 'python3'));
    assert.equal((await owner.call('about'))[0], null);
    await until(async () => (await ownIds()).length === 1);
  });

  await t.test('leaving the page shuts its kernel down', async () => {
    await owner.page.goto('about:blank');
    await until(async () => !(await ownIds()).length);
    assert.deepEqual(owner.errors, []);
  });

  await t.test('a kernel that was still starting is shut down too', async (t) => {
    const { page } = await open(t, '<shao-kernel></shao-kernel>', { url: '' });
    let id;
    await page.route(/api\/kernels\?/, async (route) => {
      const response = await route.fetch({ timeout: PATIENCE });
      await page.evaluate(() => (k.remove(), new Promise((done) => setTimeout(done))));
      ({ id } = await response.json());
      await route.fulfill({ response });
    });
    await page.evaluate((url) => void (k.url = url), jupyter.url);
    await until(() => id, 'the server to start a kernel');
    await until(async () => !(await kernelIds()).includes(id));
  });
}
