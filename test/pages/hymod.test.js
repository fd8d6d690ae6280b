import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { legendOf } from './support/legend.js';
import { violations } from './support/violations.js';

const { open } = await usePages();

const score = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const choose = (page, metric) => page.locator('shao-togs label', { hasText: metric }).click();

// The expected numbers come from a separate implementation of the model, in Python.
test('the scores and the flows are those of the model', async (t) => {
  const { page, errors } = await open(t, '/demo/hymod.html');
  await score(page, 'RMSE 1.118');
  await choose(page, 'NSE');
  await score(page, 'NSE 0.755');
  await choose(page, 'ROCE');
  await score(page, 'ROCE 0.115');
  await page.getByRole('slider', { name: 'number of quick reservoirs' }).press('End');
  await score(page, 'ROCE 0.114');

  const plot = page.locator('shao-plot');
  await plot.getByRole('slider').press('End');
  const simulated = ['Date 2015-12-31', 'Simulated 6.821'];
  assert.deepEqual(await legendOf(plot), [...simulated, 'Reference (synthetic) 3.004']);
  await page.getByRole('button', { name: 'Show the reference flow' }).click();
  assert.deepEqual(await legendOf(plot), simulated);
  assert.deepEqual(errors, []);
});

test('the sliders have the usual ranges, and can reach a perfect fit', async (t) => {
  const { page } = await open(t, '/demo/hymod.html');
  await score(page, 'RMSE 1.118');
  const ranges = await page.$$eval('shao-fs, shao-is', (sliders) =>
    sliders.map(({ name, min, max }) => `${name} ${min} ${max}`).join(', '),
  );
  assert.equal(ranges, 'cmax 10 2000, b 0 7, alpha 0 1, kq 0.15 1, ks 0 0.15, n 2 7');
  for (const [name, value] of Object.entries({
    cmax: 350,
    b: 0.8,
    alpha: 0.65,
    kq: 0.55,
    ks: 0.03,
  })) {
    const readout = page.locator(`[name=${name}] [part~=readout]`);
    await readout.fill(String(value));
    await readout.press('Enter');
  }
  await score(page, 'RMSE 0.000');
});

for (const colorScheme of ['light', 'dark']) {
  test(`it passes axe when ${colorScheme}`, async (t) => {
    const { page } = await open(t, '/demo/hymod.html', { colorScheme });
    await score(page, 'RMSE 1.118');
    await page.waitForSelector('canvas');
    assert.deepEqual(await violations(page), []);
  });
}
