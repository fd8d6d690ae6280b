import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { examples } from '../../../demo/playground/examples.js';
import { allWords } from '../../../dist/shaoscript/words.js';
import { base } from '../support/site.js';
import { eventually, hashOf, kwargsOf, plotOf, resultOf, usePlayground } from './support.js';

const { play, open, server, folder } = await usePlayground();

const MARKUP = '</script><!--<script>window.ran = 1</script> "a" &amp; \'ü\' 雨 $&';

test('a share link brings the script and the values to another browser', async (t) => {
  const first = await play(t);
  const script = 'is$d=Días\ndd$d=Pair&o=[[1,2],[3,4]]\ntext$d=Note\ncheckbox\nit$d=Left&val=2';
  await first.writeFunction('');
  await first.write(script);
  await first.page.getByRole('slider').press('End');
  await first.page.getByRole('combobox').selectOption({ index: 1 });
  await first.page.getByRole('textbox', { name: 'Note' }).fill(MARKUP);
  await first.page.getByRole('checkbox').check();
  const link = new URL(await first.copy('Copy share link'));
  assert.equal(first.page.url(), link.href);
  const carried = JSON.parse(inflateSync(Buffer.from(link.hash.slice(7), 'base64url')));
  assert.deepEqual(Object.keys(carried), ['script', 'values']);

  const second = await play(t, link.hash);
  await eventually(second.shownKwargs, {
    días: 100,
    pair: [3, 4],
    note: MARKUP,
    checkbox_1: true,
    left: 2,
  });
  assert.equal(await second.text(), script);
  await second.page.getByRole('slider').press('Home');
  assert.equal(new URL(second.page.url()).hash, '', 'the address no longer tells what is shown');
  assert.deepEqual([...first.errors, ...second.errors], []);
});

test('a link with a faulty script keeps its values until that is fixed', async (t) => {
  const { page, write, shownKwargs } = await play(
    t,
    hashOf({ script: 'is$d=A&min=x', values: { a: 7 } }),
  );
  await page.locator('#problems .error').waitFor();
  await write('is$d=A&min=1');
  assert.deepEqual(await shownKwargs(), { a: 7 });
});

test('a link cannot bring JavaScript to the page', async (t) => {
  const markup = '<b onclick="window.ran=1">bold</b><script>window.ran=1</script>';
  const work = {
    script: `html$val=${markup}\n/html$n=h\nfs$d=A&onclick=window.ran=1`,
    values: { h: markup, func: 'window.ran=1', a: 3 },
    func: 'window.ran=1',
  };
  // The policy must not be what stops it.
  const { page, shownKwargs } = await play(t, hashOf(work), { bypassCSP: true });
  await eventually(shownKwargs, { h: markup, a: 3 });
  await eventually(() => page.locator('#dashboard b').count(), 2);
  for (const target of await page.locator('#dashboard :is(b, shao-fs)').all()) await target.click();
  assert.deepEqual(await page.evaluate(() => [window.ran, window.dashboard.func]), [
    undefined,
    undefined,
  ]);
});

test('a damaged link gets a message, and nothing is lost', async (t) => {
  const { page, write, text, errors } = await play(t);
  const sound = hashOf({ script: examples.Form.script, values: {} });
  const flipped = sound.slice(0, 40) + (sound[40] === 'A' ? 'B' : 'A') + sound.slice(41);
  const cases = [
    ...[
      sound.slice(0, -9),
      flipped,
      '#share=',
      '#share=%%',
      hashOf(null),
      hashOf({ script: ['fs'] }),
      hashOf({ script: 'fs', values: [] }),
      hashOf({ script: 'fs', function: 'code' }),
      hashOf({ script: 'fs', function: { language: 'script', code: 'fs' } }),
      hashOf({ script: 'fs', function: { language: 'python', code: 1 } }),
    ].map((hash) => [hash, /is damaged/]),
    [hashOf({ script: ' '.repeat(5e6) }), /more than 4 MB/],
  ];
  for (const [index, [hash, message]] of cases.entries()) {
    await write(`is$val=${index}`);
    assert.equal(await page.locator('#link-problem').isVisible(), false);
    await page.evaluate((to) => (location.hash = to), hash);
    assert.match(await page.getByRole('alert').textContent(), message);
    assert.equal(await text(), `is$val=${index}`);
  }
  await page.reload();
  await page.getByRole('alert').waitFor();
  assert.deepEqual(errors, []);
});

