import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchWebKit } from '../../../scripts/lib/webkit/page.js';
import { startServer } from '../../support/server.js';

/** How long a condition may take to come true. On a busy machine a kernel is slow to start. */
const PATIENCE = 60_000;

/** Repeats `check` until it does not throw. */
async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** What a demo's steps can do. `probe.js` says how a selector reaches into shadow roots. */
function userOf({ evaluate, keyboard, mouse }) {
  function pointIn(selector, share) {
    const element = window.probe.find(selector);
    element?.scrollIntoView({ block: 'center', behavior: 'instant' });
    const { left, top, width, height } = element?.getBoundingClientRect() ?? {};
    if (!width) throw new Error(`${selector} is not on show.`);
    return [Math.round(left + width * share), Math.round(top + height / 2)];
  }
  const locate = (selector, share) => eventually(() => evaluate(pointIn, selector, share));
  const read = (selector, property) =>
    evaluate((s, p) => String(window.probe.find(s)?.[p]), selector, property);

  return {
    type: keyboard.type,
    async press(...keys) {
      for (const key of keys) await keyboard.press(key);
    },
    click: async (selector) => mouse.click(...(await locate(selector, 0.5))),
    /** Drags between two shares of an element's width. */
    async drag(selector, from, to) {
      await mouse.move(...(await locate(selector, from)));
      await mouse.down();
      await mouse.move(...(await locate(selector, to)));
      await mouse.up();
    },
    /** Waits until an element's text, or another of its properties, matches. */
    sees: (selector, pattern, property = 'textContent') =>
      eventually(async () => assert.match(await read(selector, property), pattern)),
  };
}

/**
 * WebKit and a server for `root`, which last until the test file ends. `visit(path, demo, setting)`
 * checks a page against its row of `demos.js`.
 */
export async function useWebKit(root) {
  const page = await launchWebKit();
  after(page.close);
  const routes = { '/probe.js': readFileSync(new URL('probe.js', import.meta.url)) };
  const server = await startServer({ root, routes });
  after(server.close);
  await page.setViewport({ width: 1280, height: 800 });
  const user = userOf(page);

  async function assertSound() {
    await eventually(async () =>
      assert.deepEqual(await page.evaluate(() => window.probe.undefinedTags()), []),
    );
    const errors = await page.evaluate(() => window.probe.errors);
    assert.deepEqual([...errors, ...server.notFound.splice(0)], []);
    assert.equal(await page.evaluate(() => window.probe.overflow()), 0, 'It scrolls sideways');
  }

  async function open(url, { ready }) {
    await page.goto(url);
    await ready(user);
    await assertSound();
  }

  async function visit(path, demo, setting) {
    const html = readFileSync(join(root, path), 'utf8');
    routes[path] = html.replace('<head>', '<head><script src="/probe.js"></script>');

    // The window cannot be as narrow as a phone, so a frame stands in for one.
    routes['/phone.html'] = `<!doctype html><iframe src="${path}" width="360" height="740"></iframe>
      <script>Object.defineProperty(window, 'probe', { get: () => frames[0].probe })</script>`;
    await open(server.url('/phone.html'), demo);

    await open(server.url(path), demo);
    await demo.use(user, setting);
    await assertSound();
  }

  return { server, visit };
}
