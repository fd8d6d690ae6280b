import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith } from './support/script-page.js';
import { violations } from './support/violations.js';

const app = `<main></main><script type="module">
  import { explore } from '/dist/cdn/data.js';
  window.start = (records) => document.querySelector('main').appendChild(explore(records));
</script>`;
const { open } = await usePages({ routes: { '/': pageWith(app) } });

// The rows are counted here, without the library.
const source = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const [header, ...lines] = source('demo/data/seattle-weather.csv').trim().split('\n');
const days = lines.map((line) => {
  const [date, rain, high, , , weather] = line.split(',');
  return { date, rain: +rain, high: +high, weather };
});

const rowsText = (count) => `${count.toLocaleString('en')} row${count === 1 ? '' : 's'}`;
const counts = (page, text) =>
  page.locator('shao-data-table').getByText(text, { exact: true }).waitFor({ timeout: 10_000 });
const dropdown = (page, name) => page.getByRole('combobox', { name, exact: true });
const explorerOf = (page) => page.locator('shao-dashboard').first();
const chartOf = (page) => page.locator('shao-plot');
const drawing = (page) => page.locator('shao-plot canvas').evaluate((canvas) => canvas.toDataURL());

async function demo(t, options) {
  const viewport = { width: 1280, height: 1100 };
  const opened = await open(t, '/demo/explorer.html', { viewport, ...options });
  await counts(opened.page, '1,461 rows');
  await opened.page.locator('shao-plot canvas').waitFor();
  return opened;
}

async function saved(page, name) {
  const button = page.getByRole('button', { name: `Download ${name}` });
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await file.path(), 'utf8')
    .trim()
    .split('\r\n');
}

async function choose(page, filter, text) {
  await dropdown(page, filter).fill(text);
  await page.getByRole('option', { name: text, exact: true }).last().click();
  await page.keyboard.press('Escape');
}

async function setBound(page, column, end, text) {
  const filter = page.locator('shao-fr').filter({ hasText: column });
  await filter.locator('[part~=readout]').nth(end).fill(text);
  await page.keyboard.press('Enter');
}

async function brush(page, [left, top], [right, bottom]) {
  const { x, y, width, height } = await chartOf(page).getByRole('slider').boundingBox();
  await page.mouse.move(x + left * width, y + top * height);
  await page.mouse.down();
  await page.mouse.move(x + right * width, y + bottom * height, { steps: 4 });
  await page.mouse.up();
  return chartOf(page).evaluate((chart) => chart.selection);
}

async function drop(page, target, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(bytes)]],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

test('filters and the brush narrow the table, whose rows can be saved', async (t) => {
  const { page, errors, warnings } = await demo(t);
  let left = days.filter(({ weather }) => weather === 'rain');
  await choose(page, 'weather', 'rain');
  await counts(page, rowsText(left.length));

  left = left.filter(({ rain }) => rain >= 2.5);
  await setBound(page, 'precipitation', 0, '2.5');
  await counts(page, rowsText(left.length));

  left = left.filter(({ date }) => date <= '2014-12-27');
  await page.locator('shao-date-range #to').fill('2014-12-27');
  await counts(page, rowsText(left.length));
  assert.equal(left.at(-1).date, '2014-12-27');

  const unbrushed = left.length;
  const { x, y } = await brush(page, [0.3, 0.3], [0.7, 0.7]);
  const isInside = ({ date, high }) =>
    new Date(date) >= x[0] && new Date(date) <= x[1] && high >= y[0] && high <= y[1];
  left = left.filter(isInside);
  assert.ok(left.length > 20 && left.length < unbrushed / 2, `${left.length} are brushed`);
  await counts(page, rowsText(left.length));

  const [names, ...rows] = await saved(page, 'selection.csv');
  assert.equal(names, header);
  assert.deepEqual(
    rows.map((row) => row.slice(0, 10)),
    left.map(({ date }) => date),
  );

  await page.getByRole('gridcell', { name: left[0].date }).click();
  await dropdown(page, 'Y').selectOption('wind');
  await counts(page, `${rowsText(unbrushed)}, 1 selected`);
  assert.deepEqual([errors, warnings], [[], []]);
});

test('a brush over categories takes their rows', async (t) => {
  const { page } = await demo(t);
  await dropdown(page, 'X').selectOption('weather');
  assert.ok(await page.getByRole('checkbox', { name: 'Log X' }).isDisabled());
  const { x, y } = await brush(page, [0.22, 0.1], [0.58, 0.6]);
  assert.deepEqual(x, ['rain', 'sun']);
  const inside = days.filter(
    ({ weather, high }) => x.includes(weather) && high >= y[0] && high <= y[1],
  );
  await counts(page, rowsText(inside.length));
});

