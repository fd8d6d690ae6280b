/* global k, d, shaolin */
// The cases that <shao-kernel> and <shao-python> must both pass. The page has the element as `k`,
// which has run python-cases.py, and an element with the id `stage`.
import assert from 'node:assert/strict';

export function stageOf({ page, call }) {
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

  return { evaluate, mount, output, showCall };
}

export async function testConversions(t, { page, call, failure, evaluate, output, showCall }) {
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
      "datetime.date(2024, 3, 5), np.datetime64('2024-03-05')": [day, day],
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
      "np.arange(2, dtype='i8')": new Float64Array([0, 1]),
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
}

export async function testExceptions(t, { page, failure, evaluate, mount, output }) {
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
    const log = await evaluate('log.append(0) or log');
    assert.match(await failure('divid'), /no function named "divid"\. Nearest: divide/);
    assert.match(await failure('log'), /not a function/);
    assert.match(await failure('divide', { bye: 1 }), /unexpected keyword argument 'bye'/);
    assert.match(await failure('evaluate', { source: 'os.sys.exit(3)' }), /SystemExit: 3/);
    assert.match(await failure('evaluate', { source: 'input()' }), /EOFError|StdinNotImpl/);
    assert.deepEqual(await evaluate('log[:], log.pop()'), [log, 0]);
  });
}
