/* global k, d */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stageOf, testConversions, testExceptions } from '../support/python-cases.js';
import { violations } from './support.js';

/** Arguments, results and interrupts, all in one kernel. */
export async function testCalls(t, { open, folder, jupyter, started }) {
  const { page, errors, call, failure, waitFor } = await open(
    t,
    '<shao-kernel id="k" path="functions.py"></shao-kernel><div id="stage"></div>',
  );
  const stage = stageOf({ page, call });
  const { evaluate, mount, output, showCall } = stage;

  await testConversions(t, { page, call, failure, ...stage });

  await t.test("pandas's moments come as dates", async () => {
    const source = "pd.NaT, pd.Timestamp('2024-03-05 01:00', tz='Europe/Paris')";
    assert.deepEqual(await evaluate(source), [null, new Date('2024-03-05')]);
  });

  await t.test('a call is one message, and an array takes its own size', async (t) => {
    const session = await page.context().newCDPSession(page);
    t.after(() => session.detach());
    const frames = { Sent: [], Received: [] };
    for (const [way, list] of Object.entries(frames)) {
      session.on(`Network.webSocketFrame${way}`, ({ response: { opcode, payloadData } }) =>
        list.push(Buffer.from(payloadData, opcode === 2 ? 'base64' : 'utf8')),
      );
    }
    await session.send('Network.enable');
    const length = await page.evaluate(
      async () => (await k.func('evaluate')({ source: 'np.random.rand(100_000)' })).length,
    );
    await session.send('Network.disable');
    assert.equal(length, 100_000);
    assert.equal(frames.Sent.filter((frame) => frame.includes('shell')).length, 1);
    const largest = Math.max(...frames.Received.map((frame) => frame.length));
    assert.ok(largest > 800_000 && largest < 803_000, `${largest} bytes`);
  });

  await t.test('frames come as records and show as tables', async () => {
    const source = `pd.DataFrame({'n': [1.5, None], 's': ['<b>', None], 'k': pd.array([1, None])},
      index=pd.to_datetime(['2024-03-05', None]).rename('day'))`;
    assert.deepEqual(await evaluate(source), [
      { day: new Date('2024-03-05'), n: 1.5, s: '<b>', k: 1 },
      { day: null, n: NaN, s: null, k: null },
    ]);
    assert.deepEqual(await evaluate("pd.DataFrame([[1, 2]], columns=['a', 'a'])"), [
      { a: 1, 'a (2)': 2 },
    ]);
    assert.deepEqual(await evaluate("pd.Series({'x': 1})"), [{ index: 'x', value: 1 }]);
    const headings = async (source) => {
      await showCall('evaluate', { source });
      await output.locator('thead').waitFor();
      return (await output.locator('thead th').allTextContents()).map((text) => text.trim());
    };
    assert.deepEqual(await headings(`'Caption', ${source}`), ['day', 'n', 's', 'k']);
    assert.equal(await output.locator('> span').textContent(), 'Caption');
    const pivot = "pd.DataFrame({2015: [1], 2012: [2]}, index=pd.Index(['x'], name='city'))";
    assert.deepEqual(await headings(pivot), ['city', '2015', '2012']);
  });

  await t.test('a figure shows once, however it is given, and is closed', async () => {
    for (const how of ['figure', 'axes', 'lines', 'show', 'left open']) {
      await showCall('figure', { how });
      const images = await output.evaluate((element) =>
        [...element.children].map(({ naturalWidth, alt }) => ({ drawn: naturalWidth > 100, alt })),
      );
      assert.equal(images.length, 1, how);
      assert.ok(images[0].drawn, how);
      if (!/show|open/.test(how)) assert.equal(images[0].alt, 'A line');
    }
    assert.deepEqual(await evaluate('plt.get_fignums()'), []);
  });

  await t.test('the axes of subfigures show as their whole figure', async () => {
    await showCall('subfigure_axes');
    assert.equal(await output.locator('img').getAttribute('alt'), 'Left');
  });

  await t.test('extension arrays come as lists, with null for what is missing', async () => {
    const cases = {
      "pd.Series(['a', None, 'a'], dtype='string').unique()": ['a', null],
      "pd.Series(['a', None, 'a'], dtype='category').unique()": ['a', null],
      'pd.array([1, None])': [1, null],
    };
    for (const [source, value] of Object.entries(cases)) {
      assert.deepEqual(await evaluate(source), value, source);
    }
  });

  await t.test('the bridge leaves no module in the kernel', async () => {
    assert.deepEqual(await evaluate("[name for name in os.sys.modules if 'shaolin' in name]"), []);
  });

  await t.test("a result outlasts the server's limit on messages", async () => {
    const [text, value] = await page.evaluate(async () => {
      const [printed, value] = await k.func('chatter')();
      return [printed.textContent, value];
    });
    assert.match(text, /IOPub message rate exceeded/);
    assert.equal(value, 'heard');
  });

  await t.test('progress moves a bar, and calls wait their turn', async () => {
    await page.evaluate(() => (k.progress = 'bar'));
    await mount('c$N=c\n  @text$N=name&val=gate\n  fp$N=bar&min=100&max=200', 'gated');
    await waitFor(() => d.components.bar.value === 125);
    await page.evaluate(
      () =>
        void (window.next = k
          .func('echo')({ value: 1 })
          .then(() => d.output)),
    );
    assert.equal(await page.locator('#k progress').getAttribute('value'), '0.25');
    assert.equal(await page.locator('#k [part=status]').textContent(), 'Kernel busy');
    await page.getByRole('button', { name: 'Stop' }).waitFor();
    assert.deepEqual(await violations(page), []);
    writeFileSync(join(folder, 'gate'), '');
    assert.equal(await page.evaluate(() => window.next), 'gate');
    assert.equal(await page.evaluate(() => d.components.bar.value), 200);
    assert.equal(await page.locator('#k [part=status]').textContent(), 'Kernel idle');
  });

  await t.test('a long stale call is interrupted, and only the newest follows', async () => {
    await mount('@(0,9,1,1)$N=n', 'slow');
    // Python ignores an interrupt that comes before the call has begun.
    await started('slow');
    await page.getByRole('button', { name: 'Stop' }).waitFor();
    await page.locator('#stage input[type=range]').focus();
    await page.evaluate(async () => {
      for (const n of [2, 3, 4]) await (d.kwargs = { n });
    });
    await waitFor(() => d.output === 'done 4');
    assert.deepEqual(await evaluate('log'), [1, 4]);
  });

  await t.test(
    'a quick stale call still shows, so that a drag keeps the output moving',
    async () => {
      await page.evaluate(() => void Object.assign(k, { interruptAfter: 'never', progress: '' }));
      await mount('@text$N=name&val=first', 'gated');
      await page.locator('#k progress').waitFor();
      await page.evaluate(() => (d.kwargs = { name: 'second' }));
      writeFileSync(join(folder, 'first'), '');
      await waitFor(() => d.output === 'first');
      writeFileSync(join(folder, 'second'), '');
      await waitFor(() => d.output === 'second');
    },
  );

  await t.test('none of this has logged an error', () => assert.deepEqual(errors, []));

  await t.test('Stop interrupts plain and async functions', async () => {
    for (const [name, kwargs] of Object.entries({ slow: { n: 1 }, later: { seconds: 999 } })) {
      const message = failure(name, kwargs);
      await started(name);
      await page.getByRole('button', { name: 'Stop' }).click();
      assert.equal(await message, `${name}() was interrupted.`);
    }
    assert.equal(await call('later', { seconds: 0 }), 'awaited');
  });

  await testExceptions(t, { page, failure, ...stage });

  await t.test('the token stays out of errors, markup, state and the address', async () => {
    const message = await failure('evaluate', { source: "int(os.environ['JUPYTER_TOKEN'])" });
    assert.match(message, /invalid literal.*\[token\]/);
    await page.evaluate(async () => {
      Object.assign(d, { name: 'saved', persist: 'url' }).append(k);
      await d.interact();
      d.kwargs = { by: 3 };
    });
    await waitFor(() => location.href.includes('saved'));
    const exposed = await page.evaluate(() =>
      JSON.stringify([
        location.href,
        d.state,
        `${d}`,
        document.body.innerHTML,
        { ...localStorage },
      ]),
    );
    assert.ok(![exposed, ...errors].join().includes(jupyter.token));
  });

  await t.test('moving the element kept its kernel', async () => {
    assert.deepEqual(await evaluate('log'), [1, 4, 1]);
  });
}
