import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';

const { open } = await usePages();

for (const id of ['scripted', 'tagged']) {
  test(`the ${id} array scaler follows a drag and the keyboard`, async (t) => {
    const { page, errors } = await open(t, '/demo/array-scaler.html');
    const dashboard = page.locator(`#${id}`);
    const shows = (text) => dashboard.locator('shao-output').getByText(text).waitFor();
    await shows('[0, 25, 50, 75, 100]');

    const { x, y, width, height } = await dashboard.locator('shao-fr [role=group]').boundingBox();
    const at = (fraction) => [x + 8 + (width - 16) * fraction, y + height / 2];
    await page.mouse.move(...at(1));
    await page.mouse.down();
    await page.mouse.move(...at(0.4), { steps: 5 });
    await page.mouse.up();
    await shows('[0, 10, 20, 30, 40]');

    // Past the two readouts, to the dropdown.
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
    await shows('[0, 6, 16, 30, 40]');
    for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
    await shows('[1, 4, 9, 16, 21]');

    assert.deepEqual(await dashboard.evaluate(({ name, kwargs }) => [name, kwargs]), [
      'array_scaler',
      { scale_slider: [0, 40], dd_sel: 'two', scale_chk: false },
    ]);
    assert.deepEqual(errors, []);
  });
}
