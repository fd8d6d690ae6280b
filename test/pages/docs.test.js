import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { examplePath, filesOfExamples } from '../../scripts/site/examples.js';
import { documents, examplesIn, headingsIn, linksIn } from '../../scripts/site/markdown.js';
import { usePages } from '../support/page.js';
import { watchLoading } from './support/settle.js';
import { exampleRoutes, strictPolicy } from './support/site.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const exists = (file) => existsSync(join(root, file));
const anchorsIn = (text) => headingsIn(text).map(({ anchor }) => anchor);

const { server, open } = await usePages({ headers: strictPolicy });
const serveExamples = (file, text) => Object.assign(server.routes, exampleRoutes(file, text));

/** Runs in the page. A reader of the site would see an empty frame otherwise. */
const showsSomething = () => [...document.body.children].some((child) => child.offsetHeight > 0);

/** All that goes wrong when an example runs. */
async function problemsOf(t, path) {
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
  await page.goto(server.url(path));
  // The load event does not wait for a module's top-level await, but importing it again does.
  await page.evaluate(() => {
    const modules = [...document.querySelectorAll('script[type=module]')];
    return Promise.allSettled(modules.map(({ src }) => import(src))).then(() => {});
  });
  const unloaded = await settle();
  const problems = [...errors, ...unloaded];
  return problems.length || (await page.evaluate(showsSomething)) ? problems : ['It shows nothing'];
}

let count = 0;

/** The problems of the first example in a text that is no page of the manual. */
function problemsOfText(t, text) {
  const file = `check-${++count}.md`;
  serveExamples(file, text);
  return problemsOf(t, examplePath(file, 1));
}

const fenced = (opening, code) => `\`\`\`${opening}\n${code}\n\`\`\`\n`;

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
    serveExamples(file, read(file));
    for (const [index, example] of examplesIn(read(file)).entries()) {
      const name = `${file}, ${example.heading}: ${example.language} block ${index + 1}`;
      test(name, { timeout: 90_000 }, async (t) =>
        assert.deepEqual(await problemsOf(t, examplePath(file, index + 1)), []),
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
    ['js', "import 'shaolin-elements/nothing';", /nothing\.js/],
    ['js', 'const unseen = 1;', /shows nothing/],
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
      assert.match((await problemsOfText(t, fenced(language, code))).join('\n'), expected);
    });
  }

  test('a whole page that loads the classic script passes', async (t) => {
    const code = `<!doctype html><html><body><shao-fs></shao-fs>
      <script src="node_modules/shaolin-elements/dist/cdn/shaolin.global.js"></script>
      <script>document.body.append(Shaolin.dashboard('fs'))</script></body></html>`;
    assert.deepEqual(await problemsOfText(t, fenced('html', code)), []);
  });

  test('a named file is served beside the examples, and a worker can import from it', async (t) => {
    const text =
      fenced(
        'js file=model.js',
        "import { parse } from 'shaolin-elements/shaoscript';\npostMessage(parse('fs').tag);",
      ) +
      fenced(
        'js',
        `const worker = new Worker('model.js', { type: 'module' });
        const { data } = await new Promise((done) => (worker.onmessage = worker.onerror = done));
        throw new Error(data);`,
      );
    assert.deepEqual(await problemsOfText(t, text), ['shao-fs']);
  });

  test('two files of one name are refused', () => {
    const text = fenced('js file=a.js', '1').repeat(2);
    assert.throws(() => filesOfExamples('a.md', text), /two blocks with file=a\.js/);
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
