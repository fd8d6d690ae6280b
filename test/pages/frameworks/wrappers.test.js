import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';

const contents = `
  import { createElement, StrictMode } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import * as wrappers from 'shaolin-elements/react';
  const root = createRoot(document.querySelector('main'));
  window.render = (name, props) =>
    flushSync(() => root.render(createElement(StrictMode, null, createElement(wrappers[name], props))));
  window.names = Object.keys(wrappers);`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: root },
  bundle: true,
  write: false,
  // In node_modules, where users have it, esbuild does not remark on imports with no effect.
  logLevel: 'error',
});
const { open } = await usePages({
  routes: { '/app.js': outputFiles[0].text, '/': '<main></main><script src="/app.js"></script>' },
});

const render = (page, name, props) =>
  page.evaluate((args) => window.render(...args), [name, props]);
const valueOf = (page) => page.$eval('main > *', ({ value }) => value);

test('each component renders its tag, registered, and gives it to a ref', async (t) => {
  const { page, errors } = await open(t, '/');
  const wrong = await page.evaluate(() =>
    window.names.filter((name) => {
      const ref = { current: null };
      window.render(name, { ref, className: 'mine' });
      const tag = name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
      return !ref.current?.matches(`${tag}.mine:defined`);
    }),
  );
  assert.deepEqual([wrong, errors], [[], []]);
});

test('a render keeps what the user set, under a default or an undefined value', async (t) => {
  const { page } = await open(t, '/');
  const props = { defaultValue: 500, max: 1000, value: undefined };
  await render(page, 'ShaoIs', props);
  await page.getByRole('slider').press('ArrowRight');
  await render(page, 'ShaoIs', { ...props, tooltip: 'Again' });
  assert.equal(await valueOf(page), 501);
});

test('a render sets a given value again, and a removed prop returns to its default', async (t) => {
  const { page } = await open(t, '/');
  await render(page, 'ShaoIs', { value: 500, max: 1000 });
  await page.getByRole('slider').press('ArrowRight');
  await render(page, 'ShaoIs', { value: 500, max: 1000 });
  assert.equal(await valueOf(page), 500);
  await render(page, 'ShaoIs', { value: 500 });
  assert.equal(await valueOf(page), 100);
});

test('a render keeps text that is typed and not yet committed', async (t) => {
  const { page } = await open(t, '/');
  for (const [name, value, typed] of [
    ['ShaoFt', 1, 12],
    ['ShaoText', '1', '12'],
  ]) {
    const props = { value, continuousUpdate: false };
    await render(page, name, props);
    await page.locator('input').press('End');
    await page.keyboard.type('2');
    await render(page, name, { ...props, tooltip: 'Again' });
    await page.keyboard.press('Enter');
    assert.equal(await valueOf(page), typed);
  }
});

test('a state is applied when the prop changes, and not on each render', async (t) => {
  const { page, errors } = await open(t, '/');
  const shaoscript = '(1,60,1,30)$d=Days';
  await render(page, 'ShaoDashboard', { shaoscript });
  const first = await page.$eval('shao-dashboard', ({ state }) => JSON.stringify(state));
  const second = first.replace('30', '7');
  await render(page, 'ShaoDashboard', { state: second, shaoscript });
  await page.getByRole('slider').press('ArrowRight');
  await render(page, 'ShaoDashboard', { state: second, shaoscript });
  assert.deepEqual(await valueOf(page), { days: 8 });
  await render(page, 'ShaoDashboard', { state: first, shaoscript });
  assert.deepEqual([await valueOf(page), errors], [{ days: 30 }, []]);
});
