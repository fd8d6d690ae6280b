import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allWords } from '../../dist/shaoscript/words.js';
import { usePages } from '../support/page.js';
import { ACCENT, colorAt } from './support/pixels.js';
import { pageWith, scripted } from './support/script-page.js';
import { violations } from './support/violations.js';

const { open, server } = await usePages();

const CONTROLS = 'main :is(input, select, textarea, button):visible';

const viewsLoaded = (page) =>
  page
    .locator(
      allWords()
        .map(({ tag }) => tag)
        .join(),
    )
    .evaluateAll((widgets) => Promise.all(widgets.map((widget) => widget.updateComplete)));

async function gallery(t, options) {
  const opened = await open(t, '/demo/gallery.html', options);
  await opened.page.locator('shao-markdown strong').waitFor();
  await viewsLoaded(opened.page);
  return opened;
}

test('the gallery has every widget', async (t) => {
  const { page } = await gallery(t);
  for (const { tag } of allWords()) assert.ok(await page.locator(tag).count(), tag);
});

for (const colorScheme of ['light', 'dark']) {
  test(`all widgets pass axe when ${colorScheme}`, async (t) => {
    const { page, errors } = await gallery(t, { colorScheme });
    assert.deepEqual(await violations(page), []);
    assert.deepEqual(errors, []);
  });

  test(`open lists pass axe when ${colorScheme}`, async (t) => {
    const { page } = await gallery(t, { colorScheme });
    for (const field of await page.locator('[role=combobox]').all()) {
      await field.press('ArrowDown');
      await page.locator('[role=option].active').waitFor();
      assert.deepEqual(await violations(page), []);
    }
  });
}

