// What only a whole page can show: fingers, input methods, file dialogs and the Back button.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { kwargsOf, pageWith, scripted } from './support/script-page.js';

const { open, server } = await usePages({ routes: { '/away.html': '<title>Away</title>' } });

async function openBody(t, body, options) {
  const path = `/${Object.keys(server.routes).length}.html`;
  // Not kept whole in memory, so that going back has to restore its fields.
  server.routes[path] = { body: pageWith(body), headers: { 'cache-control': 'no-store' } };
  const { page, errors } = await open(t, path, options);
  t.after(() => assert.deepEqual(errors, []));
  return { page, devtools: await page.context().newCDPSession(page) };
}

async function swipe(devtools, [x, y], [toX, toY], wobble = 0) {
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  if (wobble) await touch('touchMove', { x: x + wobble, y });
  for (let step = 1; step <= 8; step++) {
    await touch('touchMove', { x: x + ((toX - x) * step) / 8, y: y + ((toY - y) * step) / 8 });
  }
  await touch('touchEnd');
}

async function pointsOn(page) {
  const { x, y, width, height } = await page.locator('[type=range]').first().boundingBox();
  return (fraction) => [x + 8 + (width - 16) * fraction, y + height / 2];
}

const phone = { hasTouch: true, isMobile: true, viewport: { width: 400, height: 600 } };

for (const [script, expected] of [
  ['(0,10,1,2)$N=a', 7],
  ['(0,10,1,(2,9))$N=a', [7, 9]],
  ['(0,10,1,(2,2))$N=a', [2, 7]],
]) {
  test(`a finger drags ${script}`, async (t) => {
    const { page, devtools } = await openBody(t, scripted(script), phone);
    const changed = page.evaluate(
      () => new Promise((done) => addEventListener('change', () => done())),
    );
    const at = await pointsOn(page);
    await swipe(devtools, at(0.2), at(0.7));
    await changed;
    assert.deepEqual(await kwargsOf(page), { a: expected });
  });
}

test('a finger drags the point of a pad upwards, and the page does not scroll', async (t) => {
  const body = `${scripted('xy_pad$N=a&step=0.5')}<div style="height: 3000px"></div>`;
  const { page, devtools } = await openBody(t, body, phone);
  const { x, y, width, height } = await page.locator('[part=pad]').boundingBox();
  await page.evaluate(() => {
    window.changes = 0;
    addEventListener('change', () => window.changes++);
  });
  await swipe(devtools, [x + width / 2, y + height - 9], [x + 9, y + 9]);
  await page.waitForFunction(() => window.changes);
  assert.deepEqual(await kwargsOf(page), { a: { x: -1, y: 1 } });
  assert.deepEqual(await page.evaluate(() => [window.changes, scrollY]), [1, 0]);
});

for (const [script, start, tapped] of [
  ['(0,10,1,2)$N=a', 2, 5],
  ['(0,10,1,2)$N=a&cu=False', 2, 5],
  ['fls$N=a', 1, 100],
  ['selslider$N=a&o=[1,2,3]', 1, 2],
  ['(0,10,1,(2,9))$N=a', [2, 9], [5, 9]],
]) {
  test(`a finger that scrolls the page from ${script} leaves it, and a tap sets it`, async (t) => {
    const body = `<div style="padding: 300px 0 2000px">${scripted(script)}</div>`;
    const { page, devtools } = await openBody(t, body, phone);
    await page.evaluate(() => {
      window.heard = [];
      addEventListener('scrollend', () => (window.scrolled = true));
      for (const type of ['shao-change', 'input', 'change']) {
        addEventListener(type, () => window.heard.push(type));
      }
    });
    const heard = () => page.evaluate(() => window.heard);
    const [x, y] = (await pointsOn(page))(0.51);
    const thumb = page.locator('[type=range]').first();
    const before = await thumb.inputValue();
    await swipe(devtools, [x, y], [x + 4, y - 200], 2);
    await page.waitForFunction(() => window.scrolled);
    assert.deepEqual(
      [await kwargsOf(page), await thumb.inputValue(), await heard()],
      [{ a: start }, before, []],
    );

    await page.evaluate(() => scrollTo(0, 0));
    await page.touchscreen.tap(x, y);
    await page.waitForFunction(() => window.heard.includes('change'));
    assert.deepEqual(
      [await kwargsOf(page), await heard()],
      [{ a: tapped }, ['shao-change', 'input', 'change']],
    );
  });
}

