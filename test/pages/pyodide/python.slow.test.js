/* global k, d */
// A start takes seconds, so the cases of each test share one page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../../support/page.js';
import { script, until, violations } from '../jupyter/support.js';
import { stageOf, testConversions, testExceptions } from '../support/python-cases.js';
import { functions, ISOLATED, numpyWheel, openPython, POLICY, PYODIDE } from './support.js';

const headers = { 'content-security-policy': POLICY };
const isolated = await usePages({ headers: { ...headers, ...ISOLATED } });
const plain = await usePages({ headers });
const [shared, own] = functions;

/** Starts a call, and presses Stop once it has reported progress. */
async function stopped({ page, failure }, name) {
  const message = failure(name);
  await page.locator('shao-python progress').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  return message;
}

test('with cross-origin isolation and numpy', async (t) => {
  isolated.server.routes['/cases.py'] = shared;
  const python = await openPython(
    t,
    isolated,
    `<shao-python pyodide="${PYODIDE}" packages="${numpyWheel()}" path="cases.py?v=1">${script(own)}</shao-python>`,
  );
  const { page, call, failure, errors, set, waitFor, workers } = python;
  const stage = stageOf(python);
  const { evaluate, mount, output, showCall } = stage;

  await t.test('it shows each step of its start', async () => {
    await waitFor(() => k.status === 'idle');
    assert.deepEqual(await page.evaluate(() => window.texts.slice(-4)), [
      'Loading Python…',
      'Loading Python packages…',
      'Running the Python script…',
      'Python idle',
    ]);
    assert.equal(await evaluate('__name__'), '__main__');
  });

  await testConversions(t, { ...python, ...stage });

  await t.test('output keeps its order, and an async function is awaited', async () => {
    await showCall('evaluate', {
      source:
        "print('é', end='') or __import__('builtins').display(HTML('<b>b</b>')) or print('c', file=os.sys.stderr)",
    });
    await output.locator('b').waitFor();
    assert.deepEqual(await output.locator('> pre').allTextContents(), ['é', 'c']);
    assert.equal(await output.locator('> pre + shao-html + pre').count(), 1);
    assert.equal(await call('wait', { seconds: 0 }), 'awaited');
  });

  await t.test("messages that the user's code posts are ignored", async () => {
    assert.equal(await call('forge'), 'real');
  });

  await t.test('a long stale call is interrupted, and progress moves a bar', async () => {
    await set({ progress: 'bar' });
    await mount('c$N=c\n  @(0,9,1,1)$N=n\n  fp$N=bar&min=100&max=200', 'spin');
    await waitFor(() => d.components.bar.value === 125);
    assert.equal(await page.locator('[part=status]').textContent(), 'Python busy');
    await page.getByRole('button', { name: 'Stop' }).waitFor();
    assert.deepEqual(await violations(page), []);
    await page.getByRole('slider').press('ArrowRight');
    await waitFor(() => d.output === 'done 2');
    await set({ progress: '' });
  });

  await t.test('Stop ends a loop, a sleep and an await', async () => {
    for (const name of ['spin', 'sleep', 'wait', 'sleep_in_async']) {
      assert.equal(await stopped(python, name), `${name}() was interrupted.`);
    }
  });

  await t.test('an interrupt that comes too late does not hit the next call', async () => {
    const result = await page.evaluate(async () => {
      const first = k.func('echo')({ value: 1 });
      await new Promise((resolve) => k.addEventListener('shao-status', resolve, { once: true }));
      // Enough turns for the call to be sent. Its answer cannot be heard until this task ends.
      for (let i = 0; i < 20; i++) await null;
      for (const end = performance.now() + 200; performance.now() < end;);
      k.interrupt();
      await first.catch(() => {});
      return k.func('evaluate')({ source: 'sum(n for n in range(100_000))' });
    });
    assert.equal(result, 4_999_950_000);
  });

  await t.test('none of this has restarted Python or logged an error', () => {
    assert.deepEqual([workers.length, errors], [1, []]);
  });

  await testExceptions(t, { ...python, ...stage });

  await t.test('a missing module points to the packages attribute', async () => {
    assert.match(
      await failure('evaluate', { source: "__import__('pandas')" }),
      /No module named 'pandas'\nName its package or wheel in the packages attribute\.$/,
    );
  });

  await t.test('a call that ignores the interrupt is ended by a restart', async () => {
    assert.equal(await stopped(python, 'stubborn'), 'stubborn() was interrupted.');
    assert.equal(await page.evaluate(() => k.status), 'connecting');
    await until(() => page.workers().length === 1 && workers.length === 2);
  });

  await t.test('the call after a restart gives its result, though it is stale', async () => {
    await set({ interruptAfter: 0 });
    await mount('@(0,9,1,1)$N=n', 'work');
    await page.locator('shao-python progress').waitFor();
    const shown = await page.evaluate(() => {
      d.kwargs = { n: 2 };
      return new Promise((resolve) => d.addEventListener('shao-output', () => resolve(d.output)));
    });
    assert.equal(shown, 1);
  });

  await t.test('a stale call that did not wait for the restart is interrupted', async () => {
    await waitFor(() => d.output === 2);
    await stopped(python, 'stubborn');
    await waitFor(() => k.status === 'idle');
    await mount('@(0,9,1,1)$N=n', 'spin');
    await page.locator('shao-python progress').waitFor();
    await page.getByRole('slider').press('ArrowRight');
    await waitFor(() => d.output === 'done 2');
  });

  await t.test('removing the element ends its worker, and fails the call', async () => {
    const message = failure('spin');
    await page.locator('shao-python progress').waitFor();
    await page.evaluate(() => k.remove());
    assert.equal(await message, 'The Python worker was closed during the call.');
    await until(() => !page.workers().length);
  });
});

