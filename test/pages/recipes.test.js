// Drives the tutorial's app and each recipe, and checks what their text promises.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { examplePath } from '../../scripts/site/examples.js';
import { blocksIn, examplesIn } from '../../scripts/site/markdown.js';
import { usePages } from '../support/page.js';
import { exampleRoutes } from './support/site.js';

const RECIPES = 'docs/recipes.md';
const read = (file) => readFileSync(join(root, file), 'utf8');
const { server, open } = await usePages({ routes: exampleRoutes(RECIPES, read(RECIPES)) });

function openRecipe(t, heading) {
  const index = examplesIn(read(RECIPES)).findIndex((example) => example.heading === heading);
  return open(t, examplePath(RECIPES, index + 1));
}

const shown = (page, text) => page.getByText(text, { exact: true }).waitFor();
const slider = (page, name) => page.getByRole('slider', { name, exact: true });
const optionsOf = async (dropdown) =>
  (await dropdown.getByRole('option').allTextContents()).map((label) => label.trim());

async function downloaded(page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /^Download/ }).click(),
  ]);
  const text = await textOf(await file.createReadStream());
  return { name: file.suggestedFilename(), lines: text.trim().split('\r\n') };
}

test("the tutorial's files, as a reader writes them, are an app that a link shares", async (t) => {
  const blocks = blocksIn(read('docs/tutorial.md'));
  // The project's root stands for public/: it has dist/cdn/ in the same place.
  for (const { file, code } of blocks) if (file) server.routes[`/${file}`] = code;
  server.routes['/'] = blocks.findLast(({ language }) => language === 'html').code;

  const { page, errors } = await open(t, '/');
  await page.getByRole('heading', { name: 'Loan calculator' }).waitFor();
  await shown(page, '1055.67 a month');
  await shown(page, 'Still owed');
  for (let i = 0; i < 5; i++) await slider(page, 'Years').press('ArrowRight');
  await shown(page, '954.83 a month');
  const { name, lines } = await downloaded(page);
  assert.deepEqual(
    [name, lines[0], lines.at(-1)],
    ['loan.csv', 'year,owed,interest', '30,0,143739'],
  );

  await page.waitForURL('**/?loan.years=30');
  const other = await open(t, page.url(), { viewport: { width: 360, height: 740 } });
  await shown(other.page, '954.83 a month');
  assert.equal(await slider(other.page, 'Years').isVisible(), false);
  assert.deepEqual([...errors, ...other.errors], []);
});

test('a country lists its cities, and the function never sees a wrong pair', async (t) => {
  const { page, errors } = await openRecipe(t, 'Dependent dropdowns');
  const city = page.getByRole('combobox', { name: 'City' });
  await shown(page, 'Tokyo, Japan');
  await page.evaluate(() => {
    window.results = [];
    addEventListener('shao-output', ({ detail }) => window.results.push(detail.value));
  });
  await page.getByRole('combobox', { name: 'Country' }).press('ArrowDown');
  await shown(page, 'Lima, Peru');
  assert.deepEqual(await optionsOf(city), ['Lima', 'Cusco', 'Iquitos']);
  await city.press('ArrowDown');
  await shown(page, 'Cusco, Peru');
  assert.deepEqual(await page.evaluate(() => window.results), ['Lima, Peru', 'Cusco, Peru']);
  assert.deepEqual(errors, []);
});

test("an uploaded file's columns can be drawn, and a bad file keeps the chart", async (t) => {
  const { page, errors } = await openRecipe(t, 'Upload a file, then choose a column');
  const column = page.getByRole('combobox', { name: 'Column' });
  async function upload(file) {
    const choosing = page.waitForEvent('filechooser');
    await page.locator('shao-file').click({ position: { x: 400, y: 12 } });
    await (await choosing).setFiles(file);
  }
  const csv = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

  await shown(page, 'Choose a CSV, TSV or JSON file.');
  assert.equal(await column.isVisible(), false);
  await upload(join(root, 'demo/data/seattle-weather.csv'));
  await shown(page, 'seattle-weather.csv has 1461 rows.');
  const columns = await optionsOf(column);
  assert.equal(columns.join(), 'date,precipitation,temp_max,temp_min,wind,weather');
  const chart = page.locator('shao-plot');
  for (const name of columns) {
    await chart.locator('canvas').waitFor();
    assert.equal(await chart.evaluate(({ data }) => data.x), name);
    await column.press('ArrowDown');
  }

  await upload(csv('heights.csv', 'height,age\n170,30\n182,41\n'));
  await shown(page, 'heights.csv has 2 rows.');
  assert.deepEqual(await optionsOf(column), ['height', 'age']);
  assert.deepEqual(errors, []);

  await upload(csv('report.csv', '%PDF-1.7\n'));
  await page.getByText(/report\.csv.*PDF/).waitFor();
  assert.deepEqual(await chart.evaluate(({ data }) => [data.x, data.data.length]), ['height', 2]);
});

