import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith, scripted } from './support/script-page.js';
import { violations } from './support/violations.js';

const PANEL = `<main><h1>Page</h1></main><script type="module">
  import { controls, pane } from '/dist/cdn/controls.js';
  window.object = {
    fps: 60, name: 'Knot', count: 3, on: false, side: 'front', day: new Date(0), go() {},
    aLabelThatNeedsTwoLines: 1, span: [1, 2],
    light: { color: '#ff8800', glass: '#ff880080', at: [1, 2, 3, 4], deep: { size: 0.5 } },
    many: Object.fromEntries([...'abcdefghijkl'].map((key) => [key, 1])),
  };
  const spec = Object.fromEntries(Object.keys(object).map((key) => [key, true]));
  Object.assign(spec, { fps: 'value_graph', count: [0, 9, 1], side: ['front', 'back'], span: 'ir$max=9' });
  window.board = controls(object, spec);
  window.panel = pane(board, { title: 'Scene' });
</script>`;

const { open, server } = await usePages({ routes: { '/pane.html': pageWith(PANEL) } });

async function openPane(t, options) {
  const opened = await open(t, '/pane.html', { viewport: { width: 900, height: 900 }, ...options });
  await opened.page.getByRole('spinbutton', { name: 'at w' }).waitFor();
  await opened.page.getByRole('slider', { name: /glass/ }).waitFor();
  return { ...opened, box: () => opened.page.locator('shao-pane').boundingBox() };
}

const heightsOf = (rows) =>
  rows.filter((row) => row.kind !== 'static' && !row.firstChild).map((row) => row.offsetHeight);

for (const scheme of ['dark', 'light']) {
  test(`a pane passes axe when ${scheme}, with its presets and a message`, async (t) => {
    const { page } = await openPane(t);
    await page.evaluate((scheme) => {
      window.panel.style.colorScheme = scheme;
      window.object.name = Symbol();
    }, scheme);
    await page.getByRole('button', { name: 'Presets' }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('is not text').waitFor();
    assert.deepEqual(await violations(page), []);
  });
}

test('its rows are even and low, its controls line up, and its targets are 24 px', async (t) => {
  const { page, errors } = await openPane(t);
  const heights = await page.locator('shao-dashboard > *, shao-folder > *').evaluateAll(heightsOf);
  assert.deepEqual([...new Set(heights)], [24]);
  const starts = await page
    .locator('.control')
    .evaluateAll((all) => all.map((control) => Math.round(control.getBoundingClientRect().left)));
  assert.equal(new Set(starts).size, 1);
  const small = await page
    .locator('shao-pane :is(input, select, button):visible')
    .evaluateAll((all) =>
      all.filter((e) => Math.min(e.offsetWidth, e.offsetHeight) < 24).map((e) => e.outerHTML),
    );
  assert.deepEqual([...small, ...errors], []);
});

test('any dashboard can be as compact', async (t) => {
  const script = 'fs$d=a\ntext$d=b\ndd$d=c&o=[1]\ncheckbox$d=d\nbtn$d=e';
  server.routes['/compact.html'] = pageWith(scripted(script, 'density="compact"'));
  const { page } = await open(t, '/compact.html');
  const heights = () => page.locator('shao-col > *').evaluateAll(heightsOf);
  assert.deepEqual(await heights(), Array(5).fill(24));
  await page.evaluate(() => (document.getElementById('d').density = 'normal'));
  assert.deepEqual(await heights(), Array(5).fill(30));
});

test('a bare interact keeps its sliders short in a wide window, and its output wide', async (t) => {
  server.routes['/wide.html'] = pageWith(`<script type="module">
    import { interact } from '/dist/cdn/shaolin.js';
    document.body.append(interact(({ a }) => a, { a: [0, 9] }));</script><body>`);
  const { page } = await open(t, '/wide.html', { viewport: { width: 1600, height: 400 } });
  const widthOf = async (tag) => (await page.locator(tag).boundingBox()).width;
  assert.deepEqual([await widthOf('shao-is'), await widthOf('shao-output')], [576, 1584]);
});

test('a pane that was moved and widened stays inside a window that shrinks, and returns as it grows', async (t) => {
  const { page, box } = await openPane(t);
  await page.mouse.move(700, 20);
  await page.mouse.down();
  await page.mouse.move(400, 890, { steps: 3 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Resize' }).focus();
  for (let step = 0; step < 4; step++) await page.keyboard.press('Shift+ArrowLeft');
  const before = await box();
  assert.equal(before.width, 480);
  await page.setViewportSize({ width: 320, height: 400 });
  const { x, y, width, height } = await box();
  assert.ok(
    x >= 0 && x + width <= 320 && y + height <= 400 && height > 100,
    JSON.stringify(await box()),
  );
  await page.setViewportSize({ width: 900, height: 900 });
  assert.deepEqual(await box(), before);
});

test('on a phone it leaves half the screen, and a finger scrolls it, scrubs and moves it', async (t) => {
  const viewport = { width: 360, height: 700 };
  const { page, box } = await openPane(t, { viewport, hasTouch: true, isMobile: true });
  assert.equal((await box()).height, 350);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['pointerdown', 'touchstart', 'touchmove', 'touchend'])
      addEventListener(type, () => window.heard.push(type));
  });
  const devtools = await page.context().newCDPSession(page);
  async function swipe(locator, right, down) {
    const { x, y, height } = await locator.boundingBox();
    const touch = (type, share) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints:
          share === undefined
            ? []
            : [{ x: x + 20 + right * share, y: y + height / 2 + down * share }],
      });
    await touch('touchStart', 0);
    for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', share);
    await touch('touchEnd');
  }
  await swipe(page.getByText('count', { exact: true }), 92, 0);
  await page.waitForFunction(() => window.object.count === 7);
  await swipe(page.getByRole('button', { name: 'Scene' }), -40, 200);
  await page.waitForFunction(
    () => window.panel.offsetTop === 208 && window.panel.offsetLeft === 32,
  );
  await swipe(page.getByText('aLabelThatNeedsTwoLines'), 0, -120);
  await page.waitForFunction(
    () => window.panel.shadowRoot.querySelector('[part=body]').scrollTop > 50,
  );
  const after = await page.evaluate(() => [window.object.aLabelThatNeedsTwoLines, window.heard]);
  assert.deepEqual(after, [1, []]);
});

