import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { readTags } from '../../../scripts/build/tags.js';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { startServer } from '../../support/server.js';
import { assertLive, scratchFolder } from './support.js';

// Two origins, which give the browser two separate copies of the library.
const [cdn, mirror] = await Promise.all(
  [0, 1].map(() =>
    startServer({ root: join(root, 'dist/cdn'), headers: { 'access-control-allow-origin': '*' } }),
  ),
);
after(() => Promise.all([cdn.close(), mirror.close()]));

// Every page here is under this policy.
const policy = `default-src 'none'; script-src 'self' ${cdn.origin} ${mirror.origin}; img-src 'self'`;
const { server, open } = await usePages({ headers: { 'content-security-policy': policy } });

const MODULE = 'shaolin.js';
const CLASSIC = 'shaolin.global.js';
const ONE_TAG = 'elements/fs.js';

const scriptTag = (url) =>
  `<script ${url.endsWith(CLASSIC) ? '' : 'type="module"'} src="${url}"></script>`;

const dashboard = `<shao-dashboard shaoscript="@(1,60,1,30)$d=Days"></shao-dashboard>`;
const setFunc = `document.querySelector('shao-dashboard').func = ({ days }) => Shaolin.markdown('**' + days + '** days');`;

/** Code that gives a module the library as `Shaolin`. */
const importAs = (url) => (url.endsWith(CLASSIC) ? '' : `import * as Shaolin from '${url}';`);

function openWith(t, body, code = '') {
  server.routes['/app.js'] = code;
  server.routes['/page.html'] = `<!doctype html><body>${body}${scriptTag('/app.js')}`;
  return open(t, '/page.html');
}

test('the policy is in force', async (t) => {
  const { page, errors } = await openWith(t, '<p style="color: red"></p>', 'eval("1")');
  await page.waitForLoadState();
  assert.match(errors.join('\n'), /inline style[^]*unsafe-eval/);
});

for (const file of [MODULE, CLASSIC]) {
  const url = cdn.url(file);

  test(`${file} runs a dashboard from another origin`, async (t) => {
    await assertLive(await openWith(t, dashboard + scriptTag(url), importAs(url) + setFunc));
  });

  test(`${file} shows every tag under the policy`, async (t) => {
    const names = readTags()
      .map(({ tagName }) => tagName)
      .filter((tag) => tag !== 'shao-kernel');
    const { page, errors } = await openWith(
      t,
      `${names.map((tag) => `<${tag}></${tag}>`).join('')}<shao-output></shao-output>${scriptTag(url)}`,
      `const $ = (selector) => document.querySelector(selector);
      $('shao-plot').data = { x: [1, 2], y: [3, 4] };
      $('shao-output').value = [{ rain: 12345 }];
      $('shao-html').value = '<b>Bold</b>';
      $('shao-fs').readoutFormat = '$.1f';
      $('shao-dashboard').shaoscript = 'c$N=all\\n  (1,9)$d=A';
      $('shao-state-manager').dashboard = $('shao-dashboard');`,
    );
    for (const selector of [
      'shao-plot canvas',
      'shao-output table',
      'shao-html b',
      'shao-state-manager select',
    ]) {
      await page.locator(selector).first().waitFor();
    }
    await page.evaluate(
      (all) =>
        Promise.all(
          all.map((tag) =>
            customElements.whenDefined(tag).then(() => document.querySelector(tag).updateComplete),
          ),
        ),
      names,
    );
    assert.equal(await page.locator('body > shao-fs [part~=readout]').inputValue(), '$0.0');
    assert.deepEqual(errors, []);
  });

  test(`${file} honours a dashboard’s properties from before it loaded`, async (t) => {
    const { page, errors } = await openWith(
      t,
      '<shao-dashboard></shao-dashboard>',
      `Object.assign(document.querySelector('shao-dashboard'), {
        kwargs: { days: 7 },
        func: ({ days }, { data }) => days + data,
        data: ' days',
        shaoscript: '@(1,60,1,30)$d=Days',
      });`,
    );
    await page.addScriptTag({ url, type: file === CLASSIC ? undefined : 'module' });
    await page.getByText('7 days').waitFor();
    await page.getByRole('slider').press('ArrowRight');
    await page.getByText('8 days').waitFor();
    assert.deepEqual(errors, []);
  });
}

for (const file of [MODULE, CLASSIC, ONE_TAG]) {
  test(`${file} honours a slider’s properties from before it loaded`, async (t) => {
    const { page, errors } = await openWith(
      t,
      '<shao-fs></shao-fs>',
      `Object.assign(document.querySelector('shao-fs'), { value: 500, max: 1000, step: 10, description: 'Rain' });`,
    );
    await page.addScriptTag({ url: cdn.url(file), type: file === CLASSIC ? undefined : 'module' });
    await page.getByRole('slider', { name: 'Rain' }).press('ArrowRight');
    assert.equal(await page.$eval('shao-fs', (slider) => slider.value), 510);
    assert.deepEqual(errors, []);
  });
}

for (const [first, second] of [
  [MODULE, MODULE],
  [CLASSIC, CLASSIC],
  [CLASSIC, MODULE],
  [MODULE, ONE_TAG],
  [ONE_TAG, MODULE],
]) {
  test(`loading ${first} and then ${second} leaves a working page`, async (t) => {
    const urls = [cdn.url(first), mirror.url(second)];
    const last = urls.findLast((url) => !url.endsWith(ONE_TAG));
    const body = `<shao-dashboard><shao-fs description="Days" value="30" step="1" mode="interactive"></shao-fs></shao-dashboard>`;
    await assertLive(
      await openWith(t, body + urls.map(scriptTag).join(''), importAs(last) + setFunc),
    );
  });
}

test(`${CLASSIC} runs a dashboard from file://, under a policy too`, async (t) => {
  const folder = scratchFolder({
    'index.html': `<!doctype html>
      <meta http-equiv="content-security-policy" content="default-src 'none'; script-src file:">
      <script src="${CLASSIC}"></script>${dashboard}<script src="app.js"></script>`,
    'app.js': setFunc,
  });
  cpSync(join(root, 'dist/cdn', CLASSIC), join(folder, CLASSIC));
  await assertLive(await open(t, pathToFileURL(join(folder, 'index.html')).href));
});
