// A page that has loaded the library twice. The first copy keeps the tags, and the second is used.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';

const MODULE = '/dist/cdn/shaolin.js';
const CLASSIC = '/dist/cdn/shaolin.global.js';
const ONE_TAG = '/dist/cdn/elements/is.js';

const BODY = `<!doctype html><link rel="icon" href="data:,">
  <shao-is id="a" description="A"></shao-is>
  <shao-is id="b" description="B" max="10"></shao-is>
  <shao-is id="c" description="C"></shao-is>
  <input id="native" type="range" value="0" aria-label="Native">`;

const { open } = await usePages({ routes: { '/page.html': BODY } });

/** Loads the files in turn. The page has their exports as `copies`, and its controls as `controls`. */
async function openWith(t, files) {
  const opened = await open(t, '/page.html');
  const { page } = opened;
  for (const url of files) {
    if (url === CLASSIC) await page.addScriptTag({ url });
    await page.evaluate(
      async (module) => {
        (window.copies ??= []).push(module ? await import(module) : window.Shaolin);
        window.controls = [...document.querySelectorAll('[id]')];
      },
      url !== CLASSIC && url,
    );
  }
  return opened;
}

const valuesIn = (page) => page.evaluate(() => window.controls.map(({ value }) => Number(value)));

for (const files of [
  [MODULE, CLASSIC],
  [CLASSIC, MODULE],
  [ONE_TAG, MODULE],
]) {
  const order = files.map((file) => file.replace('/dist/cdn/', '')).join(' and then ');

  test(`after ${order}, link keeps two widgets equal before a setter returns`, async (t) => {
    const { page, errors } = await openWith(t, files);
    const seen = await page.evaluate(() => {
      const [a, b] = window.controls;
      window.copies[1].link(a, b);
      a.value = 3;
      const copied = b.value;
      b.value = 5;
      return [copied, a.value];
    });
    assert.deepEqual(seen, [3, 5]);
    await page.getByRole('slider', { name: 'A', exact: true }).press('ArrowRight');
    assert.deepEqual([await valuesIn(page), errors], [[6, 6, 0, 0], []]);
  });

  test(`after ${order}, observers hear a clamped value once`, async (t) => {
    const { page, errors } = await openWith(t, files);
    await page.evaluate(() => {
      const [a, b, , native] = window.controls;
      window.copies[1].link(native, a);
      window.copies[1].link(a, b);
      window.heard = [];
      a.observe(({ value }) => window.heard.push(value));
    });
    await page.getByRole('slider', { name: 'Native' }).press('End');
    assert.deepEqual(await page.evaluate(() => window.heard), [10]);
    assert.deepEqual([await valuesIn(page), errors], [[10, 10, 0, 10], []]);
  });

  test(`after ${order}, bind and a dashboard's links follow the widgets`, async (t) => {
    const { page, errors } = await openWith(t, files);
    await page.evaluate(() => {
      const { bind, dashboard } = window.copies[1];
      const linked = dashboard('is$d=D\n@is$d=E&link=d', { func: ({ e }) => `e is ${e}` });
      document.body.append(
        bind(({ a }) => `a is ${a}`, { a: window.controls[0] }),
        linked,
      );
    });
    await page.getByRole('slider', { name: 'A', exact: true }).press('End');
    await page.getByRole('slider', { name: 'D', exact: true }).press('End');
    await page.getByText('a is 100').waitFor();
    await page.getByText('e is 100').waitFor();
    assert.deepEqual(errors, []);
  });

  test(`after ${order}, a disabled box disables a widget`, async (t) => {
    const { page } = await openWith(t, files);
    await page.evaluate(() => {
      const box = window.copies[1].shaoscript('r$disabled=True');
      box.append(window.controls[0]);
      document.body.append(box);
    });
    assert.ok(await page.getByRole('slider', { name: 'A', exact: true }).isDisabled());
  });
}

test('a cycle of links that two copies made ends at the widget that was set', async (t) => {
  const { page, errors } = await openWith(t, [MODULE, CLASSIC]);
  await page.evaluate(() => {
    const [a, , c] = window.controls;
    window.copies[0].dlink(a, c, (x) => x + 1);
    window.copies[1].dlink(c, a, (x) => x + 1);
    a.value = 20;
  });
  assert.deepEqual([await valuesIn(page), errors], [[20, 0, 21, 0], []]);
});
