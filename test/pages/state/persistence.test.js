import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { usePages } from '../../support/page.js';

const fixture = (name) =>
  readFileSync(new URL(`../../fixtures/state/${name}`, import.meta.url), 'utf8').trim();

const pageOf = (body) => `<!doctype html><meta charset="utf-8">
  <script type="module" src="/dist/cdn/shaolin.js"></script>${body}`;

const pair = (persist, attributes = '') =>
  pageOf(`
    <shao-dashboard id="one" persist="${persist}" shaoscript="@is$N=a&val=1\ntxt$N=b" ${attributes}></shao-dashboard>
    <shao-dashboard id="two" name="two" persist="${persist}" shaoscript="is$N=a"></shao-dashboard>
    <script type="module">window.runs = []; one.func = ({ a }) => void runs.push(a);</script>`);

const weather = (persist) =>
  pageOf(`<shao-dashboard id="one" persist="${persist}" src="/test/fixtures/state/version-1.shao">
    <shao-dashboard name="inner" shaoscript="is$N=size"></shao-dashboard></shao-dashboard>`);

const { server, open } = await usePages({
  routes: {
    '/local.html': pair('local'),
    '/url.html': pair('url'),
    '/start.html': pair('url', 'state="/start.json"'),
    '/start.json': '{"a": {"value": 20}, "b": {"value": "from the file"}}',
    '/weather-local.html': weather('local'),
    '/weather-url.html': weather('url'),
    '/empty.html': pageOf(''),
  },
});

/** The values of a dashboard, once those that it starts from have come. */
const values = (page, id = 'one') =>
  page.evaluate(async (id) => {
    const element = document.getElementById(id);
    await element.interact();
    return element.kwargs;
  }, id);

async function set(page, kwargs, id = 'one') {
  await values(page, id);
  await page.evaluate(([id, kwargs]) => void (window[id].kwargs = kwargs), [id, kwargs]);
}

const queryIs = (page, query) => page.waitForFunction((query) => location.search === query, query);
const storedIs = (page, text, key = 'shao.one') =>
  page.waitForFunction(([key, text]) => localStorage.getItem(key) === text, [key, text]);

const WEATHER = {
  days: 12,
  band: [1.5, 20],
  variable: 'wind',
  station: { id: 2 },
  layers: ['sea', 'ice'],
  code: '42',
  año: 'café & thé',
  smooth: true,
  start: new Date('2024-03-05'),
  ink: '#ff8800',
  inner: { size: 7 },
};

async function openWeather(t, path) {
  const opened = await open(t, path);
  await opened.page.waitForSelector('shao-accordion');
  return opened;
}

test('version 1 of the link is written and read', async (t) => {
  const query = fixture('version-1.query.txt');
  const { page, errors } = await openWeather(t, '/weather-url.html');
  const { inner, ...own } = WEATHER;
  await set(page, { ...own, more: null, inner });
  await queryIs(page, query);
  const other = await openWeather(t, `/weather-url.html${query}`);
  assert.deepEqual(await values(other.page), WEATHER);
  assert.deepEqual([...errors, ...other.errors], []);
});

test('version 1 of local storage is written and read', async (t) => {
  const { page, errors } = await openWeather(t, '/weather-local.html');
  const { inner, ...own } = WEATHER;
  await set(page, { ...own, more: null, inner });
  await storedIs(page, fixture('version-1.local.txt'), 'shao.weather');
  await page.reload();
  await page.waitForSelector('shao-accordion');
  assert.deepEqual(await values(page), WEATHER);
  assert.deepEqual(errors, []);
});

for (const kind of ['local', 'url']) {
  test(`${kind}: each dashboard keeps its values, from the first run on, until a reset`, async (t) => {
    const { page, errors } = await open(t, `/${kind}.html`);
    const kept = (a, query) => (kind === 'url' ? queryIs(page, query) : storedIs(page, a));
    await set(page, { a: 9 }, 'two');
    await set(page, { a: 5 });
    await kept('{"a":5}', '?two.a=9&one.a=5');
    await page.reload();
    await page.waitForFunction(() => window.runs.length);
    assert.deepEqual(await page.evaluate(() => window.runs), [5]);
    await page.evaluate(() => window.one.reset());
    await kept(null, '?two.a=9');
    await page.reload();
    assert.deepEqual([await values(page), await values(page, 'two')], [{ a: 1, b: '' }, { a: 9 }]);
    assert.deepEqual(errors, []);
  });
}

test('a change just before a reload is kept', async (t) => {
  const { page } = await open(t, '/local.html');
  await set(page, { a: 2 });
  await Promise.all([
    page.waitForEvent('load'),
    page.evaluate(() => ((window.one.kwargs = { a: 3 }), location.reload())),
  ]);
  assert.equal((await values(page)).a, 3);
});