test('a picked row lights its point, and can be saved', async (t) => {
  const { page } = await demo(t);
  await page.getByRole('searchbox').fill('2014-08-11');
  await counts(page, '1 of 1,461 rows');
  const unlit = await drawing(page);
  await page.getByRole('gridcell', { name: '2014-08-11' }).click();
  assert.deepEqual(await saved(page, 'picked.csv'), [header, '2014-08-11,0.5,35.6,17.8,2.6,rain']);
  assert.notEqual(await drawing(page), unlit);
  await page.getByRole('gridcell', { name: '2014-08-11' }).click();
  await page.getByText('picked.csv').waitFor({ state: 'detached' });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.equal(await drawing(page), unlit);
});

test('each control changes the chart', async (t) => {
  const { page, errors } = await demo(t);
  const seen = new Set([await drawing(page)]);
  for (const act of [
    () => dropdown(page, 'X').selectOption('wind'),
    () => dropdown(page, 'Colour').selectOption('temp_min'),
    () => choose(page, 'Scheme', 'magma'),
    () => dropdown(page, 'Size').selectOption('precipitation'),
    () => page.getByRole('checkbox', { name: 'Log X' }).check(),
    () => page.getByRole('checkbox', { name: 'Log Y' }).check(),
    () => dropdown(page, 'Colour').selectOption('None'),
  ]) {
    await act();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const look = await drawing(page);
    assert.ok(!seen.has(look), String(act));
    seen.add(look);
  }
  assert.deepEqual(errors, []);
});

// Synthetic, as a German spreadsheet saves it.
const SALES = Buffer.from(
  [
    'Umsätze 2024',
    '',
    'Tag;Ort;Betrag;__proto__;Stück',
    '01.02.2024;Köln;1.234,50;a;3',
    '02.03.2024;Zürich;99,90;b;',
    '03.04.2024;Köln;0,75;a;8',
    '04.05.2024;=1+1;15,00;;1',
  ].join('\r\n'),
  'latin1',
);

test('a dropped file takes the place of the first, and its open dates can be settled', async (t) => {
  const { page, errors } = await demo(t);
  await choose(page, 'weather', 'snow');
  await drop(page, page.locator('shao-file .box').first(), 'sales.csv', SALES);
  await counts(page, '4 rows');
  await page.getByText(/Skipped row 1 as a title/).waitFor();
  await page.getByText(/"Tag" stays text/).waitFor();
  assert.equal(await page.locator('shao-date-range').count(), 0);

  await dropdown(page, 'Dates').selectOption('Day first');
  await page.locator('shao-date-range input').first().fill('2024-03-02');
  await counts(page, '3 rows');
  await setBound(page, 'Stück', 1, '7');
  await counts(page, '1 row');
  assert.deepEqual(await saved(page, 'selection.csv'), [
    'Tag,Ort,Betrag,__proto__,Stück',
    "2024-05-04,'=1+1,15,,1",
  ]);

  await drop(page, chartOf(page), 'next.csv', 'Tag,Stück\n03/04/2024,9\n05/06/2024,20');
  await counts(page, '2 rows');
  await page.getByText(/"Tag" stays text: "03\/04\/2024"/).waitFor();
  assert.deepEqual(errors, []);
});

test('a workbook that is dropped on the chart is named, and nothing is lost', async (t) => {
  const { page } = await demo(t);
  await choose(page, 'weather', 'snow');
  await drop(page, chartOf(page), 'book.xlsx', 'PK\x03\x04 xl/workbook.xml');
  await page.getByText(/book.xlsx: it is an Excel workbook/).waitFor();
  await counts(page, rowsText(days.filter(({ weather }) => weather === 'snow').length));
});

