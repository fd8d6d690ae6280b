import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith } from './support/script-page.js';
import { violations } from './support/violations.js';

const body = `<main><h1>Files</h1><shao-output id="out"></shao-output></main>
  <script type="module">
    import { download } from '/dist/cdn/shaolin.js';
    window.download = download;
    window.raised = [];
    addEventListener('shao-error', (event) => {
      event.preventDefault();
      window.raised.push(event.detail.message);
    });
  </script>`;
const { open } = await usePages({ routes: { '/': pageWith(body), '/rain.txt': 'wet' } });

async function showing(t, result) {
  const opened = await open(t, '/');
  await opened.page.evaluate(`void (out.value = (${result})())`);
  return opened;
}

async function saved(page, act = () => page.getByRole('button').click()) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return [file.suggestedFilename(), await readFile(await file.path())];
}

/* global download, out */
// prettier-ignore
const CONTENTS = [
  [() => download('año,€\r\n', 'a.csv'), 'a.csv', 'año,€\r\n'],
  [() => download('', 'Makefile'), 'Makefile', ''],
  [() => download(Uint8Array.of(0, 104, 105).subarray(1), 'a.bin'), 'a.bin', 'hi'],
  [() => download(new Blob(['hi'], { type: 'text/plain' }), 'notes'), 'notes', 'hi'],
  [() => download([{ a: 1 }], 'a.json'), 'a.json', '[\n  {\n    "a": 1\n  }\n]\n'],
  [() => download(new Map([['a', 1n]]), 'a.json'), 'a.json', '{\n  "a": "1"\n}\n'],
  [() => download(Float32Array.of(0.5), 'a.json'), 'a.json', '[\n  0.5\n]\n'],
  [() => download(() => fetch('/rain.txt'), 'a.txt'), 'a.txt', 'wet'],
  [() => download(document.createElementNS('http://www.w3.org/2000/svg', 'svg'), 'a.svg'), 'a.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
  [() => new File(['1,2'], 'rain.csv', { type: 'text/csv' }), 'rain.csv', '1,2'],
];

for (const [result, name, content] of CONTENTS) {
  test(`${result} saves ${name}`, async (t) => {
    const { page, errors } = await showing(t, result);
    const [savedName, bytes] = await saved(page);
    assert.deepEqual([savedName, bytes.toString()], [name, content]);
    assert.deepEqual(errors, []);
  });
}

test('a canvas is saved in the format that the name says', async (t) => {
  const { page } = await showing(t, () => [
    download(document.createElement('canvas'), 'a.png'),
    download(new OffscreenCanvas(2, 2).getContext('2d').canvas, 'a.JPG'),
  ]);
  const start = async (name) =>
    (await saved(page, () => page.getByRole('button', { name }).click()))[1].toString('hex', 0, 2);
  assert.deepEqual([await start('a.png'), await start('a.JPG')], ['8950', 'ffd8']);
});

test('a function is called at each click and never before, and a new result keeps the focus', async (t) => {
  const { page } = await showing(t, () => {
    window.calls = 0;
    return download(async () => `call ${++window.calls}`, 'a.txt');
  });
  await page.getByRole('button', { name: 'Download a.txt' }).focus();
  assert.equal(await page.evaluate(() => window.calls), 0);
  const byKey = async () => String(await saved(page, () => page.keyboard.press('Enter')));
  assert.deepEqual([await byKey(), await byKey()], ['a.txt,call 1', 'a.txt,call 2']);
  await page.evaluate(() => void (out.value = download('new', 'b.txt')));
  assert.equal(await byKey(), 'b.txt,new');
});

test('clicks during a slow function start nothing more', async (t) => {
  const { page } = await showing(t, () => {
    window.waiting = [];
    return download(() => new Promise((done) => window.waiting.push(done)), 'a.txt');
  });
  await page.getByRole('button').focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press('Enter');
  assert.equal(await page.evaluate(() => window.waiting.length), 1);
  const file = await saved(page, () => page.evaluate(() => window.waiting[0]('late')));
  assert.equal(String(file), 'a.txt,late');
});

// prettier-ignore
const FAILURES = [
  [() => download(() => Promise.reject(new Error('No rain')), 'a.txt'), /^a.txt was not saved: No rain$/],
  [() => download([{ a: 1 }], 'a.csv'), /is not text, bytes or a Blob. For records, pass toCsv/],
  [() => download(document.createElementNS('http://www.w3.org/2000/svg', 'svg'), 'a.png'), /needs a name that ends in .svg/],
  [() => download(() => {}, 'a.json'), /undefined is not text/],
  [() => download(() => fetch('/missing.txt'), 'a.txt'), /missing.txt gave 404/],
];

for (const [result, message] of FAILURES) {
  test(`${result} says why nothing was saved, until the next result`, async (t) => {
    const { page } = await showing(t, result);
    await page.getByRole('button').click();
    assert.match(await page.getByRole('alert').textContent(), message);
    assert.equal(await page.evaluate(() => window.raised.length), 1);
    await page.evaluate(() => void (out.value = download('', 'b.txt')));
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });
}

test('a missing name is refused at once', async (t) => {
  const { page } = await open(t, '/');
  await assert.rejects(
    page.evaluate(() => download('text')),
    /undefined is not a file name/,
  );
});

test('files show their names as text and their sizes, and an image shows itself', async (t) => {
  const { page } = await showing(t, () => [
    new File([new Uint8Array(1)], '<b>one</b>.bin'),
    new File([new Uint8Array(999_999)], 'large.bin'),
    new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'a.svg', { type: 'image/svg+xml' }),
    { rows: [{ n: 1 }], file: download('1', 'inside.csv') },
  ]);
  await page.getByRole('button', { name: 'Download <b>one</b>.bin' }).waitFor();
  assert.equal(await page.getByRole('button').count(), 3);
  assert.deepEqual(await page.locator('.size').allTextContents(), ['1 byte', '1 MB']);
  assert.equal(await page.getByRole('img', { name: 'Output' }).count(), 1);
  assert.deepEqual(await violations(page), []);
});