/** Opens a page that has these tags, the library and an import map. */
async function showTags({ page }, tags) {
  const imports = { 'shaolin-elements/worker': `${base}dist/cdn/worker.js` };
  server.routes['/pasted.html'] = {
    headers: { 'content-security-policy': "default-src 'self' 'unsafe-inline'" },
    body: `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module" src="${base}dist/cdn/shaolin.js"></script>${tags}`,
  };
  await page.goto(server.url('/pasted.html'));
}

/** Clicks Download, and opens the file with no network. */
async function openDownload(t, { page, click }) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    click('Download as one HTML file'),
  ]);
  const file = join(folder, download.suggestedFilename());
  await download.saveAs(file);
  const offline = await open(t, undefined, { offline: true });
  const requests = [];
  offline.page.on('request', (request) => requests.push(request.url()));
  const url = pathToFileURL(file).href;
  await offline.page.goto(url);
  return { ...offline, url, requests };
}

test('the copied tags give the same kwargs', async (t) => {
  const { page, write, writeFunction, copy, click } = await play(t);
  const pasted = await open(t);
  async function compare() {
    const tags = await copy('Copy as HTML tags');
    assert.doesNotMatch(tags, /shaoscript/);
    await showTags(pasted, tags);
    assert.deepEqual(await kwargsOf(pasted.page), await kwargsOf(page), tags);
    assert.deepEqual(pasted.errors, [], tags);
  }
  for (const name of Object.keys(examples)) {
    await click(name);
    await compare();
  }

  await writeFunction('');
  // An active output would put the last function's result in kwargs.
  await page.reload();
  await write(
    allWords()
      .map(({ keywords }) => `/${keywords[0]}`)
      .join('\n'),
  );
  await compare();

  await write(`is\ntextarea$d=Note\nTrue$d=On\ndd$d=Pair&o=[[1,2],[3,4]]&val=[3,4]
radio$d=Maybe&o=[1,None]&val=None\nsm$d=Many&o=[[1,2],[3,4]]&val=[[3,4]]
togs$d=Twins&o={'Text':'1','Number':1}&val=Number\nsel$d=Blank&o=['a','']&val=''
/accordion$n=shut&val=None\n  fs$vis=0&disabled=False\ntext$d=Zeros&val=007\ndate$d=Day&val=2030-01-01`);
  await page.getByRole('slider').first().press('End');
  await page.getByRole('textbox', { name: 'Note' }).fill(`${MARKUP}\n  two`);
  await page.getByRole('checkbox').uncheck();
  await page.getByLabel('Day', { exact: true }).fill('');
  await compare();
});

test('the downloaded file works offline, and markup in it stays text', async (t) => {
  const playground = await play(t);
  const { page, write, writeFunction } = playground;
  await writeFunction('');
  await write(`#</title></script>\n@is$d=Days\n@text$d=Note\n/label$n=fixed&val=${MARKUP}`);
  await page.getByRole('slider').press('End');
  await page.getByRole('textbox', { name: 'Note' }).fill(MARKUP);
  const offline = await openDownload(t, playground);
  assert.deepEqual(await kwargsOf(offline.page), { days: 100, note: MARKUP, fixed: MARKUP });
  assert.equal(await offline.page.title(), '</title></script>');
  await offline.page.getByRole('slider').press('ArrowLeft');
  await offline.page.getByRole('cell', { name: '99' }).waitFor();
  assert.equal(await offline.page.evaluate(() => window.ran), undefined);
  assert.deepEqual(offline.requests, [offline.url]);
  assert.deepEqual(offline.errors, []);
});

