import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { startServer } from '../../support/server.js';
import { base } from '../support/site.js';
import { violations } from '../support/violations.js';
import { eventually, hashOf, plotOf, resultOf, usePlayground } from './support.js';

const { play, open, server, folder } = await usePlayground();
// It sends no header at all, so only the page itself keeps the function apart.
const plain = await startServer({ root: folder });
after(plain.close);
const onPlainHost = { url: plain.url('/demo/') };

test("the function cannot read the playground's storage, cookies, DOM or files", async (t) => {
  const cookies = [];
  plain.routes['/private.txt'] = ({ headers }) => (cookies.push(headers.cookie), 'private');
  const { page, write, writeFunction } = await play(t, '', onPlainHost);
  await page.evaluate(async () => {
    document.cookie = 'secret=1; SameSite=Lax; path=/';
    localStorage.secret = 1;
    await caches.open('secret');
    await new Promise((resolve) => (indexedDB.open('secret').onsuccess = resolve));
  });
  await write('@is');
  await writeFunction(`const reads = [
  () => document.cookie,
  () => parent.document.title,
  () => localStorage.secret,
  () => sessionStorage.length,
  () => caches.keys(),
  () => indexedDB.databases(),
  () => navigator.storage.getDirectory(),
  async () => (await fetch('${plain.url('/private.txt')}', { credentials: 'include' })).text(),
];
export default async () => {
  const tries = await Promise.allSettled(reads.map(async (read) => read()));
  return [origin, ...tries.map(({ status }) => status)].join();
};`);
  await eventually(() => resultOf(page), ['null', ...Array(8).fill('rejected')].join());
  assert.deepEqual(cookies, [undefined]);
  assert.equal(await page.locator('iframe').getAttribute('sandbox'), 'allow-scripts');
  assert.equal(await page.frames()[1].evaluate(() => origin), 'null');
});

test('a result cannot bring a script to the page', async (t) => {
  const { page, write, writeFunction, problem } = await play(t, '', onPlainHost);
  await write('@is');
  await writeFunction(`import { markdown } from 'shaolin-elements/worker';
export default () => [
  { [Symbol.for('shaolin.display')]: 'script', properties: { text: 'window.ran = 1' } },
  markdown('<b onclick="window.ran = 1">Bold</b><svg width="9"><script>window.ran = 1</script></svg>'),
];`);
  await page.locator('shao-output b', { hasText: 'Bold' }).click();
  assert.equal(await page.locator('shao-output svg[width="9"]').count(), 1);
  assert.equal(await page.locator('shao-output script').count(), 0);
  assert.equal(await page.evaluate(() => window.ran), undefined);

  await writeFunction(
    `export default () => new Map([[1, [new Blob(['<svg/>'], { type: 'image/svg+xml' })]]]);`,
  );
  await eventually(async () => /no Blob of the type image\/svg/.test(await problem()), true);
  await writeFunction(`export default () => {
  const canvas = new OffscreenCanvas(7, 7);
  return canvas.getContext('2d') && canvas.convertToBlob();
};`);
  await eventually(() => page.locator('shao-output img').evaluate((img) => img.naturalWidth), 7);
});

test('the frame runs nothing for a page that leaves out the sandbox', async (t) => {
  const frame = (sandbox) =>
    `<iframe ${sandbox} src="/demo/playground/sandbox/frame.html"></iframe>`;
  plain.routes['/host.html'] = frame('') + frame('sandbox="allow-scripts"');
  const { page } = await open(t, plain.url('/host.html'));
  const answered = await page.evaluate(async () => {
    const heard = [];
    const ask = (index) =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }) => (heard.push(index), data.type === 'message' && resolve());
        frames[index].postMessage('data:text/javascript,postMessage(1)', '*', [port2]);
      });
    ask(0);
    await ask(1);
    return [...new Set(heard)];
  });
  assert.deepEqual(answered, [1]);
});

test("a link's function runs only after a click, whatever comes before it", async (t) => {
  const first = await play(t);
  const code = 'export default () => "From afar";';
  await first.writeFunction(code);
  const { hash } = new URL(await first.copy('Copy share link'));
  const carried = JSON.parse(inflateSync(Buffer.from(hash.slice(7), 'base64url')));
  assert.deepEqual(carried.function, { language: 'javascript', code });
  await first.page.reload();
  await eventually(() => resultOf(first.page), 'From afar');

  const { page, functionEditor, functionText, writeFunction, click, choose, errors } =
    await play(t);
  await writeFunction('export default () => "Mine";');
  await eventually(() => resultOf(page), 'Mine');
  const run = page.getByRole('button', { name: 'Run function' });
  async function assertHeld() {
    await run.waitFor();
    assert.match(await functionText(), /From afar/);
    // An export brings the page up to date at once, as a pause in typing does.
    await click('Copy as HTML tags');
    assert.equal(await page.locator('#dashboard').evaluate(({ func }) => typeof func), 'undefined');
  }
  await page.evaluate((to) => (location.hash = to), hash);
  await assertHeld();
  assert.deepEqual(await violations(page), []);
  await page.reload();
  await assertHeld();
  await functionEditor.press('End');
  await page.keyboard.type(' ');
  await page.getByRole('slider', { name: 'Days' }).press('End');
  await assertHeld();
  assert.equal(new URL(page.url()).hash, '');
  await page.reload();
  await assertHeld();
  await choose('Python');
  await choose('JavaScript');
  await assertHeld();

  await click('Your script');
  await functionEditor.press('ControlOrMeta+z');
  assert.equal(await functionText(), 'export default () => "Mine";');
  await click('From the link');
  await assertHeld();
  await run.click();
  await eventually(() => resultOf(page), 'From afar');
  await page.reload();
  await assertHeld();
  assert.deepEqual(errors, []);
});

test('a link or a draft without a function runs none, and asks nothing', async (t) => {
  const work = { script: '@is$d=A', values: { a: 7 } };
  const { page, functionText, writeFunction, shownKwargs, errors } = await play(t, hashOf(work));
  async function assertNoFunction(kwargs) {
    await eventually(shownKwargs, kwargs);
    assert.equal(await functionText(), '');
    assert.equal(await page.locator('#dashboard').evaluate(({ func }) => typeof func), 'undefined');
    assert.equal(await page.locator('#held').isVisible(), false);
  }
  await assertNoFunction({ a: 7 });
  await writeFunction('export default () => "Mine";');
  await page.reload();
  await eventually(() => resultOf(page), 'Mine');
  await page.addInitScript(
    (current) => sessionStorage.setItem('shaolin-elements.playground', JSON.stringify({ current })),
    { ...work, values: { a: 8 } },
  );
  await page.goto(server.url(`${base}demo/`));
  await assertNoFunction({ a: 8 });
  assert.deepEqual(errors, []);
});

test('without CORS JavaScript runs, and Python names the header', async (t) => {
  const { page, choose, problem } = await play(t, '', onPlainHost);
  await eventually(async () => (await plotOf(page))?.y.length, 30);
  await choose('Python');
  const expected = /pyodide\.mjs is read from a sandbox, so its server must send Access-Control/;
  await eventually(async () => expected.test(await problem()) || problem(), true);
});

test("a policy that blocks the sandbox's worker is named", async (t) => {
  const headers = { 'content-security-policy': "default-src 'self'" };
  const strict = await startServer({ root: folder, headers });
  t.after(strict.close);
  const { problem } = await play(t, '', { url: strict.url('/demo/') });
  await eventually(
    async () => /The sandbox did not start/.test(await problem()) || problem(),
    true,
  );
});
