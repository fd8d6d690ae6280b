// Plots in real PDFs, printed with the default settings.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pagesOfPdf } from './support/pdf.js';

const BLUE = [43, 98, 217];
const ORANGE = [210, 98, 10];

const { open } = await usePages({
  routes: {
    '/plot.html': `<!doctype html><meta name="color-scheme" content="light dark">
      <script type="module" src="/dist/cdn/shaolin.js"></script><div></div><shao-plot></shao-plot>`,
  },
});

/** The places of the pixels whose colour passes a test. */
function pixels({ width, bytes }, passes) {
  const found = [];
  for (let i = 0; i < bytes.length / 3; i++) {
    if (passes(bytes.subarray(3 * i, 3 * i + 3)))
      found.push({ x: i % width, y: Math.floor(i / width) });
  }
  return found;
}

const near = (color) => (rgb) => color.every((part, i) => Math.abs(part - rgb[i]) < 12);
const isDarkGrey = (rgb) => Math.max(...rgb) < 130 && Math.max(...rgb) - Math.min(...rgb) < 12;

/** Opens a rising blue line. The orange points are all gaps, so only their swatch is orange. */
async function openPlot(t, { css = '', width = 700, colorScheme } = {}) {
  const { page, errors } = await open(t, '/plot.html', {
    colorScheme,
    viewport: { width, height: 700 },
  });
  t.after(() => assert.deepEqual(errors, []));
  if (css) await page.addStyleTag({ content: css });
  await page.$eval('shao-plot', (plot) => {
    const series = [
      { label: 'Line', y: [0, 10], size: 4 },
      { label: 'Points', y: [null, null], type: 'points' },
    ];
    plot.data = { series, yRange: [0, 10] };
  });
  await page.waitForSelector('canvas');
  return page;
}

const print = async (page, format = 'A4') => pagesOfPdf(await page.pdf({ format }));

function assertWholePlot(sheet) {
  const swatch = pixels(sheet, near(ORANGE));
  assert.ok(swatch.length > 40, 'the swatch of the points is filled');
  const legendTop = swatch[0].y - 6;
  const line = pixels(sheet, near(BLUE)).filter(({ y }) => y < legendTop);
  const [end, start] = [line[0], line.at(-1)];
  assert.ok(start.y - end.y > 240, 'the line has its whole height');
  assert.ok(end.x > sheet.width - 60 && end.x < sheet.width - 15, 'it ends near the margin');
  const text = pixels(sheet, isDarkGrey);
  assert.ok(text.filter(({ x, y }) => x < start.x - 4 && y < start.y).length > 40, 'y has labels');
  assert.ok(text.filter(({ y }) => y > start.y + 6 && y < legendTop).length > 40, 'x has labels');
  assert.ok(text.filter(({ y }) => y > legendTop).length > 40, 'the legend has names');
  assert.ok(text.length < 5000, 'the background is not dark');
}

const SCREENS = {
  'a light screen': {},
  'a dark screen': { colorScheme: 'dark' },
  'a page that is always dark': {
    css: 'body { color-scheme: dark; background: #111; color: #eee }',
  },
  'a screen wider than the paper': { width: 1900 },
  'a phone': { width: 360 },
};

for (const [screen, options] of Object.entries(SCREENS)) {
  test(`a plot prints whole and legible from ${screen}, and is then as it was`, async (t) => {
    const page = await openPlot(t, options);
    const picture = () => page.$eval('canvas', (canvas) => canvas.toDataURL());
    const before = await picture();
    const sheets = await print(page);
    assert.equal(sheets.length, 1);
    assertWholePlot(sheets[0]);
    assert.ok((await picture()) === before, 'the screen has its own picture back');
  });
}

test('a plot is ready for paper once the browser says that it will print', async (t) => {
  const page = await openPlot(t, { colorScheme: 'dark', width: 1900 });
  // Firefox prints a copy of the page as it is after this event.
  const { aspect, column } = await page.$eval('shao-plot', (plot) => {
    dispatchEvent(new Event('beforeprint'));
    const drawn = plot.shadowRoot.querySelector('canvas');
    const { data } = drawn.getContext('2d').getImageData(drawn.width / 2, 0, 1, drawn.height);
    return { aspect: drawn.width / drawn.height, column: data.join() };
  });
  assert.equal(aspect, 700 / 280);
  assert.ok(column.includes(`${BLUE},255`));
});

test('a plot fits small paper', async (t) => {
  assertWholePlot((await print(await openPlot(t, { width: 1200 }), 'A6'))[0]);
});

test('a plot is not split over two pages', async (t) => {
  const [first, second] = await print(await openPlot(t, { css: 'div { height: 820px }' }));
  assert.equal(pixels(first, near(BLUE)).length, 0);
  assertWholePlot(second);
});

test('a zoomed plot prints without its button', async (t) => {
  const page = await openPlot(t, { css: '::part(reset) { border: 9px solid red }' });
  await page.getByRole('slider').press('+');
  await page.getByRole('button', { name: 'Reset zoom' }).waitFor();
  const [sheet] = await print(page);
  assert.ok(pixels(sheet, near(BLUE)).length > 500);
  assert.equal(pixels(sheet, near([255, 0, 0])).length, 0);
});
