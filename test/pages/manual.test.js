// The manual as `npm run site` publishes it. docs.test.js runs each of its examples.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { parseHTML } from 'linkedom';
import { listFiles, root } from '../../scripts/lib/project.js';
import { contentsOf } from '../../scripts/site/contents.js';
import { pageFor } from '../../scripts/site/html.js';
import { documents, examplesIn, isRelative } from '../../scripts/site/markdown.js';
import { base, useSite } from './support/site.js';
import { violations } from './support/violations.js';

const { folder, server, open } = await useSite();
const read = (file) => readFileSync(join(root, file), 'utf8');
const manualPages = documents.map(pageFor);
const demos = listFiles('demo', /^demo\/[^/]+\.html$/);
const parsed = new Map(
  [...manualPages, ...demos].map((path) => [
    path,
    parseHTML(readFileSync(join(folder, path), 'utf8')).document,
  ]),
);
const phone = { viewport: { width: 360, height: 740 } };
const desk = { viewport: { width: 1400, height: 800 } };

const targetsIn = (path, selector) =>
  [...parsed.get(path).querySelectorAll(selector)]
    .map((element) => element.getAttribute('href') ?? element.getAttribute('src'))
    .filter(isRelative)
    .map((href) => (href.startsWith('#') ? path + href : posix.join(posix.dirname(path), href)));

function isInSite(target) {
  const [file, anchor] = target.split('#');
  if (file.startsWith('..') || !existsSync(join(folder, file))) return false;
  return !anchor || Boolean(parsed.get(file).getElementById(anchor));
}

test('every link, anchor, picture and frame of the manual is in the site', () => {
  const targets = new Set(manualPages.flatMap((path) => targetsIn(path, '[href], [src]')));
  for (const known of ['index.html#install', 'docs/plots.html#results', 'demo/gallery.html']) {
    assert.ok(targets.has(known), known);
  }
  assert.deepEqual(
    [...targets].filter((target) => !isInSite(target)),
    [],
  );
});

test('every page and demo has the menu of all of them, with itself marked', () => {
  const all = [...parsed.keys()].sort();
  for (const path of all) {
    assert.deepEqual(targetsIn(path, '#site-menu a').sort(), all, path);
    assert.deepEqual(targetsIn(path, '#site-menu [aria-current]'), [path]);
  }
});

test('every runnable block has a lazy frame', () => {
  for (const document of documents) {
    const frames = targetsIn(pageFor(document), '.block iframe[loading=lazy]');
    assert.equal(new Set(frames).size, examplesIn(read(document)).length, document);
  }
});

test("a page that the README's table lacks stops the build", () => {
  const readme = read('README.md').replace(/^.*\[Theming\].*\n/m, '');
  assert.throws(() => contentsOf(readme, read('demo/index.html')), /lacks docs\/theming\.md/);
});

async function openWithoutExamples(t, options) {
  const opened = await open(t, undefined, options);
  await opened.page.route('**/examples/**', (route) => route.fulfill({ status: 204 }));
  return opened;
}

test('every page fits 360 px, and passes axe', async (t) => {
  const { page, errors } = await openWithoutExamples(t, phone);
  // Contrast is the slowest rule, and all pages share their colours. The next test checks them.
  const options = { iframes: false, rules: { 'color-contrast': { enabled: false } } };
  for (const path of manualPages) {
    await page.goto(server.url(base + path));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, path);
    assert.deepEqual([...(await violations(page, options)), ...errors], [], path);
  }
});

test('a wide page passes axe in light and in dark', async (t) => {
  const { page } = await openWithoutExamples(t, desk);
  await page.goto(server.url(`${base}docs/tutorial.html`));
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    assert.deepEqual(await violations(page, { iframes: false }), [], colorScheme);
  }
});

/** Waits until a frame is as tall as its content, and gives that height. */
async function fitted(frame) {
  const content = await (await frame.elementHandle()).contentFrame();
  await content.waitForFunction(() => Math.abs(document.body.offsetHeight - innerHeight) <= 1);
  return (await frame.boundingBox()).height;
}

test('an example is live, and its frame follows its height and the colour scheme', async (t) => {
  const { page, errors } = await open(t, `${base}docs/recipes.html#a-conditional-control`, desk);
  const frame = page.getByTitle('A conditional control');
  const example = frame.contentFrame();
  await example.getByText('A circle', { exact: true }).waitFor();
  const before = await fitted(frame);
  await example.getByText('polygon').click();
  await example.getByText('A polygon of 6 sides').waitFor();
  assert.ok((await fitted(frame)) > before);

  const paper = (locator) =>
    locator.evaluate((element) => getComputedStyle(element).backgroundColor);
  const light = await paper(example.locator('html'));
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await paper(example.locator('html'));
  assert.notEqual(dark, light);
  assert.equal(dark, await paper(page.locator('body')));
  assert.deepEqual(errors, []);
});

test('examples show what they log, and load a named file and the parser', async (t) => {
  const { page, errors } = await open(t, `${base}docs/shaoscript.html#parsing-and-printing`, desk);
  const resultOf = (heading) => page.getByTitle(heading).contentFrame();
  await resultOf('Parsing and printing').getByRole('log').getByText('line_width').waitFor();
  await page.goto(server.url(`${base}docs/recipes.html#a-slow-function`));
  await resultOf('A slow function').getByText('2 million throws of 3 dice').waitFor();
  assert.deepEqual(errors, []);
});

test('Copy takes the code as it is written', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page } = await open(t, base, { permissions });
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const [{ code }] = examplesIn(read('README.md'));
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), code);
});

test('on a phone, keys lead through the menu from a demo to the manual and back', async (t) => {
  const { page, errors } = await open(t, `${base}demo/array-scaler.html`, phone);
  const menu = page.locator('#site-menu');
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  async function tabTo(text) {
    for (let i = 0; i < 60 && (await focused()) !== text; i++) await page.keyboard.press('Tab');
    assert.equal(await focused(), text);
  }
  async function follow(text) {
    await tabTo('Menu');
    await page.keyboard.press('Enter');
    await tabTo(text);
    await page.keyboard.press('Enter');
  }

  assert.equal(await menu.isVisible(), false);
  await tabTo('Menu');
  await page.keyboard.press('Enter');
  await tabTo('Overview');
  assert.deepEqual(await violations(page), []);
  await page.keyboard.press('Escape');
  assert.deepEqual([await menu.isVisible(), await focused()], [false, 'Menu']);

  await follow('TypeScript');
  await page.waitForURL('**/docs/typescript.html');
  await follow('Array scaler');
  await page.waitForURL('**/demo/array-scaler.html');
  assert.deepEqual(errors, []);
});

test('on a wide page the menu is beside the text, and a link skips it', async (t) => {
  const { page } = await open(t, `${base}docs/typescript.html`, desk);
  const [menu, main] = await Promise.all(
    ['#site-menu', 'main'].map((part) => page.locator(part).boundingBox()),
  );
  assert.ok(menu.x + menu.width <= main.x);
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  assert.equal(await page.locator('main :focus').count(), 1);
});
