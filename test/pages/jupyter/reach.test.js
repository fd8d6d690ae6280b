// Text from outside must never create a kernel or point one elsewhere. None of this needs Jupyter.
/* global k, shaolin */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { listFiles, root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { pageWith } from './support.js';

const { server, open } = await usePages({
  routes: {
    '/plain.html': pageWith('<shao-dashboard shaoscript="@5"></shao-dashboard>'),
    '/kernel.html': pageWith(`<shao-dashboard id="d"><shao-text name="text"></shao-text>
      <shao-html name="markup"></shao-html><shao-output name="out"></shao-output>
      <shao-kernel id="k" name="k"></shao-kernel></shao-dashboard>`),
  },
});
const address = server.url('/elsewhere/');
const markup = `<shao-kernel url="${address}"></shao-kernel><p is="shao-kernel">a</p><b>after</b>`;

/** Runs `attempt` in a page that has one kernel with no address, and checks that this still holds. */
async function harmless(t, attempt) {
  const { page } = await open(t, '/kernel.html');
  await page.evaluate(async () => {
    window.shaolin = await import('/dist/cdn/shaolin.js');
    await customElements.whenDefined('shao-kernel');
  });
  const result = await attempt(page);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.equal(await page.locator('shao-kernel, [is]').count(), 1);
  const settings = await page.evaluate(() => [k.url, k.token, k.path, k.kernelId, k.textContent]);
  assert.deepEqual(settings, ['', '', '', '', '']);
  assert.ok(!server.requests.some((path) => path.startsWith('/elsewhere')));
  return result;
}

test('shaoscript has no word, object or list for a kernel', async (t) => {
  const json = JSON.stringify({ tag: 'shao-kernel', props: { url: address }, children: [] });
  const sources = [
    ...['kernel', 'shao-kernel', '<shao-kernel>', 'text', 'dashboard'].map(
      (w) => `${w}$url=${address}`,
    ),
    `text$tag=shao-kernel&is=shao-kernel`,
    `text$innerHTML=${markup}`,
    json,
    `['c', [${json}]]`,
    `['shao-kernel$url=${address}', []]`,
    JSON.parse(json),
    ['c', [JSON.parse(json)]],
    ['c', [{ element: { localName: 'shao-kernel', url: address } }]],
  ];
  await harmless(t, (page) =>
    page.evaluate((sources) => {
      for (const shaoscript of sources) {
        document.body.append(
          Object.assign(document.createElement('shao-dashboard'), { shaoscript }),
        );
      }
    }, sources),
  );
});

test('it cannot be made a word', async (t) => {
  await harmless(t, (page) =>
    assert.rejects(
      page.evaluate(() => shaolin.defineWord('kernel', 'shao-kernel')),
      /cannot be a word/,
    ),
  );
});

test('no link path leads to it', async (t) => {
  const paths = [
    ...['k', 'k.url', 'k.token', 'kernel.url', 'text.ownerDocument.k.url', 'text.owner.host.k.url'],
    ...['out.nextElementSibling.url', 'text.parentElement.lastElementChild.url'],
    ...['text.innerHTML', 'text.outerHTML', 'text.target.innerHTML'],
  ];
  const refused = await harmless(t, (page) =>
    page.evaluate(
      ([paths, values]) =>
        paths.filter((path) => {
          const board = document.getElementById('d');
          // As a script would, and then as code would, which tells whether it was refused.
          for (const value of values) {
            board.append(Object.assign(shaolin.shaoscript(`text$link=${path}`), { value }));
          }
          try {
            board.dlink('text', path);
          } catch {
            return true;
          }
        }),
      [paths, [address, markup]],
    ),
  );
  assert.deepEqual(refused, paths);
});

test('a saved state neither makes it nor sets it', async (t) => {
  const text = await harmless(t, async (page) => {
    await page.evaluate(
      ([url, markup]) => {
        const board = document.getElementById('d');
        const made = { 'shaolin.display': 'shao-kernel', tag: 'shao-kernel', properties: { url } };
        const widget_attrs = { url, token: 'x', kernel_id: 'x', innerHTML: markup, ...made };
        const components = {
          k: { value: { url }, widget_attrs },
          'k.url': { value: url },
          out: { value: made, widget_attrs },
          markup: { value: markup },
          text: { value: 'applied', widget_attrs },
        };
        board.state = JSON.stringify({ ...board.state, components });
      },
      [address, markup],
    );
    return page.evaluate(() => document.getElementById('d').kwargs.text);
  });
  assert.equal(text, 'applied');
});

test('sanitised markup drops it', async (t) => {
  await harmless(t, async (page) => {
    await page.evaluate((value) => {
      const { components } = document.getElementById('d');
      components.markup.value = value;
      components.out.value = shaolin.markdown(value);
    }, markup);
    for (const tag of ['shao-html', 'shao-markdown']) await page.locator(`${tag} b`).waitFor();
  });
});

test('Jupyter loads on first use of the tag, and from one file only', async (t) => {
  const { page, errors } = await open(t);
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await page.goto(server.url('/plain.html'));
  await page.getByRole('slider').waitFor();
  assert.ok(!loaded.some((url) => url.includes('jupyter')));
  await page.evaluate(() => document.body.append(document.createElement('shao-kernel')));
  await page.getByText('Kernel disconnected').waitFor();
  assert.deepEqual(errors, []);
  const holders = listFiles('dist/cdn', /\.js$/).filter((file) =>
    readFileSync(`${root}/${file}`, 'utf8').includes('api/kernels'),
  );
  assert.deepEqual(holders, ['dist/cdn/jupyter.js']);
});