/** Chromium drops a key that comes while its picker is still loading, so Escape may need repeating. */
async function closePicker(page, control) {
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press('Escape');
    await page.waitForTimeout(250);
    if ((await page.locator(`${control}:open`).count()) === 0) return;
  }
  assert.fail(`Escape does not close the picker of ${control}`);
}

for (const [script, control, fromCode, shown] of [
  ['dd$N=a&o=[1,2,3]', 'select', 3, '1'],
  ['color$N=a', '[type=color]', '#ff0000', '#000000'],
  ['date$N=a&val=2020-01-01', '[type=date]', '2021-02-02', '2020-01-01'],
]) {
  test(`a value from code waits until the picker of ${script} closes`, async (t) => {
    const { page } = await openBody(t, scripted(script));
    const field = page.locator(control);
    await field.focus();
    await field.evaluate((element) => element.showPicker());
    await page.locator(`${control}:open`).waitFor();
    await page.evaluate((a) => (document.getElementById('d').kwargs = { a }), fromCode);
    assert.equal(await field.inputValue(), shown);
    await closePicker(page, control);
    await page.waitForFunction(
      ([element, text]) => element.value === text,
      [await field.elementHandle(), String(fromCode)],
    );
  });
}

for (const [script, fromCode, draft, final, expected] of [
  ['text$N=a', 'other', 'にほ', '日本', '日本'],
  ['textarea$N=a&cu=False', 'other', 'にほ', '日本', '日本'],
  ['ft$N=a', 5, '１', '１２', 12],
  ['fs$N=a', 5, '１', '１２', 12],
]) {
  test(`an update from code does not break a composition in ${script}`, async (t) => {
    const { page, devtools } = await openBody(t, scripted(script));
    const field = page.locator('input:not([type]), textarea');
    await field.focus();
    await field.selectText();
    await devtools.send('Input.imeSetComposition', {
      text: draft,
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.evaluate((a) => (document.getElementById('d').kwargs = { a }), fromCode);
    assert.equal(await field.inputValue(), draft);
    await devtools.send('Input.insertText', { text: final });
    await field.blur();
    assert.deepEqual(await kwargsOf(page), { a: expected });
  });
}

test('files come from the dialog, which the keyboard opens', async (t) => {
  const { page } = await openBody(t, scripted('file$N=a'));
  const opening = page.waitForEvent('filechooser');
  await page.locator('input').press('Space');
  await (
    await opening
  ).setFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('1,2') });
  assert.equal(await page.evaluate(() => document.getElementById('d').kwargs.a[0].text()), '1,2');
});

const TAGS = `<shao-dashboard id="d"><shao-is name="a"></shao-is><shao-text name="b"></shao-text>
  <shao-checkbox name="c"></shao-checkbox><shao-is name="untouched" value="3"></shao-is></shao-dashboard>`;

for (const [kind, body] of [
  ['child tags', TAGS],
  ['a script', scripted('is$N=a\ntext$N=b\ncheckbox$N=c\nis$N=untouched&val=3')],
]) {
  test(`going back restores what the user set in ${kind}`, async (t) => {
    const { page } = await openBody(t, `<form>${body}</form>`);
    await page.locator('[type=range]').first().press('PageUp');
    await page.locator('shao-text input').pressSequentially('hi');
    await page.locator('[type=checkbox]').click();
    await page.evaluate(() => (window.stayed = true));
    await page.goto(server.url('/away.html'));
    await page.goBack();
    await page.waitForFunction(() => document.getElementById('d').kwargs?.c);
    assert.deepEqual(await kwargsOf(page), { a: 10, b: 'hi', c: true, untouched: 3 });
    assert.equal(await page.evaluate(() => window.stayed), undefined);
  });
}