const cell = (cell_type, ...source) => ({ cell_type, source });
const notebook = JSON.stringify({
  cells: [
    cell('markdown', '# Not code'),
    cell('code', '%matplotlib inline\n', 'import asyncio, itertools, os'),
    cell('code', 'count = itertools.count(1).__next__\n', 'die = lambda: os._exit(3)'),
    cell('code', 'def die_later(): asyncio.get_running_loop().call_later(0.05, die)'),
  ],
});

test('without isolation', async (t) => {
  plain.server.routes['/my work/a.ipynb'] = notebook;
  const python = await openPython(
    t,
    plain,
    `<shao-python pyodide="${PYODIDE}pyodide.mjs" path="my work/a.ipynb" interrupt-after="0">${script(own)}</shao-python>`,
  );
  const { page, call, failure, waitFor, workers } = python;
  const { mount } = stageOf(python);

  await t.test(
    'a notebook runs, and a function that waits is stopped with no restart',
    async () => {
      assert.equal(await call('count'), 1);
      for (const name of ['wait', 'sleep', 'sleep_in_async']) {
        assert.equal(await stopped(python, name), `${name}() was interrupted.`);
      }
      const stoppedAtOnce = await page.evaluate(async () => {
        const waiting = k.func('wait')();
        await new Promise((resolve) => k.addEventListener('shao-status', resolve, { once: true }));
        // Enough turns for the call to be sent.
        for (let i = 0; i < 20; i++) await null;
        k.interrupt();
        return waiting.catch(({ message }) => message);
      });
      assert.equal(stoppedAtOnce, 'wait() was interrupted.');
      assert.equal(await call('count'), 2);
    },
  );

  await t.test(
    'a stale call that never ends is restarted once, and a drag gives results',
    async () => {
      await mount('@(0,999,1,0)$N=n', 'work');
      await page.locator('shao-python progress').waitFor();
      await until(async () => {
        await page.getByRole('slider').press('ArrowRight');
        return page.evaluate(() => d.output > 0);
      });
      assert.equal(workers.length, 2);
      await waitFor(() => d.output === d.kwargs.n);
    },
  );

  await t.test('a Python that dies in a call says so, and the next call works', async () => {
    assert.match(await failure('die'), /^Python stopped, and lost its state: .*exit\(3\)/);
    assert.equal(await call('count'), 1);
  });

  await t.test('one that dies by itself waits for the next call', async () => {
    await call('die_later');
    await page.getByRole('alert').getByText('Python stopped').waitFor();
    assert.equal(await page.locator('[part=status]').textContent(), 'Python not running');
    assert.equal(workers.length, 3);
    void failure('count').catch(() => {});
    await until(() => workers.length === 4);
  });
});
