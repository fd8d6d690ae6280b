import assert from 'node:assert/strict';
import { test } from 'node:test';
import esbuild from 'esbuild';
import { root } from '../../scripts/lib/project.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { usePages } from '../support/page.js';
import { legendOf } from './support/legend.js';
import { violations } from './support/violations.js';

const pageWith = (script) => `<!doctype html><html lang="en"><title>Plot</title>
  <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
  ${script}<main><h1>Plot</h1><shao-output></shao-output></main>`;

/** The package's modules, as a user's bundler joins them. */
async function bundleModules() {
  const { outputFiles } = await esbuild.build({
    stdin: {
      contents: "import 'shaolin-elements'; export { plot } from 'shaolin-elements/plot';",
      resolveDir: root,
    },
    bundle: true,
    globalName: 'Shaolin',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

const { open, server } = await usePages({
  headers: { 'content-security-policy': "default-src 'self'" },
  routes: {
    '/favicon.ico': '',
    '/module.html': pageWith('<script type="module" src="/dist/cdn/shaolin.js"></script>'),
    '/global.html': pageWith('<script src="/dist/cdn/shaolin.global.js"></script>'),
    '/npm.html': pageWith('<script src="/npm.js"></script>'),
    '/npm.js': bundleModules,
    '/late.html': pageWith('<shao-plot></shao-plot>'),
  },
});

/** Shows y = x for x from 0 to 100, with these other options. */
async function showPlot(page, options) {
  await page.evaluate(async (options) => {
    const { plot } = window.Shaolin ?? (await import('/dist/cdn/plot.js'));
    document.querySelector('shao-output').value = plot({ y: [...Array(101).keys()], ...options });
  }, options);
  await page.waitForSelector('canvas');
  return page.locator('shao-plot');
}

async function showRecords(page) {
  await page.$eval('shao-output', (output) => {
    output.value = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Row ${id}` }));
  });
  await page.waitForSelector('.scroller[tabindex]');
}

for (const bundle of ['module', 'global']) {
  test(`plots and tables work from the ${bundle} bundle, under a strict policy`, async (t) => {
    const { page, errors } = await open(t, `/${bundle}.html`);
    const plot = await showPlot(page, { height: 200 });
    await plot.locator('.area').hover();
    assert.deepEqual(await legendOf(plot), ['x 50', 'y 50']);
    assert.equal((await plot.locator('canvas').boundingBox()).height, 200);
    await showRecords(page);
    assert.ok(await page.$eval('.scroller', (scroller) => scroller.scrollHeight > 24_000));
    assert.deepEqual(errors, []);
  });
}

for (const language of ['C', 'en-US@posix']) {
  test(`a plot is drawn where the browser's language is ${language}`, async (t) => {
    const browser = await launchBrowser({ args: [`--accept-lang=${language}`] });
    t.after(() => browser.close());
    for (const bundle of ['module', 'global', 'npm']) {
      const { page, errors } = await openPage(browser, server.url(`/${bundle}.html`));
      const plot = await showPlot(page, { x: ['2024-03-10', '2024-03-11'], y: [1, 2] });
      await plot.getByRole('slider').press('End');
      assert.deepEqual(await legendOf(plot), ['Date 2024-03-11', 'y 2']);
      assert.equal(await page.evaluate(() => navigator.language), language);
      assert.deepEqual(errors, []);
    }
  });
}

test('uPlot and the table load on first use', async (t) => {
  const { page } = await open(t, '/module.html');
  const hasLoaded = (text) =>
    page.evaluate(async (text) => {
      const urls = performance.getEntriesByType('resource').map(({ name }) => name);
      const sources = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
      return sources.some((source) => source.includes(text));
    }, text);
  const loaded = async () => [await hasLoaded('u-wrap'), await hasLoaded('aria-rowcount')];
  await page.evaluate(() => import('/dist/cdn/plot.js').then(() => {}));
  assert.deepEqual(await loaded(), [false, false]);
  await showPlot(page);
  assert.deepEqual(await loaded(), [true, false]);
  await showRecords(page);
  assert.deepEqual(await loaded(), [true, true]);
});

test('properties set before /plot loads, by itself, are honoured', async (t) => {
  const { page, errors } = await open(t, '/late.html');
  await page.$eval('shao-plot', async (plot) => {
    Object.assign(plot, { data: { y: [4, 5, 6] }, value: 1 });
    await import('/dist/cdn/plot.js');
    await plot.updateComplete;
  });
  assert.deepEqual(await legendOf(page.locator('shao-plot')), ['x 1', 'y 5']);
  assert.deepEqual(errors, []);
});

test('one finger moves the cursor or scrolls the page, and two zoom', async (t) => {
  const phone = { viewport: { width: 360, height: 400 }, hasTouch: true, isMobile: true };
  const { page, errors } = await open(t, '/module.html', { ...phone, deviceScaleFactor: 3 });
  const plot = await showPlot(page, { height: 500 });
  const { x, y, width } = await plot.locator('.area').boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([share, down = 200], id) => ({
        x: x + share * width,
        y: y + down,
        id,
      })),
    });
  async function gesture(start, ...moves) {
    await touch('touchStart', start);
    for (const points of moves) await touch('touchMove', points);
    await touch('touchEnd', []);
  }
  const reaches = (value) =>
    page.waitForFunction((value) => document.querySelector('shao-plot').value === value, value);

  await gesture([[0.2]], [[0.5]], [[0.7]]);
  await reaches(70);
  assert.equal(await plot.getByRole('button').isVisible(), false);
  await gesture([[0.4], [0.6]], [[0.3], [0.7]], [[0.1], [0.9]]);
  await gesture([[0.9]]);
  await reaches(60);
  const view = () =>
    plot.evaluate((plot) => [plot.value, plot.shadowRoot.querySelector('canvas').toDataURL()]);
  const before = await view();
  await gesture([[0.5]], [[0.51, 195]], [[0.53, 150]], [[0.6, 50]]);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await view(), before);
  // A browser that takes two fingers to scroll with cancels them.
  await touch('touchStart', [[0.4], [0.6]]);
  await touch('touchMove', [[0.2], [0.7]]);
  await page.waitForFunction(
    ([canvas, picture]) => canvas.toDataURL() !== picture,
    [await plot.locator('canvas').elementHandle(), before[1]],
  );
  await touch('touchCancel', []);
  assert.deepEqual(await view(), before);
  assert.deepEqual(errors, []);
});

