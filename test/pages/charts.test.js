// What needs a whole page: fingers, axe, forced colours and paper.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pagesOfPdf } from './support/pdf.js';
import { violations } from './support/violations.js';

const { open } = await usePages({
  headers: { 'content-security-policy': "default-src 'self'" },
  routes: {
    '/chart.html': `<!doctype html><html lang="en"><title>Chart</title>
      <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
      <script type="module" src="/dist/cdn/shaolin.js"></script>
      <main><h1>Chart</h1><shao-plot></shao-plot></main>`,
  },
});

const data = Array.from({ length: 11 }, (_, n) => ({ n, half: n / 2, name: `Point ${n}` }));
const MAPPED = { data, x: 'n', y: 'half', color: 'n', size: 'n', label: 'name', type: 'points' };

async function openChart(t, properties, options) {
  const { page, errors } = await open(t, '/chart.html', options);
  t.after(() => assert.deepEqual(errors, []));
  await page.$eval(
    'shao-plot',
    (plot, properties) => void Object.assign(plot, properties),
    properties,
  );
  await page.waitForSelector('canvas');
  return page;
}

test('one finger brushes sideways and scrolls upwards, and two still zoom', async (t) => {
  const phone = { viewport: { width: 360, height: 400 }, hasTouch: true, isMobile: true };
  const chart = { ...MAPPED, xRange: [0, 10], yRange: [0, 5], height: 534, brush: true };
  const page = await openChart(t, { data: chart }, phone);
  const { x, y, width, height } = await page.locator('.area').boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([a, b], id) => ({
        x: x + (a / 10) * width,
        y: y + (1 - b / 5) * height,
        id,
      })),
    });
  async function gesture(start, ...moves) {
    await touch('touchStart', start);
    for (const points of moves) await touch('touchMove', points);
    await touch('touchEnd', []);
  }
  const selects = (ends) =>
    page.waitForFunction((ends) => {
      const { x = [], y = [] } = document.querySelector('shao-plot').selection ?? {};
      return [...x, ...y].map(Math.round).join() === ends.join();
    }, ends);

  await gesture([[2, 4]], [[4, 4]], [[6, 3]]);
  await selects([2, 6, 3, 4]);
  await gesture([[4, 3.5]], [[4, 3.8]], [[4, 4.5]]);
  await selects([2, 6, 4, 5]);
  await gesture([[4, 3], [6, 3]], [[3, 3], [7, 3]], [[1, 3], [9, 3]]); // prettier-ignore
  await page.getByRole('button', { name: 'Reset zoom' }).waitFor();
  await gesture([[8, 2.2]], [[8, 2.3]], [[8, 2.8]], [[8, 3.5]]);
  await page.waitForFunction(() => scrollY > 0);
  await selects([2, 6, 4, 5]);
});

const BUSY = {
  data: { ...MAPPED, yScale: 'log', brush: true },
  selection: { x: [2, 6] },
  value: 4,
};

for (const colorScheme of ['light', 'dark']) {
  test(`a chart with all its keys passes axe and fits a phone when ${colorScheme}`, async (t) => {
    const page = await openChart(t, BUSY, { colorScheme, viewport: { width: 320, height: 600 } });
    assert.equal(await page.textContent('[part=tip]'), 'Point 4');
    assert.deepEqual(await violations(page), []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });
}

test('forced colours leave the colour bar and the brush', async (t) => {
  const page = await openChart(t, BUSY, { forcedColors: 'active' });
  const styleOf = (name) =>
    page.$eval(`[part=${name}]`, (element) => {
      const { backgroundImage, boxShadow } = getComputedStyle(element);
      return { backgroundImage, boxShadow };
    });
  assert.match((await styleOf('color-bar')).backgroundImage, /^linear-gradient/);
  assert.notEqual((await styleOf('brush')).boxShadow, 'none');
});

test('a heat map prints with its colour bar', async (t) => {
  const page = await openChart(
    t,
    { data: { z: [[0, 1]], colorMap: 'tab10' } },
    { colorScheme: 'dark' },
  );
  const [{ bytes }] = await pagesOfPdf(await page.pdf({ format: 'A4' }));
  const countOf = (color) => {
    let count = 0;
    for (let i = 0; i < bytes.length; i += 3) {
      if (color.every((part, j) => Math.abs(part - bytes[i + j]) < 12)) count++;
    }
    return count;
  };
  assert.ok(countOf([31, 119, 180]) > 20_000, 'the low cell is filled');
  assert.ok(countOf([214, 39, 40]) > 50, 'the bar has a colour that no cell has');
});
