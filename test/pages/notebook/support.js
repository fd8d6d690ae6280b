import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { launchBrowser, openPage } from '../../support/browser.js';

const PATIENCE = 60_000;

/**
 * A page for a host, both of which last until the test file ends. Requests for other machines are
 * refused, and fail the test unless they match `hostsOwn`.
 */
export async function openHost(starting, hostsOwn) {
  const host = await starting;
  after(host.stop);
  // No name resolves, which also holds for the requests that Playwright does not see.
  const browser = await launchBrowser({
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  after(() => browser.close());
  const { page } = await openPage(browser, undefined, { viewport: { width: 1100, height: 1400 } });
  page.setDefaultTimeout(PATIENCE);
  const outside = [];
  const note = (request) => {
    const { hostname, href } = new URL(request.url());
    if (hostname && hostname !== '127.0.0.1' && !hostsOwn?.test(href)) outside.push(href);
  };
  page.on('request', note).on('websocket', note);
  const errors = [];
  // The hosts have errors of their own. Our module is loaded from a blob, or by marimo as a file.
  page.on('pageerror', ({ stack }) => /blob:|@file/.test(stack) && errors.push(stack));
  afterEach(() => {
    assert.deepEqual(outside.splice(0), []);
    assert.deepEqual(errors.splice(0), []);
  });
  await page.goto(host.url, { waitUntil: 'commit' });
  return page;
}

/** Waits until `read` gives the value, or text that the pattern matches. */
export async function eventually(read, expected) {
  const isPattern = expected instanceof RegExp;
  const fits = (value) => (isPattern ? expected.test(value) : isDeepStrictEqual(value, expected));
  const deadline = Date.now() + PATIENCE;
  let value;
  while (!fits((value = await read())) && Date.now() < deadline) await sleep(50);
  if (isPattern) assert.match(value, expected);
  else assert.deepEqual(value, expected);
}

/** Waits for the text of the result, or of the error, in the first output under `place`. */
export const shows = (place, expected) =>
  eventually(
    () =>
      place
        .locator('shao-output')
        .first()
        .evaluate(
          (output) => output.error || [...output.children].map((it) => it.textContent).join('\n'),
        ),
    expected,
  );

export const slider = (place, name) => place.getByRole('slider', { name, exact: true });

/** Drags from one end of a slider to the other. */
export async function drag(slider, steps) {
  const { mouse } = slider.page();
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  await mouse.move(x + 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + width + 10, y + height / 2, { steps });
  await mouse.up();
}

/** The scheme that the first dashboard under `place` is drawn in. */
export const schemeOf = (place) =>
  place
    .locator('shao-dashboard')
    .first()
    .evaluate((dashboard) => getComputedStyle(dashboard).colorScheme);

/** Types `text` in a box, then presses the hosts' shortcuts on a slider, which ends two steps up. */
export async function pressShortcuts(box, text, slider) {
  const { keyboard } = box.page();
  await box.click();
  await keyboard.type(text);
  await slider.focus();
  for (const key of [...'abxddm', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowUp']) {
    await keyboard.press(key);
  }
}

export const progressIn = (place) => place.getByRole('progressbar', { name: 'Progress' });
