import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { violations } from './support/violations.js';

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };

const pageOf = (body, head = '') => `<!doctype html><html lang="en"><title>App</title>
  <meta name="viewport" content="width=device-width">${head}
  <script type="module" src="/dist/cdn/shaolin.js"></script><body>${body}`;

const SHELL = `<shao-dashboard><shao-template>
  <shao-is slot="sidebar" description="Days"></shao-is><p>Body</p>
</shao-template></shao-dashboard>`;

const { open, server } = await usePages({
  headers: { 'content-security-policy': "default-src 'self'; img-src 'self' data:" },
  routes: {
    '/shell.html': pageOf(SHELL),
    '/styled.html': pageOf(SHELL, '<link rel="stylesheet" href="/own.css">'),
    '/own.css': '@layer base { html { font-family: monospace } body { margin: 20px } }',
    '/article.html': pageOf(`<p>Before</p>${SHELL}`),
    '/inline.html': pageOf(
      '<shao-template><template><style>h1 { color: rgb(1, 2, 3) }</style><h1>A</h1></template></shao-template>',
    ),
    '/empty.html': pageOf('<shao-template></shao-template>'),
    '/grid.html': pageOf(
      '<shao-template src="/parts/grid.html"><p slot="A">a</p><p slot="B">b</p></shao-template>',
    ),
    '/parts/grid.html': `<link rel="stylesheet" href="../node_modules/bootstrap/dist/css/bootstrap.css">
      <style>h1 { color: rgb(1, 2, 3) }</style><h1>Grid</h1>
      <div class="container"><div class="row">
        <div class="col-sm"><slot name="A"></slot></div><div class="col-sm"><slot name="B"></slot></div>
      </div></div>`,
  },
});

async function openShell(t, path, options) {
  const opened = await open(t, path, options);
  await opened.page.locator('h1').waitFor();
  return opened;
}

const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);

const isFocused = (locator) => locator.evaluate((element) => element.matches(':focus'));

const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });

test('with no stylesheet, the shell fills the window', async (t) => {
  const { page, errors } = await openShell(t, '/shell.html');
  assert.equal(await page.textContent('h1'), 'App');
  assert.deepEqual(await page.locator('shao-template').boundingBox(), {
    x: 0,
    y: 0,
    ...page.viewportSize(),
  });
  assert.deepEqual(await overflow(page), [0, 0]);
  assert.match(await styleOf(page, 'p', 'fontFamily'), /system-ui/);
  assert.deepEqual(errors, []);
  await page.evaluate(() => document.querySelector('shao-template').remove());
  assert.equal(await styleOf(page, 'body', 'margin'), '8px');
});

test('it leaves alone a page with styles or content of its own', async (t) => {
  const styled = (await openShell(t, '/styled.html')).page;
  assert.equal(await styleOf(styled, 'p', 'fontFamily'), 'monospace');
  assert.equal(await styleOf(styled, 'body', 'margin'), '20px');
  const article = (await openShell(t, '/article.html')).page;
  assert.equal(await styleOf(article, 'body', 'margin'), '8px');
});

test('on a phone the sidebar folds away, and opens by touch and by keyboard', async (t) => {
  const { page } = await openShell(t, '/shell.html', PHONE);
  const toggle = page.getByRole('button', { name: 'Sidebar' });
  const slider = page.getByRole('slider');
  assert.equal(await slider.isVisible(), false);
  assert.deepEqual(await page.evaluate(() => document.querySelector('shao-dashboard').kwargs), {
    days: 0,
  });

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.equal(await toggle.getAttribute('aria-expanded'), 'true');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  assert.ok(await isFocused(slider));
  assert.deepEqual(await violations(page), []);
  assert.deepEqual(await overflow(page), [0, 0]);
  await page.keyboard.press('Escape');
  assert.deepEqual([await slider.isVisible(), await isFocused(toggle)], [false, true]);

  await toggle.tap();
  assert.equal(await slider.isVisible(), true);
  await toggle.tap();
  await page.setViewportSize({ width: 1000, height: 700 });
  assert.deepEqual([await slider.isVisible(), await toggle.isVisible()], [true, false]);
});

