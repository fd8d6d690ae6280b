// All the work of the main thread for labelled sliders with readouts, here and in the peers.
// Usage: npm run bench -- peers [--samples 7] [--only lil-gui] [--case 30]
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { contenderRoutes, inTurns, PEERS } from './lib/contenders.js';
import {
  median,
  rounded,
  spread,
  startWorkClock,
  withPages,
  workUntilIdle,
} from './lib/harness.js';

const { values: options } = parseArgs({
  options: {
    samples: { type: 'string', default: '7' },
    only: { type: 'string', multiple: true },
    case: { type: 'string', multiple: true },
  },
});

const HEIGHT = 1200;
const FRAMES = 30;
const FOLLOWED_FRAMES = 120;
const everyone = ['shaolin', ...(options.only ?? [...PEERS, 'native'])];

async function load({ name, count }) {
  window.contender = await import(`/${name}.js`);
  window.labels = Array.from({ length: count }, (_, index) => `Slider ${index}`);
  window.calls = 0;
}

function mount() {
  const func = () => void window.calls++;
  window.set = window.contender.mount(document.getElementById('column'), window.labels, func);
}

function follow() {
  const object = Object.fromEntries(window.labels.map((label) => [label, 50]));
  window.afterChange = window.contender.follow(document.getElementById('column'), object);
  window.set = (index, value) => (object[window.labels[index]] = value);
}

/** Gives every slider another value in each frame. */
async function animate(frames) {
  for (let frame = 1; frame <= frames; frame++) {
    await new Promise(requestAnimationFrame);
    window.labels.forEach((_, index) => window.set(index, ((index * 70 + frame * 13) % 499) / 10));
    window.afterChange?.();
  }
}

/** Fails unless the first slider shows its last value. */
async function check(page, frames) {
  const shown = await page.locator('input:not([type=checkbox])').first().inputValue();
  const wanted = ((frames * 13) % 499) / 10;
  if (Math.abs(shown - wanted) > 1e-6) throw new Error(`It shows ${shown}, not ${wanted}`);
}

async function mountAndSet(page) {
  const steps = [
    await workUntilIdle(page, () => page.evaluate(mount)),
    await workUntilIdle(page, () => page.evaluate(animate, FRAMES)),
  ];
  if ((await page.evaluate(() => window.calls)) < FRAMES) throw new Error('It missed a change');
  await check(page, FRAMES);
  return steps;
}

/** A library that polls is never idle, so this is the work for a frame while the object moves. */
async function followObject(page) {
  await page.evaluate(follow);
  await page.evaluate(animate, FRAMES);
  const worked = await startWorkClock(page);
  await page.evaluate(animate, FOLLOWED_FRAMES);
  const work = await worked();
  await check(page, FOLLOWED_FRAMES);
  return [work / FOLLOWED_FRAMES];
}

const SET = `Set all in each of ${FRAMES} frames`;
const following = {
  sample: followObject,
  names: everyone.filter((name) => ['shaolin', 'lil-gui', 'tweakpane'].includes(name)),
  steps: { 'A frame': undefined },
};

/** Each step has its target, as a share of lil-gui's time. */
const CASES = {
  30: { count: 30, sample: mountAndSet, steps: { Mount: 0.7, [SET]: 0.8 } },
  1000: { count: 1000, sample: mountAndSet, steps: { Mount: 0.5, [SET]: 0.25 } },
  'follow-30': { count: 30, ...following },
  'follow-1000': { count: 1000, ...following },
};

function report(samples, steps) {
  Object.entries(steps).forEach(([step, target], index) => {
    const times = (name) => samples[name].map((sample) => sample[index]);
    const digits = median(times('shaolin')) < 10 ? 2 : 0;
    console.log(step);
    for (const name in samples) console.log(`  ${name.padEnd(12)}${spread(times(name), digits)}`);
    if (!samples['lil-gui']) return;
    const ratios = times('shaolin').map((time, round) => time / times('lil-gui')[round]);
    const verdict = target
      ? `, target ${target}: ${median(ratios) <= target ? 'met' : 'MISSED'}`
      : '';
    console.log(`  Ours / lil-gui in each round: ${spread(ratios, 2)}${verdict}`);
  });
}

const routes = await contenderRoutes(everyone);

await withPages(routes, async (inFreshPage) => {
  for (const title of options.case ?? Object.keys(CASES)) {
    const { count, sample, steps, names = everyone } = CASES[title];
    const samples = await inTurns(names, Number(options.samples), (name) =>
      inFreshPage(
        async (page) => {
          await page.evaluate(load, { name, count });
          return sample(page);
        },
        { height: HEIGHT },
      ),
    );
    console.log(`\n${title}: milliseconds, as the median of ${options.samples} and their range`);
    report(samples, steps);
  }
});

console.log('\nGzipped, with styles. For this library, see npm run size.');
for (const name of PEERS.filter((peer) => everyone.includes(peer))) {
  const { length } = gzipSync(routes[`/${name}.js`], { level: 9 });
  console.log(`${name}: ${rounded(length / 1000)} kB`);
}
