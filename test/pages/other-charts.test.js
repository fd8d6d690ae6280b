// Results that other libraries draw, with the real Observable Plot and Vega-Embed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith } from './support/script-page.js';

const scripts = [
  'd3/dist/d3.min.js',
  '@observablehq/plot/dist/plot.umd.min.js',
  'vega/build/vega.min.js',
  'vega-lite/build/vega-lite.min.js',
  'vega-embed/build/vega-embed.min.js',
].map((file) => `<script src="/node_modules/${file}"></script>`);

const app = `<script type="module">
  import { dashboard, markdown, outputs } from '/dist/cdn/shaolin.js';
  const rows = (count) => Array.from({ length: count }, (_, n) => ({ n, square: n * n + 1 }));
  // A brush listens on the window, which keeps a view alive until it is finalized.
  const spec = (count) => ({
    data: { values: rows(count) },
    params: [{ name: 'brush', select: 'interval' }],
    mark: 'point',
    encoding: { x: { field: 'n', type: 'quantitative' }, y: { field: 'square', type: 'quantitative' } },
  });
  const made = [];
  const finalized = [];
  const noted = (object) => (made.push(new WeakRef(object)), object);
  async function embed(element, count, options) {
    const result = await vegaEmbed(element, spec(count), { renderer: 'svg', ...options });
    noted(result.view);
    return { ...result, finalize: () => (finalized.push(count), result.finalize()) };
  }
  const kept = document.createElement('div');
  const fresh = (count) => embed(document.createElement('div'), count);
  const draw = {
    plot: (count) => noted(Plot.dot(rows(count), { x: 'n', y: 'square', tip: true }).plot()),
    result: fresh,
    list: async (count) => [markdown('**Squares**'), await fresh(count)],
    entry: async (count) => ({ count, chart: await fresh(count) }),
    wide: (count) => vegaEmbed(document.createElement('div'), { ...spec(count), width: 'container' }, { renderer: 'svg' }),
    reused: (count) => embed(kept, count),
    bare: (count) => embed(kept, count, { actions: false }),
    async container(count) {
      const element = await vegaEmbed.container(spec(count), { renderer: 'svg' });
      noted(element.value);
      return element;
    },
  };
  const alive = () => made.filter((reference) => reference.deref()).length;
  function start(kind) {
    document.body.append(dashboard('@(1,30,1,2)$d=Count', { func: ({ count }) => draw[kind](count) }));
  }
  Object.assign(window, { alive, finalized, start, fresh, dashboard, outputs });
</script>`;

const { open } = await usePages({ routes: { '/': pageWith(scripts.join('') + app) } });

const POINTS = '[aria-label="dot"] circle, [aria-roledescription="point"]';

async function aliveAfterCollecting(page, most) {
  const devtools = await page.context().newCDPSession(page);
  let alive;
  for (let round = 0; round < 20 && !(alive <= most); round++) {
    await page.evaluate(() => new Promise((done) => setTimeout(done, 50)));
    await devtools.send('HeapProfiler.collectGarbage');
    alive = await page.evaluate(() => window.alive());
  }
  return alive;
}

for (const kind of ['plot', 'result', 'list', 'entry', 'reused', 'bare', 'container']) {
  test(`a chart given as ${kind} shows, and those before it are let go`, async (t) => {
    const { page, errors } = await open(t, '/');
    await page.evaluate((kind) => window.start(kind), kind);
    const points = page.locator(POINTS);
    for (let count = 2; count < 7; count++) {
      await points.nth(count - 1).waitFor();
      assert.equal(await points.count(), count);
      await page.getByRole('slider').press('ArrowRight');
    }
    await points.nth(6).waitFor();
    // Like any widget, an output remembers the value before its last.
    assert.ok((await aliveAfterCollecting(page, 2)) <= 2);
    const isOurs = kind !== 'plot' && kind !== 'container';
    assert.deepEqual(await page.evaluate(() => window.finalized), isOurs ? [2, 3, 4, 5, 6] : []);
    assert.deepEqual(errors, []);
  });
}

async function brushedWidth(page, chart) {
  const { x, y } = await chart.boundingBox();
  await page.mouse.move(x + 80, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + 180, y + 140, { steps: 3 });
  await page.mouse.up();
  const box = await chart.locator('.brush_brush_bg path').boundingBox();
  return Math.round(box.width);
}

test('a Vega chart in a dashboard has its styles, and can be brushed', async (t) => {
  const { page } = await open(t, '/');
  await page.evaluate(() => window.start('result'));
  const menu = await page.locator('.vega-embed summary svg').boundingBox();
  assert.ok(menu.width < 30, `The menu's icon is ${menu.width} px wide`);
  assert.equal(await brushedWidth(page, page.locator('svg.marks')), 100);
});

test('a Vega chart can be as wide as its output', async (t) => {
  const { page } = await open(t, '/');
  await page.evaluate(() => window.start('wide'));
  await page.waitForFunction(
    (svg) => svg.getBoundingClientRect().width > 0.9 * innerWidth,
    await page.locator('svg.marks').elementHandle(),
  );
});

test('a Vega chart that stays, or moves to another output, is not finalized', async (t) => {
  const { page } = await open(t, '/');
  await page.evaluate(async () => {
    const chart = await window.fresh(3);
    const func = ({ n }) =>
      window.outputs(n < 2 ? { a: chart, b: null } : { a: null, b: [chart, 'Moved'] });
    document.body.append(window.dashboard('@(0,2,1,0)$N=n\noutput$N=a\noutput$N=b', { func }));
  });
  await page.getByRole('slider').press('ArrowRight');
  await page.getByRole('slider').press('ArrowRight');
  await page.getByText('Moved').waitFor();
  await page.evaluate(() => new Promise((done) => setTimeout(done, 50)));
  assert.equal(await brushedWidth(page, page.locator('svg.marks')), 100);
});