test('a preset is copied as a state that the dashboard takes', async (t) => {
  const { page } = await openPane(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('textbox', { name: 'name', exact: true }).fill('Dusk');
  await page.getByRole('button', { name: 'Presets' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Presets' }).click();
  await page.getByRole('button', { name: 'Copy Preset 1 as a state' }).click();
  await page.getByText('Copied.').waitFor();
  const applied = await page.evaluate(async () => {
    const { problems } = window.board.applyState(await navigator.clipboard.readText());
    return [problems, window.object.name];
  });
  assert.deepEqual(applied, [[], 'Dusk']);
});

test('without a clipboard or storage, a preset lasts for the page and is shown to copy', async (t) => {
  const { page, errors } = await openPane(t);
  await page.evaluate(() => {
    delete Navigator.prototype.clipboard;
    Storage.prototype.setItem = () => {
      throw new Error('Full');
    };
  });
  await page.getByRole('button', { name: 'Presets' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('only until the page closes: Full').waitFor();
  await page.getByRole('button', { name: 'Copy Preset 1 as a state' }).click();
  const text = await page.getByRole('textbox', { name: 'State' }).inputValue();
  assert.deepEqual([JSON.parse(text).components.count, errors], [{ value: 3 }, []]);
});

test('the tag loads on first use', async (t) => {
  server.routes['/tag.html'] = pageWith(
    `<shao-pane title="Tag" position="top-left">${scripted('is$d=a')}</shao-pane>`,
  );
  const { page, errors } = await open(t, '/tag.html');
  await page.getByRole('button', { name: 'Presets' }).waitFor();
  assert.equal((await page.locator('shao-pane').boundingBox()).x, 8);
  assert.deepEqual(errors, []);
});

test('the page scrolls under a pane that is in the flow', async (t) => {
  server.routes['/flow.html'] = pageWith(
    `<shao-pane>${scripted('text$d=a')}</shao-pane><p style="height:3000px">`,
  );
  const { page } = await open(t, '/flow.html');
  await page.getByRole('button', { name: 'Presets' }).waitFor();
  await page.getByRole('textbox', { name: 'a' }).hover();
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => scrollY > 0);
});

test('Back returns the values of the address, and leaves those that code has set', async (t) => {
  server.routes['/back.html'] = pageWith(`<body><script type="module">
    import { controls, pane } from '/dist/cdn/controls.js';
    window.game = { score: 0, speed: 1 };
    window.board = controls(game, undefined, { name: 'game', persist: 'url' });
    pane(board);</script>`);
  const { page } = await open(t, '/back.html');
  await page.evaluate(() => history.pushState(null, ''));
  await page.getByRole('spinbutton', { name: 'speed' }).press('ArrowUp');
  await page.waitForURL(/speed=1.1/);
  await page.evaluate(() => (window.game.score = 900));
  await page.waitForFunction(() => window.board.components.score.value === 900);
  await page.goBack();
  await page.waitForFunction(() => window.game.speed === 1);
  assert.equal(await page.evaluate(() => window.game.score), 900);
});