test('its settings save as a state with no rows in it, which loads, or waits for the data', async (t) => {
  const { page, errors } = await demo(t);
  await dropdown(page, 'X').selectOption('wind');
  await dropdown(page, 'Colour').selectOption('None');
  await page.getByRole('checkbox', { name: 'Log X' }).check();
  await choose(page, 'weather', 'snow');
  await setBound(page, 'temp_max', 1, '5');
  const left = days.filter(({ weather, high }) => weather === 'snow' && high <= 5);
  await page.getByRole('gridcell', { name: left[2].date }).click();
  const kwargsIn = (page) => explorerOf(page).evaluate(({ kwargs }) => kwargs);
  const kwargs = await kwargsIn(page);
  const [state] = await saved(page, 'settings.json');
  assert.ok(!state.includes(left[2].date));

  await page.reload();
  await counts(page, '1,461 rows');
  const file = { name: 'settings.json', mimeType: 'application/json', buffer: Buffer.from(state) };
  await page.getByLabel('Load settings').setInputFiles(file);
  await counts(page, rowsText(left.length));
  assert.deepEqual([await kwargsIn(page), errors], [kwargs, []]);

  const other = await open(t, '/');
  await other.page.evaluate((state) => void (window.start().state = state), state);
  assert.equal(await other.page.locator('shao-plot').isVisible(), false);
  await other.page.locator('[type=file]').setInputFiles('demo/data/seattle-weather.csv');
  await counts(other.page, rowsText(left.length));
  assert.deepEqual([await kwargsIn(other.page), other.errors], [kwargs, []]);
});

test('picks outlast a brush that hides them, and a reset ends the brush', async (t) => {
  const { page } = await demo(t);
  await page.getByRole('gridcell', { name: '2012-01-02' }).click();
  await brush(page, [0.6, 0.1], [0.9, 0.9]);
  await page.getByText('1 selected').waitFor({ state: 'detached' });
  await page.locator('[role=grid] .row').first().click();
  await explorerOf(page).evaluate((explorer) => explorer.reset());
  await counts(page, '1,461 rows, 2 selected');
  assert.equal((await saved(page, 'picked.csv')).length, 3);
});

test('columns that cannot be drawn or filtered are only in the table', async (t) => {
  const { page, errors } = await open(t, '/');
  await page.evaluate(() => {
    window.start([
      { tags: ['a'], mixed: new Date(0), bad: new Date(NaN), empty: null, vast: -1.7e308, n: 1 },
      { tags: ['b'], mixed: 5, bad: new Date(0), empty: null, vast: 1.7e308, n: 2 },
    ]);
  });
  await counts(page, '2 rows');
  await page.locator('shao-plot canvas').waitFor();
  assert.deepEqual(await dropdown(page, 'X').locator('option').allTextContents(), ['vast', 'n']);
  const filters = await explorerOf(page).evaluate(({ kwargs }) => kwargs.filters);
  assert.deepEqual([filters, errors], [{ n: [1, 2] }, []]);
});

test('given records, it has no file field and takes a state at once', async (t) => {
  const { page, errors } = await open(t, '/');
  const problems = await page.evaluate(() => {
    const explorer = window.start([{ a: 1, b: 'x' }, { a: 2, b: 'y' }, { a: 3 }]);
    const filters = { components: { b: { value: ['y', null] } } };
    const state = { format: 'shaolin-state', version: 1, components: { filters } };
    return explorer.applyState(state).problems;
  });
  assert.deepEqual(problems, []);
  await counts(page, '2 rows');
  assert.equal(await page.locator('shao-file').isVisible(), false);
  await explorerOf(page).evaluate((explorer) => (explorer.data = []));
  await counts(page, '0 rows');
  assert.deepEqual(errors, []);
  await assert.rejects(
    page.evaluate(() => window.start(Promise.resolve([]))),
    /takes an array of records. Await readTable first/,
  );
});

for (const colorScheme of ['light', 'dark']) {
  test(`it passes axe when ${colorScheme}, and fits 360 px`, async (t) => {
    const { page } = await demo(t, { colorScheme });
    await page.getByRole('gridcell', { name: '2012-01-02' }).click();
    assert.deepEqual(await violations(page), []);
    await page.setViewportSize({ width: 360, height: 800 });
    await page.waitForFunction(() => document.documentElement.scrollWidth === 360);
  });
}

test('explore imports only the entries and the two public functions beside it', () => {
  const allowed = /^(\.\/[\w-]+|\.\.\/(read-table|to-csv)|\.\.\/\.\.\/(plot\/)?index)\.js$/;
  const imported = readdirSync(new URL('../../src/data/explore', import.meta.url)).flatMap((file) =>
    Array.from(source(`src/data/explore/${file}`).matchAll(/from '(.*)'/g), ([, path]) => path),
  );
  assert.ok(imported.includes('../../index.js'));
  assert.deepEqual(
    imported.filter((path) => !allowed.test(path)),
    [],
  );
});