test('the switch changes the scheme, remembers it, and goes back to the system’s', async (t) => {
  const { page } = await openShell(t, '/shell.html', { colorScheme: 'light' });
  const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(21, 23, 28)'];
  const paper = () => styleOf(page, 'shao-template', 'backgroundColor');
  const toggle = (checked) => page.getByRole('switch', { name: 'Dark theme', checked });
  assert.equal(await paper(), LIGHT);
  await toggle(false).press('Space');
  assert.deepEqual([await paper(), await styleOf(page, 'html', 'colorScheme')], [DARK, 'dark']);
  await page.reload();
  await toggle(true).waitFor();
  assert.equal(await paper(), DARK);
  await toggle(true).click();
  assert.equal(await paper(), LIGHT);
  await page.emulateMedia({ colorScheme: 'dark' });
  await toggle(true).waitFor();
  assert.equal(await paper(), DARK);
});

test('Bootstrap’s columns stack on a phone, and a template’s styles need no unsafe-inline', async (t) => {
  const { page, errors } = await openShell(t, '/grid.html');
  await page.evaluate(() => document.querySelector('shao-template').updateComplete);
  const sameLine = () =>
    page.evaluate(() => {
      const [a, b] = document.querySelectorAll('p');
      return a.getBoundingClientRect().top === b.getBoundingClientRect().top;
    });
  assert.equal(await sameLine(), true);
  await page.setViewportSize(PHONE.viewport);
  assert.equal(await sameLine(), false);
  assert.equal(await styleOf(page, 'h1', 'color'), 'rgb(1, 2, 3)');
  assert.deepEqual(errors, []);
});

test('an inline template’s styles need no unsafe-inline', async (t) => {
  const { page, errors } = await openShell(t, '/inline.html');
  assert.equal(await styleOf(page, 'h1', 'color'), 'rgb(1, 2, 3)');
  assert.deepEqual(errors, []);
});

test('a slow file does not replace one asked for later', async (t) => {
  const { page } = await openShell(t, '/empty.html');
  let answer;
  const asked = new Promise((resolve) => {
    server.routes['/slow.html'] = () => new Promise((reply) => resolve((answer = reply)));
  });
  server.routes['/quick.html'] = '<h1>Quick</h1>';
  const load = (src) =>
    page.evaluate((src) => void (document.querySelector('shao-template').src = src), src);
  await load('/slow.html');
  await page.evaluate(
    () => void (window.slow = document.querySelector('shao-template').updateComplete),
  );
  await asked;
  await load('/quick.html');
  await page.getByText('Quick').waitFor();
  answer('<h1>Slow</h1>');
  await page.evaluate(() => window.slow);
  assert.equal(await page.textContent('h1'), 'Quick');
});

for (const [name, options] of Object.entries({
  light: {},
  dark: { colorScheme: 'dark' },
  phone: PHONE,
})) {
  test(`the demo is live and passes axe: ${name}`, async (t) => {
    const { page, errors } = await openShell(t, '/demo/template.html', options);
    await page.getByText('B · 5 against 4').waitFor();
    if (options === PHONE) await page.getByRole('button', { name: 'Sidebar' }).tap();
    await page.getByRole('slider', { name: 'Frequency' }).press('ArrowRight');
    await page.getByText('B · 6 against 4').waitFor();
    await page.getByText('in 2.01 s').waitFor();
    await page.evaluate(() => document.querySelector('#custom').updateComplete);
    assert.equal(await page.locator('#custom svg:visible').count(), 2);
    assert.deepEqual(await violations(page), []);
    assert.equal((await overflow(page))[0], 0);
    assert.deepEqual(errors, []);
  });
}
