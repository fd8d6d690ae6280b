import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examples } from '../../../demo/playground/examples.js';
import { base } from '../support/site.js';
import { violations } from '../support/violations.js';
import { eventually, hashOf, plotOf, resultOf, usePlayground } from './support.js';

const { play, open, server } = await usePlayground();

// Python starts in seconds, and on a busy machine in many more.
const START = { timeout: 180_000 };

/** A dashboard's result as JSON, with its numbers rounded. */
const outputOf = (page) =>
  page.locator('#dashboard').evaluate(({ func, output }) => {
    const rounded = (_, value) => (typeof value === 'number' ? +value.toFixed(6) : value);
    return func && output != null ? JSON.parse(JSON.stringify(output, rounded)) : undefined;
  });

test('Python, in one visit', async (t) => {
  const { page, click, choose, write, writeFunction, problem, copy, errors } = await play(t);
  const idle = () => page.getByText('Python idle').waitFor(START);
  const results = {};
  for (const name of Object.keys(examples)) {
    await click(name);
    await eventually(async () => !!(results[name] = await outputOf(page)), true);
  }
  await click('Weather');
  await choose('Python');
  await page.getByText('Loading Python…').waitFor();
  await page.getByRole('slider', { name: 'Days' }).press('Home');
  await idle();

  await t.test('a change made while it loads is not lost', () =>
    eventually(async () => (await plotOf(page)).y.length, 1),
  );

  await t.test('each example gives what it gives in JavaScript', async () => {
    const alike = {
      Literals: (rows) => rows?.map(({ name }) => name),
      // Its noise is random.
      Training: (chart) => chart?.properties.data.label,
    };
    for (const name of Object.keys(examples).reverse()) {
      const essence = alike[name] ?? ((result) => result);
      await click(name);
      await eventually(async () => essence(await outputOf(page)), essence(results[name]));
      assert.equal(await problem(), '');
    }
    await page.getByRole('slider', { name: 'Days' }).press('End');
    await eventually(async () => (await plotOf(page)).y.length, 60);
    await page.locator('#python-editor .tok-keyword').first().waitFor();
    assert.deepEqual(await violations(page), []);
  });

  await t.test('an error names its line, and the last good result stays', async () => {
    await write('@fs$d=A&max=3&val=2');
    await writeFunction('import js\nkept = 1\ndef main(a):\n    return f"{a} in {js.origin}"');
    await eventually(() => resultOf(page), '2.0 in null');
    for (const [code, expected] of [
      ['\n\ndef main(:', 'Error in line 3: SyntaxError: invalid syntax'],
      [
        'def main(a):\n    print("Before")\n    return kept',
        "Error in line 3: NameError: name 'kept' is not defined\nBefore",
      ],
      ['raise ValueError("a\\n  b")', 'Error in line 1: ValueError: a\n  b'],
      ['a = 1', 'Error: NameError: There is no function to run. Name it main.'],
      ['def main(): pass', "Error: TypeError: main() got an unexpected keyword argument 'a'"],
      [
        'import pandas',
        "Error in line 1: ModuleNotFoundError: No module named 'pandas'\nThe playground has only Python's standard library.",
      ],
    ]) {
      await writeFunction(code);
      await eventually(problem, expected);
      assert.equal(await resultOf(page), '2.0 in null');
    }
  });

  await t.test('a plot shows after what was printed', async () => {
    await writeFunction(
      'from playground import plot\ndef main(a):\n    print("Hi")\n    return plot(y=[a, 1])',
    );
    await eventually(async () => (await plotOf(page))?.y, [2, 1]);
    assert.match(await resultOf(page), /Hi/);
  });

  await t.test('the copied tags run the function, and markup in it stays text', async (t) => {
    await writeFunction('def main(a):\n    return f"</script><!--<script>{a}"');
    await eventually(() => resultOf(page), '</script><!--<script>2.0');
    const tags = await copy('Copy as HTML tags');
    server.routes['/pasted.html'] = {
      headers: { 'content-security-policy': '' },
      body: `<!doctype html><base href="${base}dist/playground/">
        <script type="module" src="../cdn/shaolin.js"></script>${tags}`,
    };
    const pasted = await open(t, '/pasted.html');
    await pasted.page.getByText('</script><!--<script>2.0').waitFor(START);
  });

  await t.test('Stop ends an endless loop, and the next change runs', async () => {
    await writeFunction('def main(a):\n    while a == 2: pass\n    return a');
    await click('Stop');
    await eventually(problem, 'Error: main() was interrupted.');
    await idle();
    await page.getByRole('slider').press('End');
    await eventually(() => resultOf(page), '3');
  });

  await t.test("a link's code waits for a click, and gets a Python of its own", async () => {
    const func = { language: 'python', code: 'def main(a): return "From afar"' };
    await page.evaluate(
      (to) => (location.hash = to),
      hashOf({ script: '@is$d=A', function: func }),
    );
    await page.getByRole('button', { name: 'Run function' }).waitFor();
    await eventually(() => page.workers().length, 0);
    await click('Run function');
    await page.getByText('Loading Python…').waitFor();
    await click('Your script');
    await choose('JavaScript');
  });
  assert.deepEqual(errors, []);
});
