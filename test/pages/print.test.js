// Real PDFs, with the browser's default settings: no background graphics.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pagesOfPdf, textOfPdf } from './support/pdf.js';
import { pageWith, scripted } from './support/script-page.js';

const { open, server } = await usePages();

const PAPER = { width: 600, height: 2000 };
const BARE = '<style>@page { margin: 0 } body { margin: 8px; font: 16px sans-serif }</style>';
const DARK = '<style>html { color-scheme: dark; color: #eee; background: #111 }</style>';

async function openBody(t, body, viewport = PAPER) {
  const path = `/${Object.keys(server.routes).length}.html`;
  server.routes[path] = pageWith(BARE + body);
  const { page, errors } = await open(t, path, { viewport });
  t.after(() => assert.deepEqual(errors, []));
  return page;
}

const withResult = (result) =>
  `<shao-output id="d"></shao-output><script type="module">d.value = ${result}</script>`;
const records = (count) => `Array.from({ length: ${count} }, (_, n) => ({ n, name: 'row' + n }))`;
const rowsIn = (text) => Array.from(text.matchAll(/row(\d+)/g), ([, n]) => Number(n));
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

// prettier-ignore
const WIDGETS = [
  'fs$val=30', 'is$val=60&ori=v', 'fls$val=100', 'fr', 'fp$val=40', 'selslider$o=[1,2,3]&val=2',
  'ft$val=1234', 'play', 'checkbox$val=True', 'checkbox', 'tog$val=True', 'valid$val=True',
  'btn$button_style=primary', 'dd$o=[1,2]', 'sel$o=[1,2]', 'sm$o=[1,2]&val=[2]', 'radio$o=[1,2]',
  'togs$o=[1,2]', 'text$val=Text', 'textarea$val=Text', 'color$val=tomato', 'date$val=2024-03-05',
  'file', 'title$val=Title', 'markdown$val=Text', 'tabs\n  label$val=One', 'accordion\n  label$val=One',
  'folder_box$d=One\n  label$val=One', 'number_vector', 'xy_pad', 'value_graph$max=9&val=7',
  'color$alpha=True&val=#ff634780', 'combo_box$o=[1,2]&multiple=True&val=[2]', 'color_map$val=turbo',
  "date_range$val=('2024-03-05',None)", 'date_time$val=2024-03-05T14:30', 'time_picker$val=07:15',
  "data_table$data=[{'n':1}]&val=0",
];

const LOADED_LATE = [
  'shao-markdown p',
  'shao-vector input',
  '[part=pad]',
  'polyline',
  '[part=opacity]',
  '[part=chip]',
  'shao-colormap input',
  '#to',
  '[type=datetime-local]',
  '[type=time]',
  '[role=grid] .row',
];

/** How much red, green and blue a box takes from white paper, as the mean of its pixels. */
function inkIn(at, { x, y, width, height }) {
  const sum = [0, 0, 0];
  for (let row = Math.round(y); row < y + height; row++) {
    for (let column = Math.round(x); column < x + width; column++) {
      at(column, row).forEach((light, channel) => (sum[channel] += 255 - light));
    }
  }
  return sum.map((ink) => ink / (width * height));
}

async function pictureOfScreen(page) {
  const png = [...(await page.screenshot())];
  const encoded = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return new Uint8Array(context.getImageData(0, 0, image.width, image.height).data).toBase64();
  }, png);
  const pixels = Buffer.from(encoded, 'base64');
  return (x, y) => [...pixels.subarray(4 * (y * PAPER.width + x)).subarray(0, 3)];
}

for (const [name, style] of Object.entries({ light: '', dark: DARK })) {
  test(`every widget of a ${name} page has as much ink on paper as on a light screen`, async (t) => {
    const script = WIDGETS.map((line, i) =>
      line.replace(/^\w+/, `$&$N=w${i}`).replace(/(w\d+)\$/, '$1&'),
    );
    // Browsers leave the tint of a field off paper, as they do for their own fields.
    const body = `<style>:root { --shao-surface: transparent }</style>${scripted(script.join('\n'))}`;
    const [screen, printed] = [await openBody(t, body), await openBody(t, style + body)];
    for (const page of [screen, printed]) {
      for (const late of LOADED_LATE)
        await page.locator(late).first().waitFor({ state: 'attached' });
    }
    const onScreen = await pictureOfScreen(screen);
    const [{ width, bytes }] = pagesOfPdf(await printed.pdf(PAPER));
    const onPaper = (x, y) => bytes.subarray(3 * (y * width + x)).subarray(0, 3);
    const faint = [];
    for (const [i, line] of WIDGETS.entries()) {
      const box = await screen.locator(`[part=w${i}] [part~=target]`).first().boundingBox();
      const [seen, inked] = [inkIn(onScreen, box), inkIn(onPaper, box)];
      assert.ok(Math.max(...seen) > 0.5, `${line} shows nothing`);
      const alike = seen.every((ink, channel) => Math.abs(inked[channel] - ink) < 0.25 * ink + 0.5);
      if (!alike) faint.push(`${line}: ${seen.map(Math.round)} and ${inked.map(Math.round)}`);
    }
    assert.deepEqual(faint, []);
  });
}