test('the tags and the file carry the function, and markup in it stays text', async (t) => {
  const playground = await play(t);
  const { page, write, writeFunction, copy } = playground;
  const pasted = await open(t);
  await eventually(async () => (await plotOf(page))?.y.length, 30);
  const { y } = await plotOf(page);
  await showTags(pasted, await copy('Copy as HTML tags'));
  assert.match(await page.locator('#outcome').textContent(), /needs a bundler or an import map/);
  for (const copied of [pasted, await openDownload(t, playground)]) {
    await eventually(async () => (await plotOf(copied.page))?.y, y);
    await copied.page.getByRole('slider', { name: 'Days' }).press('End');
    await eventually(async () => (await plotOf(copied.page)).y.length, 60);
    assert.deepEqual(copied.errors, []);
  }

  const text = `${MARKUP} </TEXTAREA> \\</SCRIPT> export default 1`;
  await write('@is$d=A&val=2');
  await writeFunction(`\n// </script>\nexport default ({ a }) => a<3 && ${JSON.stringify(text)}`);
  await eventually(() => resultOf(page), text);
  await showTags(pasted, await copy('Copy as HTML tags'));
  for (const copied of [pasted, await openDownload(t, playground)]) {
    await eventually(() => resultOf(copied.page), text);
    assert.equal(await copied.page.evaluate(() => window.ran), undefined);
    assert.deepEqual(copied.errors, []);
  }
});

test('an export says when it leaves the function out', async (t) => {
  const func = { language: 'javascript', code: 'export default () => "Shared code"' };
  const playground = await play(t, hashOf({ script: '@is$d=A&val=2', function: func }));
  const { page, copy, click, choose, writeFunction } = playground;
  const outcome = () => page.locator('#outcome').textContent();
  await page.getByRole('button', { name: 'Run function' }).waitFor();
  assert.doesNotMatch(await copy('Copy as HTML tags'), /Shared code/);
  assert.match(await outcome(), /left out until you have run it/);
  const offline = await openDownload(t, playground);
  assert.doesNotMatch(await offline.page.content(), /Shared code/);
  assert.match(await outcome(), /left out until you have run it/);

  await click('Run function');
  await writeFunction('const main = () => 1;\nexport { main as default };');
  assert.doesNotMatch(await copy('Copy as HTML tags'), /main/);
  assert.match(await outcome(), /left out, since only one that follows export default/);

  // The exports do not wait for Python.
  await page.route('**/python-function.js', (route) => route.abort());
  await click('Weather');
  await choose('Python');
  assert.doesNotMatch(await copy('Copy as HTML tags'), /def main/);
  assert.match(await outcome(), /plot exists only in the playground/);
  await click('Download as one HTML file');
  await eventually(async () => /one file cannot hold Python/.test(await outcome()), true);
});

test('what cannot be exported says why', async (t) => {
  const { page, paste, write, click } = await play(t);
  const outcome = () => page.locator('#outcome').textContent();
  await page.route('**/shaolin.global.js', (route) => route.abort());
  await click('Download as one HTML file');
  await eventually(outcome, 'shaolin.global.js could not be loaded, so nothing was downloaded.');
  await paste('fs\nfs$min=low');
  await click('Copy as HTML tags');
  await eventually(outcome, 'Fix the error in line 2 first.');
  await write('');
  await click('Download as one HTML file');
  await eventually(outcome, 'The script is empty.');
});

test('with no clipboard, the text is offered for copying by hand', async (t) => {
  const { page, click } = await play(t);
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await click('Copy as HTML tags');
  assert.match(
    await page.getByRole('dialog').getByRole('textbox').inputValue(),
    /^<shao-dashboard /,
  );
});
