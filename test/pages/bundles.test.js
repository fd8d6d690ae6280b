// What pages really load, and that shaolin.basic.js gives all that shaolin.js does.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { kwargsOf, pageWith, scripted } from './support/script-page.js';

const { open, server } = await usePages();

async function openBody(t, body, bundle = 'shaolin.basic.js', query = '') {
  server.routes['/page.html'] = pageWith(body, bundle);
  server.requests.length = 0;
  const { page, errors } = await open(t, `/page.html${query}`);
  return { page, errors };
}

const loaded = () => server.requests.filter((path) => path.endsWith('.js'));
const chunks = () =>
  loaded()
    .map((path) => path.replace(/.*\/|-[\w-]{8}\.js$/g, ''))
    .sort();

/** Sets a func as soon as the dashboard is defined, and gives the kwargs of its runs. */
const RECORD =
  '<script type="module">window.runs = []; d.func = (kwargs) => void runs.push(kwargs);</script>';
const runsOf = async (page) =>
  (await page.waitForFunction(() => window.runs?.length && window.runs)).jsonValue();

test('a page with one slider loads two files', async (t) => {
  const { page, errors } = await openBody(
    t,
    '<shao-fs description="a"></shao-fs>',
    'elements/fs.js',
  );
  await page.locator('[type=range]').press('End');
  assert.equal(await page.locator('[part=readout]').inputValue(), '100.0');
  assert.deepEqual([chunks(), errors], [['base', 'fs.js'], []]);
});

test('tags from files of their own work together', async (t) => {
  const body = `<script type="module" src="/dist/cdn/elements/dd.js"></script>
    <form><shao-fr name="a"></shao-fr><shao-dd name="b" options="['x', 'y']"></shao-dd></form>`;
  const { page, errors } = await openBody(t, body, 'elements/fr.js');
  await page.locator('select').selectOption('y');
  const query = await page.evaluate(() =>
    String(new URLSearchParams(new FormData(document.forms[0]))),
  );
  assert.deepEqual([query, errors], ['a=25&a=75&b=y', []]);
});

test('the basic widgets and a func need nothing but shaolin.js', async (t) => {
  const script = `#A\n##B\n###C\nLabel\nr\n  @fs$N=a\n  is\nft\nit\nfr\nir\ncheckbox\ntog\nbtn\ntext\ncolor
dd$o=['a']\nradio$o=[1]\ntogs$o=[1]`;
  const func = '<script type="module">d.func = ({ a }) => `a is ${a}`;</script>';
  const { page, errors } = await openBody(t, scripted(script) + func);
  await page.locator('[type=range]').first().press('End');
  await page.getByText('a is 100').waitFor();
  assert.deepEqual([chunks(), errors], [['shaolin.basic.js', 'shaolin.js'], []]);
});

const LATE = `<shao-output id="out"></shao-output><shao-plot id="chart"></shao-plot>
  ${scripted('color_map$N=scheme\nis$N=a', 'name="d" persist="url"')}
  <script type="module">out.value = [{ n: 1 }]; chart.data = { y: [1, 2] };</script>`;

async function assertLateParts({ page, errors }) {
  for (const selector of ['td', 'canvas', '[part=swatch]', '[aria-valuetext="7"]']) {
    await page.locator(selector).first().waitFor();
  }
  assert.deepEqual(errors, []);
}

test('all files for a first use are asked for before any of them has come', async (t) => {
  server.routes['/page.html'] = pageWith(LATE);
  const opened = await open(t);
  const { page } = opened;
  const asked = [];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/chunks/*', async (route) => {
    asked.push(route.request().url());
    await held;
    await route.continue();
  });
  await page.goto(server.url('/page.html?d.a=7'));
  // Requests keep their order, so those of the first render have all been seen after this one.
  await page.evaluate(() => fetch('/page.html').then(() => {}));
  const first = [...asked];
  release();
  await assertLateParts(opened);
  assert.ok(first.length > 10);
  assert.deepEqual(asked, first);
});

// Its chunks then load it a second time, without the query.
test('shaolin.js works with a query in its address', async (t) => {
  await assertLateParts(await openBody(t, LATE, 'shaolin.js?v=2', '?d.a=7'));
});

server.routes['/state.json'] = '{"a": {"value": 8}}';

for (const [what, body, expected, query] of [
  ['another word', scripted('is$N=a\nfls$N=b'), { a: 0, b: 1 }],
  [
    'another child tag',
    '<shao-dashboard id="d"><shao-is name="a"></shao-is><shao-fls name="b"></shao-fls></shao-dashboard>',
    { a: 0, b: 1 },
  ],
  ['a link', scripted('is$N=a&val=4\nis$N=b&link=a'), { a: 4, b: 4 }],
  ['persist', scripted('is$N=a', 'name="n" persist="url"'), { a: 7 }, '?n.a=7'],
  ['a state file', scripted('is$N=a', 'state="/state.json"'), { a: 8 }],
]) {
  test(`the basic bundle honours ${what} in the first run`, async (t) => {
    const { page, errors } = await openBody(t, body + RECORD, undefined, query);
    assert.deepEqual([await runsOf(page), errors], [[expected], []]);
  });
}

for (const [form, body] of [
  ['a script', scripted('is$N=a\nis$N=b&link=a')],
  [
    'tags',
    '<shao-dashboard id="d"><shao-is name="a"></shao-is><shao-is name="b" link="a"></shao-is></shao-dashboard>',
  ],
]) {
  test(`a value that is set at once is kept by the links of ${form}`, async (t) => {
    const { page } = await openBody(
      t,
      `${body}<script type="module">d.kwargs = { b: 7 }</script>${RECORD}`,
    );
    assert.deepEqual(await runsOf(page), [{ a: 7, b: 7 }]);
  });
}

test('the basic bundle loads an optional tag on first use', async (t) => {
  const body =
    '<shao-template><shao-dashboard id="d"><shao-fls name="a"></shao-fls></shao-dashboard></shao-template>';
  const { page, errors } = await openBody(t, body);
  await page.locator('shao-template:defined [type=range]').press('End');
  assert.deepEqual([await kwargsOf(page), errors], [{ a: 10000 }, []]);
});

test('state and links work from code with the basic bundle', async (t) => {
  const { page } = await openBody(t, scripted('is$N=a&val=2\nis$N=b'));
  const linked = await page.evaluate(() => {
    const dashboard = document.getElementById('d');
    dashboard.link('a', 'b');
    return dashboard.state.components.b.value;
  });
  assert.equal(linked, 2);
});

test('the classic script reads curly quotes in a page that is not UTF-8', async (t) => {
  server.routes['/classic.js'] = {
    headers: { 'content-type': 'text/javascript' },
    body: readFileSync('dist/cdn/shaolin.global.js'),
  };
  server.routes['/latin.html'] = {
    headers: { 'content-type': 'text/html; charset=windows-1252' },
    body: '<!doctype html><script src="/classic.js"></script>',
  };
  const { page, errors } = await open(t, '/latin.html');
  const options = await page.evaluate(() => window.Shaolin.shaoscript('dd$o=[‘a’, −1]').options);
  assert.deepEqual([options, errors], [['a', -1], []]);
});
