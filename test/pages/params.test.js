import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { violations } from './support/violations.js';

const CLASSIC = '<script src="/dist/cdn/shaolin.global.js"></script>';
const TAGS = '<shao-params></shao-params><shao-output></shao-output>';

const { open } = await usePages({
  headers: { 'content-security-policy': "default-src 'self'; img-src 'self' data:" },
  routes: {
    '/module.html': '<script type="module" src="/dist/cdn/shaolin.js"></script><body>',
    '/sibling.html': TAGS,
    '/classic.html': CLASSIC + TAGS,
    '/twice.html': CLASSIC + CLASSIC + TAGS,
  },
});

test('shaolin.js loads the editor on first use, and no sooner', async (t) => {
  const { page, errors } = await open(t, '/module.html');
  await page.waitForFunction(() => customElements.get('shao-fs'));
  assert.equal(await page.evaluate(() => !!customElements.get('shao-params')), false);
  await page.evaluate((tags) => (document.body.innerHTML = tags), TAGS);
  await page.locator('shao-params:defined').waitFor({ state: 'attached' });
  assert.deepEqual(errors, []);
});

for (const name of ['sibling', 'classic', 'twice']) {
  test(`a model, its editor and its view are linked: ${name}`, async (t) => {
    const { page, errors } = await open(t, `/${name}.html`);
    await page.evaluate(async () => {
      document.querySelector('shao-params').heading = 'Set early';
      const { Parameterized, param } = window.Shaolin ?? (await import('/dist/cdn/params.js'));
      const model = new (Parameterized.with({ size: param.integer({ bounds: [0, 9] }) }))();
      document.querySelector('shao-params').object = model;
      document.querySelector('shao-output').view = () => `Size is ${model.size}`;
    });
    await page.getByRole('group', { name: 'Set early' }).getByRole('slider').press('End');
    await page.getByText('Size is 9').waitFor();
    assert.deepEqual(errors, []);
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`the shapes demo follows its controls and passes axe: ${colorScheme}`, async (t) => {
    const { page, errors } = await open(t, '/demo/shapes.html', { colorScheme });
    const slider = (name) => page.getByRole('slider', { name });
    const polygon = page.locator('polygon');
    const corners = async () => (await polygon.getAttribute('points')).split(' ').length;
    assert.equal(await corners(), 3);
    await slider('Sides').press('End');
    await slider('Line width').press('End');
    await slider('Radius').press('Home');
    await page.getByText('NGon (radius=0.0)').waitFor();
    assert.deepEqual([await corners(), await polygon.getAttribute('stroke-width')], [10, '10']);
    assert.deepEqual(await violations(page), []);

    await page.getByRole('combobox', { name: 'Shape' }).selectOption('Circle');
    await page.getByText('Circle (radius=1.0)').waitFor();
    assert.deepEqual([await corners(), await polygon.getAttribute('stroke-width')], [100, '2']);
    assert.equal(await slider('Sides').count(), 0);
    assert.deepEqual(errors, []);
  });
}
