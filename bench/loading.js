// From navigation to a usable page on a slow connection, with an empty cache.
// Usage: npm run bench -- loading [--samples 5] [--case plot]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { listFiles, root } from '../scripts/lib/project.js';
import { contenderRoutes, inTurns, PEERS } from './lib/contenders.js';
import { median, rounded, spread, withPages } from './lib/harness.js';

const { values: options } = parseArgs({
  options: { samples: { type: 'string', default: '5' }, case: { type: 'string', default: '' } },
});

// Lighthouse's "slow 4G".
const CONNECTION = {
  offline: false,
  latency: 150,
  downloadThroughput: 200e3,
  uploadThroughput: 94e3,
};

const labels = Array.from({ length: 30 }, (_, index) => `Slider ${index}`);
const script = JSON.stringify(labels.map((label) => `@(0,100,0.1,50.)$d=${label}`).join('\n'));

const inModule = (code) => `<script type="module">${code}</script>`;
const ours = (func, imports = '') =>
  inModule(`import { dashboard, markdown } from '/dist/cdn/shaolin.js'; ${imports}
    column.append(dashboard(${script}, { func: ${func} }));`);
const peer = (name) =>
  inModule(
    `import { mount } from '/${name}.js'; mount(column, ${JSON.stringify(labels)}, () => {});`,
  );
const panel = inModule(`import { controls } from '/dist/cdn/controls.js';
  const each = (value) => Object.fromEntries(${JSON.stringify(labels)}.map((key) => [key, value]));
  column.append(controls(each(50), each([0, 100, 0.1])));`);

/** Each page has 30 sliders, and is usable once an element that fits the selector is painted. */
const CASES = {
  ...Object.fromEntries(PEERS.map((name) => [name, [peer(name), 'input']])),
  'elements/fs.js': [
    inModule(`import '/dist/cdn/elements/fs.js'`) +
      labels.map((label) => `<shao-fs description="${label}"></shao-fs>`).join(''),
    'input',
  ],
  'shaolin.js': [ours('() => {}'), 'input'],
  'shaolin.js, table': [ours('(kwargs) => [kwargs]'), 'td'],
  'shaolin.js, Markdown': [ours(`() => markdown('**a**')`), 'strong'],
  'shaolin.js, plot': [
    ours('() => plot({ y: [1, 2] })', `import { plot } from '/dist/cdn/plot.js';`),
    'canvas',
  ],
  'controls.js': [panel, 'input'],
  'controls.js, preloaded': [
    `<link rel="modulepreload" href="/dist/cdn/shaolin.js">${panel}`,
    'input',
  ],
  'shaolin.global.js': [
    `<script src="/dist/cdn/shaolin.global.js"></script>
    <script>column.append(Shaolin.dashboard(${script}, { func() {} }))</script>`,
    'input',
  ],
};

function watchFor(selector) {
  const isIn = (root) =>
    root.querySelector(selector) ||
    [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && isIn(shadowRoot));
  window.usable = new Promise((resolve) => {
    function look() {
      if (isIn(document)) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    }
    requestAnimationFrame(look);
  });
}

/** The most files that each began only when the one before had come. */
function longestChain(files) {
  const lengths = new Map();
  for (const file of files) {
    const before = files.filter((other) => lengths.has(other) && other.end <= file.start);
    lengths.set(file, 1 + Math.max(0, ...before.map((other) => lengths.get(other))));
  }
  return Math.max(...lengths.values());
}

async function readTimings() {
  const time = await window.usable;
  const files = performance.getEntriesByType('resource').map((entry) => ({
    start: entry.startTime,
    end: entry.responseEnd,
    bytes: entry.encodedBodySize,
  }));
  return { time, files };
}

const zipped = (body) => ({
  body: gzipSync(body, { level: 9 }),
  headers: { 'content-encoding': 'gzip' },
});
const pathOf = (name) => `/${name.replace(/\W+/g, '-')}.html`;
const routes = {};
for (const [path, code] of Object.entries(await contenderRoutes(PEERS)))
  routes[path] = zipped(code);
for (const file of listFiles('dist/cdn', /\.js$/)) {
  routes[`/${file}`] = zipped(readFileSync(join(root, file)));
}

for (const [name, [body]] of Object.entries(CASES)) {
  routes[pathOf(name)] = zipped(
    `<!doctype html><link rel="icon" href="data:,"><div id="column"></div>${body}`,
  );
}

async function sample(page, name) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', CONNECTION);
  await page.addInitScript(watchFor, CASES[name][1]);
  await page.goto(new URL(pathOf(name), page.url()).href);
  return page.evaluate(readTimings);
}

const row = (samples) => ({
  'usable after, ms': spread(
    samples.map(({ time }) => time),
    0,
  ),
  kB: rounded(samples[0].files.reduce((sum, { bytes }) => sum + bytes, 0) / 1000),
  'trips after the page': median(samples.map(({ files }) => longestChain(files))),
});

await withPages(routes, async (inFreshPage) => {
  const names = Object.keys(CASES).filter((name) => name.includes(options.case));
  const samples = await inTurns(names, Number(options.samples), (name) =>
    inFreshPage((page) => sample(page, name)),
  );
  console.table(Object.fromEntries(names.map((name) => [name, row(samples[name])])));
});
