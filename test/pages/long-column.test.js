// A long column skips the layout of what is off screen, and nobody should be able to tell.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { ACCENT, colorAt } from './support/pixels.js';
import { pageWith, scripted } from './support/script-page.js';

const COUNT = 300;
const each = (make) => Array.from({ length: COUNT }, (_, index) => make(index)).join('\n');

const { open } = await usePages({
  routes: {
    '/script.html': pageWith(scripted(each((index) => `fs$d=Slider ${index}`))),
    '/tags.html': pageWith(
      `<shao-col>${each((index) => `<shao-fs description="Slider ${index}"></shao-fs>`)}</shao-col>`,
    ),
  },
});

const settled = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
const heightOf = (page) => page.evaluate(() => document.documentElement.scrollHeight);
const isSkipped = (locator) =>
  locator.evaluate((element) => !element.checkVisibility({ contentVisibilityAuto: true }));

for (const path of ['/script.html', '/tags.html']) {
  async function column(t) {
    const { page } = await open(t, path, { viewport: { width: 500, height: 400 } });
    await settled(page);
    const thumb = (index) => page.locator(`input[aria-label="Slider ${index}"]`);
    assert.equal(await isSkipped(thumb(250)), true);
    return { page, thumb };
  }

  test(`${path}: Tab goes through it, and the labels stay in line`, async (t) => {
    const { page, thumb } = await column(t);
    await thumb(199).focus();
    for (let press = 0; press < 42; press++) await page.keyboard.press('Tab');
    assert.equal(await thumb(220).evaluate((element) => element.matches(':focus')), true);
    const [far, near, first] = await Promise.all(
      [220, 219, 0].map((index) => thumb(index).boundingBox()),
    );
    assert.deepEqual([far.x, far.width], [first.x, first.width]);
    assert.equal(far.y - near.y, (await thumb(1).boundingBox()).y - first.y);
  });

  test(`${path}: the page keeps its height as it scrolls`, async (t) => {
    const { page } = await column(t);
    const height = await heightOf(page);
    for (const share of [0.3, 0.6, 1]) {
      await page.evaluate((top) => scrollTo(0, top), height * share);
      await settled(page);
      assert.equal(await heightOf(page), height);
    }
  });

  test(`${path}: a search of the page finds a far label`, async (t) => {
    const { page, thumb } = await column(t);
    await page.evaluate(() => (location.hash = ':~:text=Slider%20250'));
    await page.waitForFunction(() => scrollY > 0);
    await settled(page);
    assert.equal(await isSkipped(thumb(250)), false);
  });

  test(`${path}: a focus ring is whole`, async (t) => {
    const { page, thumb } = await column(t);
    const ringAt = async (index) => {
      // Without its label the track starts at the edge, where a ring would be cut.
      await thumb(index).evaluate((input) => {
        const { host } = input.getRootNode();
        Object.assign(host, { ariaLabel: host.description, description: '' });
      });
      await thumb(index).focus();
      await settled(page);
      const { x, y, width, height } = await thumb(index).boundingBox();
      const middle = y + height / 2;
      const outerEdge = [
        [x - 2, middle],
        [x + width / 2, y - 3],
        [x + width / 2, y + height + 2],
      ];
      return Promise.all(outerEdge.map((point) => colorAt(page, point)));
    };
    // In the middle of a group, then its first and its last.
    for (const index of [5, 100, 119]) assert.deepEqual(await ringAt(index), Array(3).fill(ACCENT));
  });

  test(`${path}: a far slider shows a new value, though nobody scrolls to it`, async (t) => {
    const { page, thumb } = await column(t);
    await thumb(250).evaluate((input) => (input.getRootNode().host.value = 42));
    await page.locator('input[aria-valuetext="42.0"]').waitFor({ state: 'attached' });
    const atOnce = await thumb(251).evaluate(
      (input) => Object.assign(input.getRootNode().host, { value: 7 }).target.value,
    );
    assert.deepEqual([atOnce, await isSkipped(thumb(250))], ['7', true]);
  });

  test(`${path}: all of it is printed`, async (t) => {
    const { page, thumb } = await column(t);
    await page.emulateMedia({ media: 'print' });
    await settled(page);
    assert.equal(await isSkipped(thumb(250)), false);
  });
}

test('a far slider that never stops changing is drawn meanwhile, and at the end', async (t) => {
  const { page } = await open(t, '/script.html', { viewport: { width: 500, height: 400 } });
  const thumb = await page.locator('input[aria-label="Slider 250"]').elementHandle();
  await settled(page);
  const { last, changes } = await thumb.evaluate(async (input) => {
    const { host } = input.getRootNode();
    let changes = 0;
    while (input.value === '0') {
      host.value = 1 + (++changes % 99);
      await new Promise((resolve) => setTimeout(resolve));
    }
    host.value = 100;
    await host.updateComplete;
    return { last: input.value, changes };
  });
  assert.equal(last, '100');
  assert.ok(changes > 1, 'it was drawn for each change');
});

test('a focused row shows a new value at once, though it is out of view', async (t) => {
  const { page } = await open(t, '/script.html', { viewport: { width: 500, height: 400 } });
  const thumb = page.locator('input[aria-label="Slider 25"]');
  await settled(page);
  const shownAtOnce = (value) =>
    thumb.evaluate(async (input, value) => {
      input.getRootNode().host.value = value;
      await new Promise((resolve) => setTimeout(resolve));
      return input.value;
    }, value);
  assert.deepEqual([await isSkipped(thumb), await shownAtOnce(7)], [false, '0']);
  await thumb.evaluate((input) => input.focus({ preventScroll: true }));
  assert.deepEqual([await thumb.inputValue(), await shownAtOnce(8)], ['7', '8']);
});
