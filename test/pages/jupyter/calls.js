/* global k, d, shaolin */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { violations } from './support.js';

/** Arguments, results and interrupts, all in one kernel. */
export async function testCalls(t, { open, folder, jupyter, started }) {
  const { page, errors, call, failure, waitFor } = await open(
    t,
    '<shao-kernel id="k" path="functions.py"></shao-kernel><div id="stage"></div>',
  );
  const evaluate = (source) => call('evaluate', { source });
  const output = page.locator('#stage shao-output');

  /** Puts a new dashboard `d` on the page, served by a Python function. */
  const mount = (source, name, properties) =>
    page.evaluate(
      ([source, name, properties]) => {
        window.d = Object.assign(shaolin.dashboard(source), { func: k.func(name) }, properties);
        document.getElementById('stage').replaceChildren(d);
      },
      [source, name, properties],
    );

  async function showCall(name, kwargs = {}) {
    await page.evaluate(
      ([name, kwargs]) =>
        new Promise((resolve, reject) => {
          const shown = shaolin.bind(k.func(name), kwargs);
          shown.addEventListener('shao-output', () => resolve(shown.updateComplete));
          shown.addEventListener('shao-error', ({ detail }) => reject(new Error(detail.message)));
          document.getElementById('stage').replaceChildren(shown);
        }),
      [name, kwargs],
    );
  }

  await t.test('floats stay floats and ints ints in a dashboard', async () => {
    const result = await page.evaluate(() => {
      const stage = document.getElementById('stage');
      stage.innerHTML = `<shao-dashboard>
        <shao-fs name="f" value="3"></shao-fs><shao-is name="i" value="3"></shao-is>
        <shao-ft name="ft" value="-2"></shao-ft><shao-it name="it" value="1e21"></shao-it>
        <shao-fls name="log" value="10"></shao-fls>
        <shao-fr name="fr" value="[1, 2]"></shao-fr><shao-ir name="ir" value="[1, 2]"></shao-ir>
        <shao-dd name="rate" options="[1, 0.5]"></shao-dd><shao-dd name="n" options="[1, 2]"></shao-dd>
        <shao-date name="day" value="2024-03-05"></shao-date>
        <shao-date-range name="days" value="['2024-03-05', null]"></shao-date-range>
        <shao-datetime name="at" value="2024-03-05T00:00Z"></shao-datetime>
        <shao-time name="time" value="09:30"></shao-time>
        <shao-dashboard name="inner"><shao-is name="f" value="4"></shao-is>
          <shao-dashboard name="deep"><shao-fr name="i" value="[4, 5]"></shao-fr></shao-dashboard>
        </shao-dashboard></shao-dashboard>`;
      stage.firstChild.func = k.func('show');
      return stage.firstChild.interact();
    });
    assert.equal(
      result,
      "{'f': 3.0, 'i': 3, 'ft': -2.0, 'it': 1000000000000000000000, 'log': 10.0, 'fr': (1.0, 2.0), " +
        "'ir': (1, 2), 'rate': 1.0, 'n': 1, 'day': datetime.date(2024, 3, 5), " +
        "'days': (datetime.date(2024, 3, 5), None), " +
        "'at': datetime.datetime(2024, 3, 5, 0, 0, tzinfo=datetime.timezone.utc), " +
        "'time': datetime.time(9, 30), " +
        "'inner': {'f': 4, 'deep': {'i': (4.0, 5.0)}}}",
    );
  });

  await t.test('and through interact, bind and annotations', async () => {
    const results = await page.evaluate(async () => {
      const { interact, bind, fixed, shaoscript, dashboard } = shaolin;
      const abbreviations = { f: [0, 6, 0.5, 3], i: [0, 6], c: fixed(2) };
      const [f, i] = ['(0.,6.,1.,3.)', '(0,6,1,3)'].map((word) => shaoscript(word));
      const native = Object.assign(document.createElement('input'), { type: 'number', step: 0.5 });
      native.value = 2;
      const board = dashboard('(0.,6.,1.,(1.,2.))$N=r');
      const bound = bind(k.func('show'), { f, i, top: [f, 'max'], native, board, c: [1, 2.5] });
      await new Promise((resolve) => bound.addEventListener('shao-output', resolve));
      return [await interact(k.func('show'), abbreviations).interact(), bound.value];
    });
    assert.deepEqual(results, [
      "{'f': 3.0, 'i': 3, 'c': 2}",
      "{'f': 3.0, 'i': 3, 'top': 6.0, 'native': 2.0, 'board': {'r': (1.0, 2.0)}, 'c': [1, 2.5]}",
    ]);
    assert.equal(await call('annotated', { x: 1, n: 1 }), '(1.0, 1)');
  });

  await t.test('arguments and names are data, never source', async () => {
    const text = `"""'); log.append('ran') #\\\n\u0000é😀`;
    const value = { [text]: [text, null, true, NaN, -Infinity, 2n ** 70n], t: 'float', v: '1' };
    assert.deepEqual(await call('echo', { value }), value);
    assert.match(await failure("log.append('ran')"), /AttributeError/);
    assert.deepEqual(await evaluate('log'), []);
  });

  await t.test('a view sends its own part of a buffer, and a file its bytes', async () => {
    const result = await page.evaluate(() =>
      k.func('show')({
        part: new Int16Array([1, 2, 3, 4]).subarray(1, 3),
        none: new Float32Array(),
        files: [new File(['ab'], 'a.txt', { type: 'text/plain' })],
      }),
    );
    assert.equal(
      result,
      "{'part': array([2, 3], dtype=int16), 'none': array([], dtype=float32), " +
        "'files': [{'name': 'a.txt', 'type': 'text/plain', 'content': b'ab'}]}",
    );
  });

  await t.test('what cannot be sent is named', async () => {
    const messages = await page.evaluate(() => {
      const loop = [];
      loop.push(loop);
      const tries = [{ loop }, { node: document.body }, 5];
      return Promise.all(
        tries.map((args) =>
          k
            .func('show')(args)
            .catch((e) => e.message),
        ),
      );
    });
    assert.match(messages[0], /"loop" contains itself/);
    assert.match(messages[1], /"node" holds a HTMLBodyElement/);
    assert.match(messages[2], /must be an object/);
    const source = '(lambda a: (a.append(a), a)[1])([])';
    assert.match(await failure('evaluate', { source }), /contains itself/);
  });

  await t.test('plain values come back as they are', async () => {
    const day = new Date('2024-03-05');
    const cases = {
      "[None, True, 'é', 1.5, float('nan'), float('-inf')]": [null, true, 'é', 1.5, NaN, -Infinity],
      '2**64': 2n ** 64n,
      '{1: (np.float32(.5), np.int64(2), np.bool_(1))}': { 1: [0.5, 2, true] },
      "datetime.date(2024, 3, 5), np.datetime64('2024-03-05'), pd.NaT": [day, day, null],
      "pd.Timestamp('2024-03-05 01:00', tz='Europe/Paris')": day,
      'Point(1, 2.5)': { x: 1, y: 2.5 },
      '1j': '1j',
    };
    for (const [source, value] of Object.entries(cases)) {
      assert.deepEqual(await evaluate(source), value, source);
    }
    await showCall('evaluate', { source: "float('nan')" });
    assert.equal(await output.textContent(), 'NaN');
  });

  await t.test('numpy arrays come as typed arrays', async () => {
    const cases = {
      'np.array([1, np.nan, 3, 4])[1::2]': new Float64Array([NaN, 4]),
      "np.array([1, 2], '>i2')": new Int16Array([1, 2]),
      'np.arange(2)': new Float64Array([0, 1]),
      'np.array([2**60])': new BigInt64Array([2n ** 60n]),
      "np.arange(4, dtype='f4').reshape(2, 2).T": [
        new Float32Array([0, 2]),
        new Float32Array([1, 3]),
      ],
      'np.array([True, False])': [true, false],
      'np.zeros((2, 0))': [new Float64Array(), new Float64Array()],
      'np.ma.array([1, 2], mask=[0, 1])': new Float64Array([1, NaN]),
      "np.array(['a'])": ['a'],
      'np.array(2.5)': 2.5,
    };
    for (const [source, value] of Object.entries(cases)) {
      assert.deepEqual(await evaluate(source), value, source);
    }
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

  await t.test('printed text and displays show in order, sanitised', async () => {
    await showCall('rich');
    await output.locator('#link').waitFor();
    assert.equal(await output.locator('em').textContent(), 'new');
    assert.deepEqual(
      await output.evaluate((element) => [...element.children].map((child) => child.localName)),
      ['pre', 'shao-html', 'shao-markdown', 'img', 'span'],
    );
    assert.equal(await output.locator('> pre').textContent(), '100% <b>text</b>');
    assert.equal(await output.locator('script, [href], [onload], shao-kernel').count(), 0);
    assert.equal(await page.evaluate(() => k.func('rich', { valueOnly: true })()), 42);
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

  await t.test('an exception shows its traceback, and the next run works', async () => {
    await mount('@(0,9,1,0)$N=by', 'divide');
    const text = await output.getByRole('alert').textContent();
    assert.match(
      text,
      /^dividing\n\nTraceback[^]*in divide\n\s+return 6 \/\/ by[^]*ZeroDivisionError/,
    );
    assert.ok(!text.includes('\x1b') && !text.includes('shaolin'), text);
    await page.locator('#stage input[type=range]').press('ArrowRight');
    await output.getByText('6', { exact: true }).waitFor();
    assert.equal(await output.getByRole('alert').count(), 0);
  });

  await t.test('a wrong name, exit and input fail the call only', async () => {
    assert.match(await failure('divid'), /no function named "divid"\. Nearest: divide/);
    assert.match(await failure('log'), /not a function/);
    assert.match(await failure('divide', { bye: 1 }), /unexpected keyword argument 'bye'/);
    assert.match(await failure('evaluate', { source: 'os.sys.exit(3)' }), /SystemExit: 3/);
    assert.match(await failure('evaluate', { source: 'input()' }), /EOFError|StdinNotImpl/);
    assert.deepEqual(await evaluate('log'), [1, 4, 1]);
  });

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
