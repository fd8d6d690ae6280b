import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { violations } from './support/violations.js';

const { open } = await usePages();

const count = (page, text) => page.getByText(`Outliers in ${text}`, { exact: true }).waitFor();

// The expected counts come from a separate implementation, in Python.
test('the widgets of interact drive its plot', async (t) => {
  const { page, errors } = await open(t, '/demo/outliers.html');
  const controls = page.locator('#controls');
  await count(page, 'temp_max: 57');
  await controls.getByRole('slider', { name: 'window' }).press('End');
  await count(page, 'temp_max: 104');
  await controls.getByRole('combobox').selectOption('temp_min');
  await count(page, 'temp_min: 122');
  await count(page, 'wind: 13');
  assert.deepEqual(errors, []);
});

test('the widgets of bind drive its plot, and the table follows the pointer', async (t) => {
  const { page, errors } = await open(t, '/demo/outliers.html', {
    timezoneId: 'America/Los_Angeles',
    viewport: { width: 2400, height: 1200 },
  });
  const card = page.locator('#bind');
  await count(page, 'wind: 13');
  await card.getByRole('combobox').selectOption('temp_min');
  await card.getByRole('slider', { name: 'Window' }).press('End');
  await count(page, 'temp_min: 64');

  // The middle of the axis is the middle day of 1,461.
  const { x, y, width } = await card.locator('.area').boundingBox();
  await page.mouse.move(x + width / 2, y + 20);
  await card.getByRole('cell', { name: '2013-12-31' }).waitFor();
  const cells = await card.getByRole('cell').allInnerTexts();
  assert.deepEqual(cells, ['2013-12-31', '0.5', '8.3', '5', '1.7', 'rain']);
  assert.deepEqual(errors, []);
});

test('at 360 px it fits, and passes axe', async (t) => {
  const viewport = { width: 360, height: 700 };
  const { page } = await open(t, '/demo/outliers.html', { viewport, colorScheme: 'dark' });
  await count(page, 'wind: 13');
  await page.waitForSelector('.scroller[tabindex]');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual(await violations(page), []);
});