test('any text survives a link', async (t) => {
  const { page } = await open(t, '/url.html');
  for (const b of ['007', '1.50', 'null', '"x"', ' a+b=c&d#e%20 ', '[1', '温度 😀', '']) {
    const old = page.url();
    await set(page, { b });
    await page.waitForFunction((old) => location.href !== old, old);
    await page.reload();
    assert.equal((await values(page)).b, b);
  }
});

test("others' parameters, the hash and the history state stay as they are", async (t) => {
  const { page } = await open(t, '/url.html?q=a%20b+c&flag&one.a=3&one.gone=1&x=1&x=2#top');
  await page.evaluate(() => history.replaceState({ mine: 1 }, ''));
  await set(page, { a: 4 });
  await queryIs(page, '?q=a%20b+c&flag&one.a=4&one.gone=1&x=1&x=2');
  assert.deepEqual(await page.evaluate(() => [location.hash, history.state]), [
    '#top',
    { mine: 1 },
  ]);
});

test('a drag adds no history entries, and its updates are spaced out', async (t) => {
  const { page, errors } = await open(t, '/url.html');
  await values(page);
  const length = await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.updates = [];
    history.replaceState = (...args) => (window.updates.push(performance.now()), replace(...args));
    return history.length;
  });
  const { x, y, width, height } = await page.locator('#one [type=range]').boundingBox();
  await page.mouse.move(x + 10, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 60 });
  await page.mouse.up();
  await queryIs(page, '?one.a=100');
  const [updates, lengthNow] = await page.evaluate(() => [window.updates, history.length]);
  assert.equal(lengthNow, length);
  assert.ok(updates.length > 1);
  // The strictest browser allows ten a second.
  assert.ok(updates.every((time, index) => !index || time - updates[index - 1] > 100));
  assert.deepEqual(errors, []);
});

test('an update that the browser drops is reported and tried again', async (t) => {
  const { page, errors } = await open(t, '/url.html');
  await page.evaluate(() => void (history.replaceState = () => delete history.replaceState));
  await set(page, { a: 8 });
  await queryIs(page, '?one.a=8');
  assert.match(errors.join(), /did not update the address/);
});

test('a value too long for a link is reported, and stays in the dashboard', async (t) => {
  const { page, errors } = await open(t, '/url.html');
  await Promise.all([page.waitForEvent('console'), set(page, { b: 'x'.repeat(9000) })]);
  assert.match(errors.join(), /longer than 8000/);
  assert.equal((await values(page)).b.length, 9000);
  await set(page, { b: 'short' });
  await queryIs(page, '?one.b=short');
});

test('Back and Forward show the values of their address', async (t) => {
  const { page } = await open(t, '/url.html');
  await values(page);
  await page.evaluate(() => history.pushState(null, '', '?step=2'));
  await set(page, { a: 7 });
  await queryIs(page, '?step=2&one.a=7');
  await page.goBack();
  await page.waitForFunction(() => window.one.kwargs.a === 1);
  await page.goForward();
  await page.waitForFunction(() => window.one.kwargs.a === 7);
  assert.equal(page.url(), server.url('/url.html?step=2&one.a=7'));
});

test('the values of absent components are kept, and given when they come', async (t) => {
  const { page, errors } = await open(t, '/local.html');
  await page.evaluate(() => localStorage.setItem('shao.one', '{"later":6}'));
  await page.reload();
  await set(page, { a: 2 });
  await storedIs(page, '{"later":6,"a":2}');
  await page.evaluate(() => void (window.one.shaoscript += '\nis$N=later'));
  assert.deepEqual(await values(page), { a: 2, b: '', later: 6 });
  assert.deepEqual(errors, []);
});

test('stored values go on top of a starting state and of starting kwargs', async (t) => {
  const { page } = await open(t, '/start.html?one.a=30&made.a=4');
  assert.deepEqual(await values(page), { a: 30, b: 'from the file' });
  const made = await page.evaluate(async () => {
    const { dashboard } = await import('/dist/cdn/shaolin.js');
    const options = { name: 'made', persist: 'url', kwargs: { a: 1, b: 2 } };
    return document.body.appendChild(dashboard('is$N=a\nis$N=b', options)).interact();
  });
  assert.deepEqual(made, { a: 4, b: 2 });
  assert.equal(page.url(), server.url('/start.html?one.a=30&made.a=4'));
});

test('what the user does while persistence loads wins over stored values', async (t) => {
  const { page } = await open(t);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/persistence-*.js', (route) => held.then(() => route.continue()));
  await page.goto(server.url('/url.html?one.a=5&one.b=kept'), { waitUntil: 'commit' });
  await page.locator('#one [type=range]').press('End');
  release();
  assert.deepEqual(await values(page), { a: 100, b: 'kept' });
  await queryIs(page, '?one.a=100&one.b=kept');
});