for (const count of [60, 2000]) {
  test(`a table of ${count} rows prints them all, with its headings on each page`, async (t) => {
    const page = await openBody(t, withResult(records(count)));
    await page.locator('td').first().waitFor({ state: 'attached' });
    const text = textOfPdf(await page.pdf());
    assert.deepEqual(rowsIn(text), upTo(count));
    assert.equal(text.match(/name/g).length, text.match(/\f/g).length);
    assert.doesNotMatch(text, /The first/);
  });
}

test('a longer table prints its first 2,000 rows as sorted, says so, and keeps its place', async (t) => {
  const page = await openBody(t, withResult(records(5000)));
  await page.getByRole('button', { name: 'name' }).click({ clickCount: 2 });
  await page.locator('[aria-sort=descending]').waitFor();
  const scroller = page.locator('.scroller');
  await scroller.evaluate((element) => (element.scrollTop = 100_000));
  await page.getByText('row1666').waitFor();
  const text = textOfPdf(await page.pdf());
  assert.deepEqual(rowsIn(text), upTo(5000).reverse().slice(0, 2000));
  assert.match(text.split('\f')[0], /The first 2,000 of 5,000 rows/);
  assert.equal(await scroller.evaluate((element) => element.scrollTop), 100_000);
  await page.getByText('row1666').waitFor();
  assert.ok((await page.locator('tr').count()) < 100);
});

test('a table that scrolls sideways prints every column, and long text whole', async (t) => {
  const cells = upTo(8).map((n) => `c${n}: 'some words that go on and on until end${n}'`);
  const page = await openBody(t, withResult(`[{ ${cells} }]`));
  await page.locator('td').first().waitFor();
  assert.equal(textOfPdf(await page.pdf()).match(/end\d/g).length, 8);
});

test('a table that is wider than the paper shrinks to fit', async (t) => {
  const page = await openBody(t, withResult(`[[${upTo(30).map((n) => 1000.0625 + n)}]]`));
  await page.locator('td').first().waitFor();
  assert.equal(textOfPdf(await page.pdf()).match(/\.0625/g).length, 30);
});

for (const type of ['text/javascript', 'module']) {
  test(`a long column prints the values that a ${type} script sets on beforeprint`, async (t) => {
    const script = upTo(300).map((n) => `is$N=a${n}&max=999`);
    const setter = `<script type="${type}">addEventListener('beforeprint', () => {
      d.kwargs = Object.fromEntries(Object.keys(d.kwargs).map((name) => [name, 777]));
    })</script>`;
    const page = await openBody(t, scripted(script.join('\n')) + setter, {
      width: 600,
      height: 400,
    });
    await page.locator('input').first().waitFor();
    assert.equal(textOfPdf(await page.pdf()).match(/777/g).length, 300);
  });
}

test('long Markdown runs on over the pages', async (t) => {
  const text = upTo(200).map((n) => `row${n}`);
  const page = await openBody(t, `<shao-markdown>${text.join('\n\n')}</shao-markdown>`);
  await page.getByText('row199', { exact: true }).waitFor();
  assert.deepEqual(rowsIn(textOfPdf(await page.pdf())), upTo(200));
});

test('a template prints all of its sidebar, even where a phone folds it away', async (t) => {
  const labels = upTo(80).map((n) => `<p slot="sidebar">row${n}</p>`);
  const page = await openBody(t, `<shao-template>${labels.join('')}Main</shao-template>`);
  await page.locator('h1').waitFor();
  for (const format of ['A5', 'A3']) {
    assert.deepEqual(rowsIn(textOfPdf(await page.pdf({ format }))), upTo(80));
  }
});
