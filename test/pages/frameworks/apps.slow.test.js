import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { attempt, installPacked, run, scratchFolder } from '../package/support.js';
import { violations } from '../support/violations.js';
import { samples } from './wrong-props.js';

const folder = scratchFolder();
cpSync(join(root, 'demo/frameworks'), folder, {
  recursive: true,
  filter: (path) => !/^(node_modules|dist|.*\.tgz)$/.test(basename(path)),
});
await installPacked(folder);
// Only development builds warn, and only they run effects twice under StrictMode.
const built = await run(folder, 'npm', ['run', 'build'], { NODE_ENV: 'development' });
const { server, open } = await usePages({ root: join(folder, 'dist') });

const apps = {
  'React 19 with tags': '/react/',
  'React 19 with wrappers': '/react/wrappers.html',
  'React 18 with wrappers': '/react-18/react/wrappers.html',
  Vue: '/vue/',
  Svelte: '/svelte/',
  'React 19 with wrappers, hydrated': '/react/wrappers.ssr.html',
  'Vue, hydrated': '/vue/index.ssr.html',
};

/** Waits until `read` gives what is expected. */
async function eventually(read, expected) {
  const deadline = Date.now() + 20_000;
  let actual;
  while (!isDeepStrictEqual((actual = await read()), expected) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  assert.deepEqual(actual, expected);
}

function controls(page) {
  const read = (selector, what) => page.locator(selector).evaluateAll(what);
  return {
    /** What the app's own state is, as it prints it. */
    model: (id) => async () => JSON.parse((await page.textContent(`#${id} > output`)) || 'null'),
    values: (selector) => () => read(selector, (all) => all.map(({ value }) => value)),
    click: (name) => page.getByRole('button', { name }).click(),
    slider: (name) => page.getByRole('slider', { name }),
  };
}

const steps = {
  async 'a slider, a range, a checkbox and a multi-select work both ways'(page) {
    const { model, values, click, slider } = controls(page);
    const widgets = values('#settings > :is(shao-fs, shao-ir, shao-checkbox, shao-sm)');
    await eventually(widgets, [40, [6, 9], false, ['Tue']]);
    await slider('Moisture').press('ArrowRight');
    await slider('Hours').last().press('ArrowRight');
    await page.getByRole('option', { name: 'Thu' }).click({ modifiers: ['ControlOrMeta'] });
    await page.getByRole('checkbox', { name: 'At night' }).click();
    await eventually(model('settings'), {
      moisture: 40.5,
      hours: [6, 10],
      night: true,
      days: ['Tue', 'Thu'],
    });
    await click('Heatwave');
    await eventually(widgets, [72.5, [2, 5], true, ['Mon', 'Fri']]);
    await eventually(values('shao-fs [part~=readout], shao-sm option:checked'), [
      '72.5',
      'Mon',
      'Fri',
    ]);
  },

  async 'a prop that turns false or goes away is undone'(page) {
    const disabled = () => page.getByRole('listbox', { name: 'Days' }).isDisabled();
    await eventually(disabled, true);
    await page.getByRole('checkbox', { name: 'At night' }).click();
    await eventually(disabled, false);
  },

  async 'a drag follows the pointer while the app renders'(page) {
    const { model, slider } = controls(page);
    const { x, y, width, height } = await slider('Moisture').boundingBox();
    const moisture = async () => (await model('settings')()).moisture;
    await page.mouse.move(x + width * 0.72, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x - 20, y + height / 2, { steps: 4 });
    await eventually(moisture, 0);
    await page.mouse.move(x + width + 20, y + height / 2, { steps: 4 });
    await page.mouse.up();
    await eventually(moisture, 100);
  },

  async 'a value waits for options that arrive late'(page) {
    const { model, values, click } = controls(page);
    assert.equal(await page.locator('#station option').count(), 0);
    await click('Load stations');
    await eventually(values('#station option:checked'), ['Orchard']);
    assert.equal(await model('station')(), 'Orchard');
    await page.getByRole('combobox', { name: 'Station' }).press('ArrowDown');
    await eventually(model('station'), 'Riverside');
  },

  async 'a keyed list keeps its values when it is reordered and shrunk'(page) {
    const { model, click, slider } = controls(page);
    const kwargs = () =>
      page.$eval('#beds shao-dashboard', (one) => Object.entries(one.kwargs).join(' '));
    await eventually(model('beds'), '15 litres a day');
    await slider('beans').press('ArrowRight');
    await eventually(model('beds'), '16 litres a day');
    await click('Reverse');
    await eventually(kwargs, 'leeks,8 kale,5 beans,3');
    await click('Drop the first');
    await eventually(kwargs, 'kale,5 beans,3');
    await eventually(model('beds'), '8 litres a day');
  },

  async 'a whole dashboard works both ways, and runs its func'(page) {
    const { model, click, slider } = controls(page);
    await page.getByText('6 days of water for the kale').waitFor();
    await slider('Litres').press('ArrowRight');
    await page.getByText('7 days of water for the kale').waitFor();
    await eventually(model('tank'), { litres: 350, crop: 'kale' });
    await click('Fill');
    await page.getByText('20 days of water for the beans').waitFor();
  },

  async 'a dashboard is unmounted and mounted again, and runs once a change'(page) {
    const { slider } = controls(page);
    const show = page.getByRole('checkbox', { name: 'Show' });
    await show.click();
    await page.locator('#tank shao-dashboard').waitFor({ state: 'detached' });
    const runs = await page.evaluateHandle(() => {
      const results = [];
      document
        .querySelector('#tank')
        .addEventListener('shao-output', ({ detail }) => results.push(detail.value));
      return results;
    });
    await show.click();
    await slider('Litres').press('ArrowLeft');
    await page.getByText('19 days of water').waitFor();
    assert.deepEqual(await runs.jsonValue(), [
      '20 days of water for the beans',
      '19 days of water for the beans',
    ]);
  },
};

for (const [name, path] of Object.entries(apps)) {
  test(name, async (t) => {
    const { page, errors, warnings } = await open(t);
    await page.addInitScript(() => {
      // React tells its developer tools which version it is.
      window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
        supportsFiber: true,
        inject: ({ version }) => void (window.reactVersion = version),
      };
      // Module scripts run after this, so only a server can have made the element.
      document.addEventListener(
        'readystatechange',
        () => (window.served = document.querySelector('shao-fs')),
        { once: true },
      );
    });
    await page.goto(server.url(path));
    for (const [title, step] of Object.entries(steps)) await t.test(title, () => step(page));
    const found = await page.evaluate(() => ({
      react: window.reactVersion?.split('.')[0],
      hydrated: window.served === document.querySelector('shao-fs'),
    }));
    assert.deepEqual(found, {
      react: /^React (\d+)/.exec(name)?.[1],
      hydrated: name.endsWith('hydrated'),
    });
    const isNews = (text) => !text.startsWith('Lit is in dev mode');
    assert.deepEqual([...errors, ...warnings.filter(isNews)], []);
    if (name === 'Vue') assert.deepEqual(await violations(page), []);
  });
}

