// Mounts and updates labelled sliders with readouts, in this library and in its peers.
// Usage: node bench/peers.js [--samples 9] [--only lil-gui] [--case 100]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../scripts/lib/project.js';
import { median, rounded, withPages } from './lib/harness.js';

const { values: options } = parseArgs({
  options: {
    samples: { type: 'string', default: '9' },
    only: { type: 'string', multiple: true },
    case: { type: 'string', multiple: true },
  },
});

const PEERS = ['lil-gui', 'tweakpane', 'observable', 'shoelace'];
const contenders = ['shaolin', ...(options.only ?? [...PEERS, 'native'])];

// No contender's row is taller than this.
const ROW_HEIGHT = 48;

const CASES = {
  1000: { count: 1000, targets: [0.75, 0.4] },
  100: { count: 100, targets: [1, 1] },
  20: { count: 20, targets: [1, 1] },
  '100-on-screen': { count: 100, height: 100 * ROW_HEIGHT, targets: [1, 1] },
  '1000-on-screen': { count: 1000, height: 1000 * ROW_HEIGHT, targets: [1, 1] },
};

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [join(root, `bench/contenders/${name}.js`)],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['/dist/*'],
    loader: { '.css': 'text' },
  });
  return outputFiles[0].text;
}

async function sampleInPage({ name, count }) {
  const { timed } = await import('/bench/lib/page.js');
  const { mount } = await import(`/${name}.js`);
  const labels = Array.from({ length: count }, (_, index) => `Slider ${index}`);
  let set;
  return [
    await timed(() => (set = mount(document.getElementById('column'), labels)), 2),
    await timed(() => labels.forEach((_, index) => set(index, (index * 7) % 50)), 1),
  ];
}

function report(medians, targets) {
  const fastest = targets.map((_, step) =>
    Math.min(...PEERS.filter((name) => medians[name]).map((name) => medians[name][step])),
  );
  const ratio = (name, step) => rounded(medians[name][step] / fastest[step], 2);
  const row = (name) => ({
    'mount ms': rounded(medians[name][0]),
    'mount / fastest peer': ratio(name, 0),
    'update ms': rounded(medians[name][1]),
    'update / fastest peer': ratio(name, 1),
  });
  console.table(Object.fromEntries(contenders.map((name) => [name, row(name)])));
  ['mount', 'update'].forEach((label, step) => {
    const verdict = ratio('shaolin', step) <= targets[step] ? 'met' : 'MISSED';
    console.log(`${label}: ${ratio('shaolin', step)}, target ${targets[step]}: ${verdict}`);
  });
}

const routes = {};
for (const name of contenders) routes[`/${name}.js`] = await bundle(name);

await withPages(routes, async (inFreshPage) => {
  for (const title of options.case ?? Object.keys(CASES)) {
    const { count, height, targets } = CASES[title];
    const samples = Object.fromEntries(contenders.map((name) => [name, []]));
    // Interleaved, each round starting with another contender, so that drift hits all alike.
    for (let round = 0; round < Number(options.samples); round++) {
      for (const [index] of contenders.entries()) {
        const name = contenders[(index + round) % contenders.length];
        const sample = (page) => page.evaluate(sampleInPage, { name, count });
        samples[name].push(await inFreshPage(sample, height));
      }
    }
    const mediansOf = (name) => targets.map((_, step) => median(samples[name].map((s) => s[step])));
    console.log(`\n${title} sliders, medians of ${options.samples}`);
    report(Object.fromEntries(contenders.map((name) => [name, mediansOf(name)])), targets);
  }
});

console.log('\nGzipped, with styles. For this library, see npm run size.');
for (const name of PEERS.filter((peer) => contenders.includes(peer))) {
  console.log(
    `${name}: ${rounded(gzipSync(routes[`/${name}.js`], { level: 9 }).length / 1000)} kB`,
  );
}