test('what a new link copies while persistence loads gives way to stored values', async (t) => {
  const { page, errors } = await open(t);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/persistence-*.js', (route) => held.then(() => route.continue()));
  server.routes['/linked.html'] = pageOf(
    '<shao-dashboard id="one" persist="url" shaoscript="it$N=b\nis$N=a&val=20"></shao-dashboard>',
  );
  await page.goto(server.url('/linked.html?one.a=31&one.b=31'), { waitUntil: 'commit' });
  await page.locator('[type=range]').waitFor();
  await page.evaluate(() => void window.one.link('a', 'b'));
  release();
  assert.deepEqual([await values(page), errors], [{ a: 31, b: 31 }, []]);
});

test('a stored value that does not fit is reported, and the rest applied', async (t) => {
  const { page, errors } = await open(t, '/url.html?one.a=many&one.b=fine&one.__proto__={"x":1}');
  assert.deepEqual(await values(page), { a: 1, b: 'fine' });
  assert.equal(errors.length, 1);
  assert.match(errors[0], /a: "many" no longer fits/);
});

test('blocked storage is reported once a dashboard, which still works', async (t) => {
  const { page, errors } = await open(t);
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    }),
  );
  await page.goto(server.url('/local.html'));
  await values(page, 'two');
  for (const a of [2, 3]) await set(page, { a });
  assert.equal((await values(page)).a, 3);
  assert.deepEqual(
    errors.map((error) => /cannot be read: Access is denied/.test(error)),
    [true, true],
  );
});

test('full storage is reported, and nothing is lost once there is room', async (t) => {
  const { page, errors } = await open(t, '/local.html');
  await page.evaluate(() => {
    for (let size = 2 ** 23, text = ''; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', text + 'x'.repeat(size));
        text += 'x'.repeat(size);
      } catch {
        // Half as much may fit.
      }
    }
  });
  await Promise.all([page.waitForEvent('console'), set(page, { a: 2 })]);
  assert.match(errors.join(), /cannot be saved.*quota/i);
  await page.evaluate(() => localStorage.removeItem('filler'));
  await set(page, { b: 'x' });
  await storedIs(page, '{"a":2,"b":"x"}');
});

test('broken storage is reported and replaced', async (t) => {
  const { page, errors } = await open(t, '/empty.html');
  await page.evaluate(() => localStorage.setItem('shao.one', '{"a":'));
  await page.goto(server.url('/local.html'));
  await set(page, { a: 2 });
  await storedIs(page, '{"a":2}');
  assert.match(errors.join(), /"one" cannot be read/);
});

test('a dashboard with no name says that it needs one', async (t) => {
  const { page, errors } = await open(t, '/empty.html');
  await Promise.all([
    page.waitForEvent('console'),
    page.evaluate(() => {
      document.body.innerHTML = '<shao-dashboard persist="local" shaoscript="is"></shao-dashboard>';
    }),
  ]);
  assert.match(errors.join(), /persist needs a name/);
});

test('two dashboards that keep values under one name are warned of', async (t) => {
  const { page, warnings } = await open(t, '/local.html');
  await values(page, 'two');
  assert.deepEqual(warnings, []);
  await Promise.all([page.waitForEvent('console'), page.evaluate(() => (window.two.name = 'one'))]);
  assert.match(warnings.join(), /Two dashboards named "one"/);
});

test('days, a moment, a time, choices and a scheme outlast a reload', async (t) => {
  const script =
    'date_range$N=days\ndate_time$N=at\ntime_picker$N=time\ncombo_box$N=ids&o=[1,2]&multiple=1\ncolor_map$N=map';
  server.routes['/pickers.html'] = pageOf(
    `<shao-dashboard id="one" persist="url" shaoscript="${script}"></shao-dashboard>`,
  );
  const { page, errors } = await open(t, '/pickers.html');
  const days = [null, new Date('2024-03-05')];
  const kwargs = { days, at: new Date(1e12), time: '07:15', ids: [2, 1], map: 'magma_r' };
  await set(page, kwargs);
  await page.waitForFunction(() => location.search.includes('magma'));
  await page.reload();
  assert.deepEqual([await values(page), errors], [kwargs, []]);
});

for (const persist of ['local', 'url']) {
  test(`a closed folder, a point, a vector and an opacity outlast a reload: ${persist}`, async (t) => {
    const script =
      '/folder_box$N=open\n  xy_pad$N=aim\n  number_vector$N=at\n  color$N=tint&alpha=1';
    const path = `/folder-${persist}.html`;
    server.routes[path] = pageOf(
      `<shao-dashboard id="one" persist="${persist}" shaoscript="${script}"></shao-dashboard>`,
    );
    const { page, errors } = await open(t, path);
    const kwargs = { open: false, aim: { x: 0.5, y: -1 }, at: [1, 2, 3], tint: '#11223344' };
    await set(page, kwargs);
    await page.waitForFunction(() =>
      (location.search + Object.values(localStorage)).includes('3344'),
    );
    await page.reload();
    assert.deepEqual([await values(page), errors], [kwargs, []]);
  });
}