test('rendering on the server gives no warning', () => {
  const afterBuild = built.output.slice(built.output.lastIndexOf('built in'));
  assert.doesNotMatch(afterBuild, /warn(ing)?[\]:]/i);
});

// The manual's examples go through the same checks, and must pass.
const manual = readFileSync(join(root, 'docs/frameworks.md'), 'utf8');
for (const [index, [, language, code]] of [
  ...manual.matchAll(/^```(tsx|vue|svelte)\n([^]*?)^```/gm),
].entries()) {
  const app = language === 'tsx' ? 'react' : language;
  writeFileSync(join(folder, app, `Manual${index}.${language}`), code);
}

describe('the type check passes the app, and fails each wrong prop', { concurrency: 2 }, () => {
  for (const { file, text } of Object.values(samples).flat())
    writeFileSync(join(folder, file), text);

  for (const [check, own] of Object.entries(samples)) {
    test(check, async () => {
      const { ok, output } = await attempt(folder, 'npm', ['run', `check:${check}`]);
      const places = output.matchAll(/^(\S+)\((\d+),\d+\): error| ERROR "(.*?)" (\d+):/gm);
      const refused = Array.from(places, ([, file, line, svelteFile, svelteLine]) => {
        const text = readFileSync(join(folder, file ?? `svelte/${svelteFile}`), 'utf8');
        return text.split('\n')[(line ?? svelteLine) - 1];
      });
      assert.deepEqual([...new Set(refused)].sort(), own.flatMap(({ wrong }) => wrong).sort());
      assert.equal(ok, false);
    });
  }
});