for (const dir of ['ltr', 'rtl']) {
  test(`at 360 px, ${dir}, nothing overflows and every control is 24 px or more`, async (t) => {
    const { page } = await gallery(t, { viewport: { width: 360, height: 700 } });
    await page.evaluate((dir) => (document.dir = dir), dir);
    const faults = await page.locator(CONTROLS).evaluateAll((controls) =>
      controls.flatMap((control) => {
        const { left, right, width, height } = control.getBoundingClientRect();
        const fits = left >= 0 && right <= 360 && Math.min(width, height) >= 24;
        return fits ? [] : `${control.outerHTML}: ${width} by ${height} at ${left}`;
      }),
    );
    assert.deepEqual(faults, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
}

for (const forcedColors of ['none', 'active']) {
  test(`each stop of Tab looks different with focus, forced colours ${forcedColors}`, async (t) => {
    const script = `fs$d=a\nfr$d=b\nft$d=c\ncheckbox$d=d\ntog$d=e\nbtn$d=f\ndd$d=g&o=[1,2]
sm$d=h&o=[1,2]\nradio$d=i&o=[1,2]\ntogs$d=j&o=[1,2]\ntext$d=k\ncolor$d=l\nfile$d=m\naccordion\n  One
folder_box$d=n\nnumber_vector$d=o\nxy_pad$d=p\ncolor$d=q&alpha=True
combo_box$d=r&o=[1,2]&multiple=True&val=[1]\ncolor_map$d=s
data_table$d=t&multiple=True&data=[{'n':1},{'n':2}]`;
    server.routes['/focus.html'] = pageWith(scripted(script));
    const viewport = { width: 400, height: 1240 };
    const { page } = await open(t, '/focus.html', { forcedColors, viewport });
    await viewsLoaded(page);
    const look = async () => (await page.screenshot()).toString('base64');
    const looks = new Set([await look()]);
    const stops = 35;
    for (let stop = 1; stop <= stops; stop++) {
      await page.keyboard.press('Tab');
      // A selection would show without a ring.
      await page
        .locator('input:not([type]):focus')
        .evaluateAll(([field]) => field?.setSelectionRange(0, 0));
      looks.add(await look());
      assert.equal(looks.size, stop + 1, `stop ${stop}`);
    }
  });
}

test('with forced colours every value can still be told from another', async (t) => {
  const script =
    'fs$N=a\nfr$N=b\nfp$N=c\ncheckbox$N=d\ntog$N=e&d=On\ntogs$N=f&o=[1,2]\nradio$N=g&o=[1,2]\nsel$N=h&o=[1,2]\ntabs$N=i\n  Same\n  Same' +
    '\nfolder_box$N=j\nxy_pad$N=k\ncolor$N=l&alpha=True\ncolor_map$N=m' +
    "\ndata_table$N=n&data=[{'n':1},{'n':2}]";
  server.routes['/forced.html'] = pageWith(
    `<style>shao-dashboard { width: 300px }</style>${scripted(script)}`,
  );
  const { page } = await open(t, '/forced.html', { forcedColors: 'active' });
  await viewsLoaded(page);
  const values = {
    a: 50,
    b: [0, 9],
    c: 50,
    d: true,
    e: true,
    f: 2,
    g: 2,
    h: 2,
    i: 1,
    j: false,
    k: [1, 1],
    l: '#00000040',
    m: 'viridis_r',
    n: 1,
  };
  for (const [name, value] of Object.entries(values)) {
    const widget = page.locator(`[part=${name}]`);
    const control = widget
      .locator({ k: '[part=pad]', n: 'tbody' }[name] ?? '[part~=target]')
      .first();
    const before = await control.screenshot();
    await widget.evaluate((element, value) => (element.value = value), value);
    assert.ok(!before.equals(await control.screenshot()), name);
  }
});

test('with reduced motion the busy bar stands still', async (t) => {
  server.routes['/busy.html'] = pageWith(scripted('fs'));
  const looksOfBar = async (reducedMotion) => {
    const { page } = await open(t, '/busy.html', { reducedMotion });
    await page.evaluate(() => (document.getElementById('d').func = () => new Promise(() => {})));
    const looks = new Set();
    for (const time of [400, 900]) {
      await page.locator('[part=busy]').evaluate((bar, time) => {
        for (const animation of bar.getAnimations())
          (animation.pause(), (animation.currentTime = time));
      }, time);
      looks.add((await page.screenshot()).toString('base64'));
    }
    return looks.size;
  };
  assert.deepEqual([await looksOfBar('no-preference'), await looksOfBar('reduce')], [2, 1]);
});

for (const [layout, attributes, key, toMax] of [
  ['left to right', '', '', [1, 0]],
  ['right to left', 'dir="rtl"', '', [-1, 0]],
  ['vertical', '', '&ori=v', [0, -1]],
]) {
  test(`a track is filled up to its thumb, with no gap: ${layout}`, async (t) => {
    server.routes['/track.html'] = pageWith(scripted(`fs$val=50${key}`, attributes));
    const { page } = await open(t, '/track.html');
    const { x, y, width, height } = await page.locator('[type=range]').boundingBox();
    const at = (pixels) =>
      colorAt(
        page,
        [x + width / 2 + toMax[0] * pixels, y + height / 2 + toMax[1] * pixels].map(Math.floor),
      );
    const grey = '204,204,204';
    assert.deepEqual(await Promise.all([-60, -9, 0, 5, 10, 60].map(at)), [
      ...Array(4).fill(ACCENT),
      grey,
      grey,
    ]);
  });
}

test('labels line up down a column, and a long one wraps', async (t) => {
  const long = 'Maximum storage of the soil moisture accounting component';
  server.routes['/labels.html'] = pageWith(
    scripted(`fs$d=a\ntext$d=${long}\nc\n  dd$d=bb&o=[1]\nfr$d=ccc`),
  );
  const { page } = await open(t, '/labels.html', { viewport: { width: 360, height: 700 } });
  const labels = await page.locator('label:visible').evaluateAll((all) =>
    all.map((label) => ({
      controlAt: label.nextElementSibling.getBoundingClientRect().left,
      cut: label.scrollWidth > label.clientWidth,
    })),
  );
  assert.deepEqual(labels, Array(4).fill({ controlAt: labels[0].controlAt, cut: false }));
});

test('widgets take the font, the text colour and the variables of the page', async (t) => {
  const style =
    '<style>body { font: 20px monospace; color: rgb(1, 2, 3); --shao-accent: rgb(9, 8, 7); --shao-radius: 1px; --shao-label-width: 77px }</style>';
  server.routes['/theme.html'] = pageWith(style + scripted('text$d=a\ntog$val=True'));
  const { page } = await open(t, '/theme.html');
  const styleOf = (selector, ...names) =>
    page
      .locator(selector)
      .evaluate((element, names) => names.map((name) => getComputedStyle(element)[name]), names);
  assert.deepEqual(await styleOf('input', 'font', 'color', 'borderRadius'), [
    '20px monospace',
    'rgb(1, 2, 3)',
    '1px',
  ]);
  assert.deepEqual(await styleOf('button', 'backgroundColor'), ['rgb(9, 8, 7)']);
  assert.deepEqual(await styleOf('label', 'width'), ['77px']);
});