test('each brush filters the other chart, and both filter the table', async (t) => {
  const { page, errors } = await openRecipe(t, 'Cross-filtering');
  const [byKm, byFare] = [0, 1].map((index) => page.locator('shao-plot').nth(index));
  const rowsOf = (chart) => chart.evaluate(({ data }) => data.data);
  async function drag(chart, from, to) {
    const { x, y, width, height } = await chart.getByRole('slider').boundingBox();
    await page.mouse.move(x + width * from, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width * to, y + height / 2, { steps: 4 });
    await page.mouse.up();
    return chart.evaluate(({ selection }) => selection?.x);
  }
  const between =
    ([low, high], column) =>
    (trip) =>
      trip[column] >= low && trip[column] <= high;

  await shown(page, '400 of 400 trips');
  const trips = await rowsOf(byKm);
  const inKm = between(await drag(byKm, 0.3, 0.7), 'km');
  await shown(page, `${trips.filter(inKm).length} of 400 trips`);
  const inFare = between(await drag(byFare, 0.5, 0.9), 'fare');
  const both = trips.filter(inKm).filter(inFare);
  assert.ok(both.length > 0 && both.length < trips.filter(inKm).length);
  await shown(page, `${both.length} of 400 trips`);
  assert.equal(await page.getByRole('row').count(), both.length + 1);
  assert.deepEqual(await rowsOf(byFare), trips.filter(inKm));
  assert.deepEqual(await rowsOf(byKm), trips.filter(inFare));

  await drag(byKm, 0.1, 0.1);
  await shown(page, `${trips.filter(inFare).length} of 400 trips`);
  assert.deepEqual(errors, []);
});

test('the download has the rows of the current values', async (t) => {
  const { page, errors } = await openRecipe(t, 'A download');
  await slider(page, 'deposit').press('End');
  await slider(page, 'years').press('ArrowLeft');
  await page.getByRole('button', { name: 'savings-2-years.csv' }).waitFor();
  assert.deepEqual(await downloaded(page), {
    name: 'savings-2-years.csv',
    lines: ['year,saved', '1,6000', '2,12000'],
  });
  assert.deepEqual(errors, []);
});

test('the page answers during a slow run, and newer values replace the run', async (t) => {
  const { page, errors } = await openRecipe(t, 'A slow function');
  await shown(page, '2 million throws of 3 dice');
  await page.locator('shao-plot canvas').waitFor();
  await slider(page, 'dice').press('End');
  await slider(page, 'millions').press('End');
  await page.getByRole('button', { name: 'Stop' }).waitFor();
  await page.getByRole('progressbar').waitFor();
  await slider(page, 'millions').press('Home');
  await shown(page, '1 million throws of 20 dice');
  assert.deepEqual(errors, []);
});

test('a control shows or is enabled on its condition, and keeps its value', async (t) => {
  const { page, errors } = await openRecipe(t, 'A conditional control');
  const sides = slider(page, 'Sides');
  const ink = page.locator('shao-color').getByRole('textbox').last();
  const choose = (shape) => page.locator('shao-togs').getByText(shape).click();
  await shown(page, 'A circle');
  assert.deepEqual([await sides.isVisible(), await ink.isEnabled()], [false, false]);

  await choose('polygon');
  await sides.press('ArrowRight');
  await choose('circle');
  await sides.waitFor({ state: 'hidden' });
  await choose('polygon');
  await page.getByRole('checkbox', { name: 'Filled' }).check();
  await ink.fill('#ff0000');
  await ink.press('Enter');
  await shown(page, 'A polygon of 7 sides, filled with #ff0000');
  assert.deepEqual(errors, []);
});