test('the wheel zooms with Ctrl only, and a double click undoes it', async (t) => {
  const { page } = await open(t, '/module.html', { viewport: { width: 600, height: 300 } });
  const plot = await showPlot(page);
  const reset = plot.getByRole('button', { name: 'Reset zoom' });
  await plot.locator('.area').hover();
  await page.mouse.wheel(0, 500);
  await page.waitForFunction(() => scrollY > 0);
  assert.equal(await reset.isVisible(), false);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await reset.waitFor();
  await plot.locator('.area').dblclick();
  await reset.waitFor({ state: 'hidden' });
});

test('days are the same days in any time zone, and times are local', async (t) => {
  const { page } = await open(t, '/module.html', { timezoneId: 'America/Los_Angeles' });
  const firstX = async (x) => {
    const plot = await showPlot(page, { x, y: [1, 2] });
    await plot.getByRole('slider').press('Home');
    return (await legendOf(plot))[0];
  };
  assert.equal(await firstX(['2024-03-10', '2024-03-11']), 'Date 2024-03-10');
  assert.equal(await firstX(['2024-03-10T00:00', '2024-03-11T00:00']), 'Date 2024-03-10');
  assert.equal(await firstX(['2024-03-10T00:00Z', '2024-03-10T01:00Z']), 'Time 2024-03-09 16:00');
});

test('ticks keep to the local clock when it changes', async (t) => {
  const { page } = await open(t, '/module.html', { timezoneId: 'America/Los_Angeles' });
  const ticksOf = (x) =>
    page.evaluate(async (x) => {
      const { spacings } = await import('/dist/plot/ticks.js');
      const [{ values }] = spacings(x.map(Date.parse), 6, 'time');
      return values.map((time) => new Date(time).toTimeString().slice(0, 5)).join(' ');
    }, x);
  assert.equal(
    await ticksOf(['2024-03-09T18:00', '2024-03-11T00:00']),
    '18:00 00:00 06:00 12:00 18:00 00:00',
  );
  assert.equal(
    await ticksOf(['2024-11-03T00:00', '2024-11-03T03:00']),
    '00:00 01:00 01:00 02:00 03:00',
  );
});

test("a plot is drawn again when the system's colour scheme changes", async (t) => {
  const { page } = await open(t, '/module.html', { colorScheme: 'light' });
  const canvas = await (await showPlot(page, { size: 5 })).locator('canvas').elementHandle();
  const hasColor = ([canvas, color]) => {
    const { data } = canvas.getContext('2d').getImageData(canvas.width / 2, 0, 1, canvas.height);
    return data.join().includes(color);
  };
  await page.waitForFunction(hasColor, [canvas, '43,98,217,255']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.waitForFunction(hasColor, [canvas, '132,170,255,255']);
});

for (const colorScheme of ['light', 'dark']) {
  test(`a zoomed plot and the tables pass axe when ${colorScheme}`, async (t) => {
    const { page } = await open(t, '/module.html', { colorScheme });
    const plot = await showPlot(page, { y: undefined, series: [{ y: [1, 2] }, { y: [2, 1] }] });
    await plot.getByRole('slider').press('=');
    await plot.getByRole('button', { name: 'Series 2' }).click();
    assert.deepEqual(await violations(page), []);
    await showRecords(page);
    await page.getByRole('button', { name: 'name' }).click();
    await page.waitForSelector('[aria-sort]');
    assert.deepEqual(await violations(page), []);
    await page.$eval('shao-output', (output) => void (output.value = { rmse: 0.5, name: 'A' }));
    assert.deepEqual(await violations(page), []);
  });
}

test('removed plots and tables can be collected', async (t) => {
  const { page } = await open(t, '/module.html');
  await page.evaluate(async () => {
    const { plot } = await import('/dist/cdn/plot.js');
    const output = document.querySelector('shao-output');
    output.value = [plot({ y: [1, 2] }), [{ a: 1 }]];
    await output.updateComplete;
    await output.firstChild.updateComplete;
    window.shown = Array.from(output.children, (child) => new WeakRef(child));
    output.value = 'Gone';
  });
  const alive = () => page.evaluate(() => window.shown.map((ref) => !!ref.deref()));
  for (let tries = 0; tries < 50 && (await alive()).includes(true); tries++) await page.requestGC();
  assert.deepEqual(await alive(), [false, false]);
});
