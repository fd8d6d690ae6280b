// The libraries that Debian's Python does not have, with the real plotly.js and vega-embed.
/* global k, d, shaolin */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ensurePython } from '../../../scripts/lib/python.js';
import { manualExample, withJupyter } from './support.js';

const files = { 'libraries.py': readFileSync(new URL('libraries.py', import.meta.url)) };
const BARS = { plotly: '.bars .point', altair: '.mark-rect path' };

const printedBy = (code) =>
  execFileSync(ensurePython(), ['-X', 'utf8', '-c', code], { maxBuffer: 2 ** 26 });

// Both libraries add styles to the page, and Vega compiles its expressions.
const policy = 'connect-src http://127.0.0.1:* ws://127.0.0.1:*';

await withJupyter({ files, policy }, ({ open, pages }) => {
  Object.assign(pages.server.routes, {
    '/plotly.js': printedBy('import plotly.offline as p; print(p.get_plotlyjs())'),
    '/vega-embed.js': printedBy('import vl_convert as v; print(v.javascript_bundle())'),
    '/renderers.js': manualExample('js', 'Plotly.newPlot').replace(
      "'shaolin-elements'",
      "'/dist/cdn/shaolin.js'",
    ),
  });

  test('results of other libraries', async (t) => {
    const { page, call, errors, waitFor } = await open(
      t,
      '<shao-kernel path="libraries.py"></shao-kernel><div id="stage"></div>',
    );
    const hosts = new Set();
    page.on('request', (request) => hosts.add(new URL(request.url()).hostname));
    const output = page.locator('shao-output');

    /** Shows a call's result inside a shadow root, which the styles in the page's head do not reach. */
    const showCall = (name, kwargs) =>
      page.evaluate(
        async ([name, kwargs]) => {
          const stage = document.getElementById('stage');
          const shown = document.createElement('shao-output');
          shown.value = await k.func(name)(kwargs);
          (stage.shadowRoot ?? stage.attachShadow({ mode: 'open' })).replaceChildren(shown);
          await shown.updateComplete;
        },
        [name, kwargs],
      );

    await t.test('polars and Arrow tables come as records', async () => {
      for (const library of ['polars', 'arrow']) {
        const records = await call('table', { library });
        assert.deepEqual(records.slice(2), [
          { kind: 'c', size: 2 },
          { kind: null, size: 4 },
        ]);
      }
    });

    await t.test('with no renderer, a chart says what it needs', async () => {
      for (const [library, needed] of Object.entries({
        plotly: 'plotly.js',
        altair: 'vega-embed',
      })) {
        for (const how of ['return', 'show']) {
          await showCall('chart', { library, how });
          assert.match(
            await output.textContent(),
            RegExp(`needs ${needed}.*defineRenderer\\('app`),
          );
        }
      }
    });

    await t.test('or shows its image, and a type that is no chart its text', async () => {
      const image = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
      await showCall('bundle', {
        data: { 'application/vnd.plotly.v1+json': {}, 'image/svg+xml': image },
      });
      assert.equal(await output.locator('img').count(), 1);
      await showCall('bundle', { data: { 'application/x.other+json': {}, 'text/plain': 'Other' } });
      assert.equal(await output.textContent(), 'Other');
    });

    await t.test("the manual's renderers draw a chart, however it is given", async () => {
      await page.addScriptTag({ url: '/plotly.js' });
      await page.addScriptTag({ url: '/vega-embed.js', type: 'module' });
      await page.evaluate(() => import('/renderers.js').then(() => {}));
      for (const [library, bars] of Object.entries(BARS)) {
        for (const how of ['return', 'show', 'display']) {
          await showCall('chart', { library, how });
          assert.equal(await output.locator(bars).count(), 3, `${library} ${how}`);
          assert.ok(await output.getByText('Sizes', { exact: true }).isVisible());
        }
      }
    });

    await t.test("Plotly's layers lie on each other, as wide as the output", async () => {
      await showCall('chart', { library: 'plotly' });
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
      const whole = await output.boundingBox();
      const layers = await output.locator('.main-svg').all();
      assert.ok(layers.length > 1);
      for (const layer of layers) assert.deepEqual(await layer.boundingBox(), whole);
    });

    await t.test('a renderer serves the versions of its type that have none', async () => {
      await page.evaluate(() => {
        for (const type of ['v1+json', 'v2+json']) {
          shaolin.defineRenderer(`application/x.a.${type}`, ({ n }) => new Text(`${type} ${n}`));
        }
      });
      const served = { 'v1+json': 'v1+json', 'v3+json': 'v2+json', 'v3.json': 'v2+json' };
      for (const [type, by] of Object.entries(served)) {
        const data = { 'text/html': '<b>Markup</b>', [`application/x.a.${type}`]: { n: 5 } };
        await showCall('bundle', { data });
        assert.equal(await output.textContent(), `${by} 5`);
      }
    });

    await t.test("a renderer's failure shows in its place", async () => {
      await page.evaluate(() => {
        shaolin.defineRenderer('x/throws', () => JSON.parse('{'));
        shaolin.defineRenderer('x/rejects', () => Promise.reject(new Error('No ink.')));
        shaolin.defineRenderer('x/text', () => '<b>');
      });
      const causes = { throws: 'JSON', rejects: 'No ink', text: '"<b>", not a DOM node' };
      for (const [name, cause] of Object.entries(causes)) {
        await showCall('bundle', { data: { [`x/${name}`]: '' } });
        const text = await output.getByRole('alert').textContent();
        assert.match(text, RegExp(`^The renderer for x/${name} failed.*${cause}`));
      }
    });

    await t.test('the old result stays until the new one is drawn', async () => {
      await page.evaluate(() => {
        window.drawings = [];
        shaolin.defineRenderer(
          'application/vnd.plotly.v1+json',
          ({ data }) =>
            new Promise((resolve) =>
              window.drawings.push(() => resolve(new Text(`${data[0].x.length} bars`))),
            ),
        );
        window.d = shaolin.dashboard('c\n  @(1,3,1,2)$N=bars\n  @text$N=library&val=plotly');
        d.func = k.func('chart');
        document.getElementById('stage').replaceWith(d);
      });
      await waitFor(() => window.drawings.length === 1);
      await page.evaluate(() => window.drawings[0]());
      await output.getByText('2 bars').waitFor();
      await page.getByRole('slider').press('ArrowRight');
      await waitFor(() => window.drawings.length === 2);
      assert.equal(await output.textContent(), '2 bars');
      await page.evaluate(() => window.drawings[1]());
      await output.getByText('3 bars').waitFor();
    });

    await t.test('nothing was fetched from elsewhere, and nothing logged an error', () => {
      hosts.delete('');
      assert.deepEqual([[...hosts], errors], [['127.0.0.1'], []]);
    });
  });
});
