import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { listFiles, root } from '../../scripts/lib/project.js';
import { usePages } from '../support/page.js';
import { anchorsIn, examplesIn, linksIn } from './support/markdown.js';
import { watchLoading } from './support/settle.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const exists = (file) => existsSync(join(root, file));
const documents = ['README.md', ...listFiles('docs', /\.md$/)];
const { server, open } = await usePages();

const bundles = (folder, prefix) =>
  listFiles(folder, new RegExp(`^${folder}/[\\w-]+\\.js$`)).map((file) => [
    prefix + basename(file, '.js'),
    `/${file}`,
  ]);
const { exports } = JSON.parse(read('package.json'));
const imports = {
  'shaolin-elements': '/dist/cdn/shaolin.js',
  'shaolin-elements/shaoscript': '/dist/shaoscript/index.js',
  ...Object.fromEntries([
    ...bundles('dist/cdn', 'shaolin-elements/').filter(
      ([name]) => `./${basename(name)}` in exports,
    ),
    ...bundles('dist/cdn/elements', 'shaolin-elements/elements/'),
    ...Object.entries({
      lit: 'index.js',
      'lit-html': 'lit-html.js',
      'lit-element': 'index.js',
      '@lit/reactive-element': 'reactive-element.js',
    }).flatMap(([name, main]) => [
      [name, `/node_modules/${name}/${main}`],
      [`${name}/`, `/node_modules/${name}/`],
    ]),
  ]),
};

function pageFor(html) {
  const head = `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports })}</script>`;
  // The server's root is the package, wherever an example takes it to be installed.
  const local = html.replace(/(["'])[^"'\s]*dist\/cdn\//g, '$1/dist/cdn/');
  if (local.includes('/dist/cdn/')) return head + local;
  return `${head}<script type="module" src="/dist/cdn/shaolin.js"></script><body>${html}`;
}

let count = 0;

/** All that goes wrong when an example runs. */
async function problemsOf(t, { language, code }) {
  const path = `/example-${++count}`;
  server.routes[`${path}.html`] = pageFor(language === 'html' ? code : '');
  server.routes[`${path}.js`] = {
    html: '',
    js: code,
    shaoscript: `import { dashboard } from 'shaolin-elements';
      document.body.append(dashboard(${JSON.stringify(code)}));`,
  }[language];

  const { page, errors } = await open(t);
  const settle = watchLoading(page);
  await page.route(
    ({ origin }) => origin !== server.origin,
    (route) => route.abort(),
  );
  await page.addInitScript(() => {
    // Also those that the example cancels, which would not reach the console.
    addEventListener(
      'shao-error',
      ({ detail }) => console.error(`shao-error: ${detail.message}`),
      true,
    );
  });
  await page.goto(server.url(`${path}.html`));
  await page
    .evaluate((url) => import(url).then(() => {}), `${path}.js`)
    .catch((error) => errors.push(error.message));
  const unloaded = await settle();
  return [...errors, ...unloaded];
}

function brokenLinks(file, text) {
  return linksIn(text).filter((href) => {
    const [path, anchor] = href.split('#').map(decodeURIComponent);
    const target = path
      ? join(path.startsWith('/') ? '.' : dirname(file), path.split('?')[0])
      : file;
    if (!exists(target)) return true;
    return anchor && target.endsWith('.md') && !anchorsIn(read(target)).includes(anchor);
  });
}

describe('examples', { concurrency: 2 }, () => {
  for (const file of documents) {
    for (const [index, example] of examplesIn(read(file)).entries()) {
      const name = `${file}, ${example.heading}: ${example.language} block ${index + 1}`;
      test(name, { timeout: 90_000 }, async (t) =>
        assert.deepEqual(await problemsOf(t, example), []),
      );
    }
  }
});

for (const file of documents) {
  test(`the links of ${file} resolve`, () => assert.deepEqual(brokenLinks(file, read(file)), []));
}

describe('the checks themselves', { concurrency: 2 }, () => {
  const faults = [
    ['js', 'await new Promise(setTimeout); missing();', /missing is not defined/],
    ['js', "import 'shaolin-elements/nothing';", /shaolin-elements\/nothing/],
    ['shaoscript', 'fs$min=low', /min must be a number/],
    ['html', '<shao-slider></shao-slider>', /<shao-slider> is not defined/],
    ['html', '<shao-fs value="high"></shao-fs>', /shao-error: value/],
    [
      'html',
      '<script type="module" src="dist/cdn/elements/fs.js"></script><shao-fs></shao-fs><shao-dd></shao-dd>',
      /^<shao-dd> is not defined$/,
    ],
  ];
  for (const [language, code, expected] of faults) {
    test(`a faulty example fails: ${code}`, async (t) => {
      assert.match((await problemsOf(t, { language, code })).join('\n'), expected);
    });
  }

  test('a whole page that loads the classic script passes', async (t) => {
    const code = `<!doctype html><html><body><shao-fs></shao-fs>
      <script src="node_modules/shaolin-elements/dist/cdn/shaolin.global.js"></script>
      <script>document.body.append(Shaolin.dashboard('fs'))</script></body></html>`;
    assert.deepEqual(await problemsOf(t, { language: 'html', code }), []);
  });

  test('blocks are found in lists too, and fragments are left out', () => {
    const text = '- a\n\n  ```js\n  one\n  ```\n\n```js fragment\ntwo\n```\n\n```sh\nthree\n```';
    assert.deepEqual(
      examplesIn(text).map(({ code }) => code),
      ['one'],
    );
  });

  test('a missing file or anchor is a broken link', () => {
    const text = '[a](none.md) [b](state.md#none) [c](state.md#the-format) <img src="none.png">';
    assert.deepEqual(brokenLinks('docs/plots.md', text), ['none.md', 'state.md#none', 'none.png']);
  });
});
