import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { usePages } from '../../support/page.js';

const { open } = await usePages({
  headers: { 'content-security-policy': "default-src 'self'; img-src data:" },
});

/** The computed styles that the changes below touch, for each component's box and target. */
const stylesOf = (locator) =>
  locator.evaluate(({ components }) => {
    const read = (element) => {
      const { padding, justifyContent, width, border } = getComputedStyle(element);
      return { padding, justifyContent, width, border };
    };
    return Object.fromEntries(
      Object.entries(components).map(([name, { widget, target }]) => [
        name,
        { box: read(widget), target: read(target) },
      ]),
    );
  });

function drive(manager) {
  const press = (name) => manager.getByRole('radio', { name, exact: true }).check();
  const select = (name, option) => manager.getByLabel(name, { exact: true }).selectOption(option);
  async function type(name, text) {
    const field = manager.getByLabel(name, { exact: true });
    await field.fill(text);
    await field.press('Enter');
  }
  return { press, select, type };
}

test('five changes made in the manager are saved, and load into a second dashboard', async (t) => {
  const { page, errors } = await open(t, '/demo/styling.html');
  const manager = page.locator('shao-state-manager');
  const { press, select, type } = drive(manager);

  await press('Box');
  const paddings = {
    array_scaler: '0.5',
    scale_slider: '0.5',
    main_row: '0.5',
    dd_sel: '0.25',
    scale_chk: '0.25',
  };
  for (const [component, amount] of Object.entries(paddings)) {
    await select('Component', component);
    await press('em');
    await type('Amount value', amount);
  }
  await select('Trait', 'justify_content');
  await select('Keyword', 'center');

  await manager.getByRole('button', { name: 'Pick' }).click();
  await page.locator('#scaler select').click();
  await press('Target');
  await press('W&H');
  await press('%');
  await manager.getByRole('slider').press('End');

  await select('Component', 'array_scaler');
  await press('em');
  await type('Amount value', '22');
  await press('Other');
  await select('Trait', 'border');
  await type('Value', 'blue solid 0.1em');

  const first = await stylesOf(page.locator('#scaler'));
  assert.deepEqual(
    Object.values(first).map(({ box }) => box.padding),
    ['7.5px', '7.5px', '7.5px', '3.75px', '3.75px'],
  );
  assert.equal(first.scale_chk.box.justifyContent, 'center');
  assert.equal(first.array_scaler.target.width, '330px');
  assert.equal(first.array_scaler.target.border, '1px solid rgb(0, 0, 255)');
  assert.equal(await page.locator('#scaler select').evaluate(({ style }) => style.width), '100%');
  assert.match(await page.textContent('#state'), /target border: 0.1em solid blue/);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    manager.getByRole('button', { name: 'Save' }).click(),
  ]);
  assert.equal(download.suggestedFilename(), 'array_scaler.json');

  const second = await open(t, '/demo/styling.html');
  const dashboard = second.page.locator('#scaler');
  assert.notDeepEqual(await stylesOf(dashboard), first);
  const [chooser] = await Promise.all([
    second.page.waitForEvent('filechooser'),
    second.page.getByRole('button', { name: 'Load' }).click(),
  ]);
  await chooser.setFiles(await download.path());
  await second.page.getByText(/^Loaded/).waitFor();
  assert.deepEqual(await stylesOf(dashboard), first);
  assert.deepEqual([...errors, ...second.errors], []);
});

test('A, B and C look alike, and B and C move together', async (t) => {
  const { page, errors } = await open(t, '/demo/styling.html');
  const copies = page.locator('#copies shao-dashboard shao-dashboard');
  await copies.nth(1).getByLabel('Apply').selectOption('three');
  assert.deepEqual(await copies.evaluateAll((all) => all.map(({ kwargs }) => kwargs.dd_sel)), [
    'one',
    'three',
    'three',
  ]);
  // The row shares out its width to within a fraction of a pixel.
  const rounded = (styles) => JSON.stringify(styles).replace(/(\d{2,})\.\d+px/g, '$1px');
  const [a, b, c] = (await Promise.all((await copies.all()).map(stylesOf))).map(rounded);
  assert.match(a, /"width":"330px","border":"1px solid/);
  assert.deepEqual([b, c], [a, a]);
  assert.deepEqual(errors, []);
});

for (const colorScheme of ['light', 'dark']) {
  test(`each editor passes axe in ${colorScheme}`, async (t) => {
    const { page } = await open(t, '/demo/styling.html', { colorScheme });
    const { press, select, type } = drive(page.locator('shao-state-manager'));
    await page.evaluate(axe.source);
    async function check() {
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
    }
    await type('Value', 'wrong');
    await check();
    await press('Other');
    await check();
    await press('Widget');
    await select('Trait', 'visible');
    await check();
  });
}
