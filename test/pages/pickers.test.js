// What the element tests cannot set up: a time zone, a touch screen and an input method.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith, scripted } from './support/script-page.js';

const { open, server } = await usePages();

async function show(t, word, options) {
  server.routes['/picker.html'] = pageWith(scripted(`${word}&N=a`));
  const { page } = await open(t, '/picker.html', { locale: 'en-US', ...options });
  const widget = page.locator('[part=a]');
  const input = widget.locator('input');
  await input.waitFor();
  const saved = () => page.evaluate(() => document.getElementById('d').state.components.a.value);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return { page, widget, input, saved, press };
}

const NEW_YORK = { timezoneId: 'America/New_York' };
const TO_HOUR = Array(3).fill('ArrowRight');

test('a moment shows in local time, and is saved in UTC', async (t) => {
  const { input, saved } = await show(t, 'date_time$val=2024-03-05T00:00Z', NEW_YORK);
  assert.equal(await input.inputValue(), '2024-03-04T19:00');
  assert.equal(await saved(), '2024-03-05T00:00:00.000Z');
});

test('keys pass through the hour that the clocks skip, but it is never taken', async (t) => {
  const { widget, input, saved, press } = await show(t, 'date_time$val=2024-03-10T03:30', NEW_YORK);
  await input.focus();
  await press(...TO_HOUR, 'ArrowDown', 'Enter');
  assert.match(await widget.locator('#problem').textContent(), /clocks skip/);
  assert.equal(await saved(), '2024-03-10T07:30:00.000Z');
  await press('ArrowDown');
  assert.equal(await saved(), '2024-03-10T06:30:00.000Z');
  assert.equal(await widget.locator('#problem').count(), 0);
});

test('an edit in a repeated hour stays in it, and a button changes to the other', async (t) => {
  const { widget, input, saved, press } = await show(
    t,
    'date_time$val=2024-11-03T06:30Z',
    NEW_YORK,
  );
  const zone = widget.locator('[part=zone]');
  await input.focus();
  await press(...TO_HOUR, 'ArrowRight', 'ArrowUp');
  assert.deepEqual([await saved(), await zone.innerText()], ['2024-11-03T06:31:00.000Z', 'EST']);
  await zone.click();
  assert.deepEqual([await saved(), await zone.innerText()], ['2024-11-03T05:31:00.000Z', 'EDT']);
  await input.fill('2024-11-03T02:00');
  assert.deepEqual([await saved(), await zone.count()], ['2024-11-03T07:00:00.000Z', 0]);
});

test('an input method searches as it composes, and its Enter chooses nothing', async (t) => {
  const { page, widget, input, saved, press } = await show(t, "combo_box$o=['大阪','東京','京都']");
  const devtools = await page.context().newCDPSession(page);
  await input.focus();
  await devtools.send('Input.imeSetComposition', {
    text: '京',
    selectionStart: 1,
    selectionEnd: 1,
  });
  assert.deepEqual(await widget.locator('[role=option]').allInnerTexts(), ['京都', '東京']);
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await devtools.send('Input.insertText', { text: '京' });
  assert.deepEqual([await saved(), await input.inputValue()], ['大阪', '京']);
  await press('Enter');
  assert.equal(await saved(), '京都');
});

test('on a phone the list fits, a swipe scrolls it and a tap chooses', async (t) => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const options = JSON.stringify(Array.from({ length: 99 }, (_, index) => index));
  const { page, widget, input, saved } = await show(
    t,
    `combo_box$d=A&multiple=1&o=${options}`,
    phone,
  );
  await input.tap();
  const { x, y, width, height } = await widget.locator('[part=list]').boundingBox();
  assert.ok(x >= 0 && x + width <= (await page.evaluate(() => innerWidth)));
  await widget.locator('#option-2').tap();
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: x + 50, y: y + height - 20 });
  for (const up of [60, 120, 180]) await touch('touchMove', { x: x + 50, y: y + height - up });
  // A finger that rests before it lifts starts no fling, which the next tap would only stop.
  await page.waitForTimeout(300);
  await touch('touchEnd');
  await page.waitForFunction(
    (list) => list.scrollTop > 0,
    await widget.locator('#listbox').elementHandle(),
  );
  assert.deepEqual(await saved(), [2]);
  await widget.locator('[part=chip] button').tap();
  assert.deepEqual(await saved(), []);
});
