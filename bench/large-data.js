// Frame times in headless Chromium for plots of 100,000 points and a table of 100,000 rows.
// Usage: npm run bench -- large-data [--samples 5] [--case TEXT]
import { parseArgs } from 'node:util';
import { inTurns } from './lib/contenders.js';
import { atFrameRate, measure, MOVES } from './lib/frames.js';
import { median, rounded, spread, withPages } from './lib/harness.js';

const COUNT = 100_000;

const PAGE = `<!doctype html><link rel="icon" href="data:,">
  <script type="module" src="/dist/cdn/shaolin.js"></script>`;

async function mountPlot({ count, kind }) {
  const { interact } = await import('/dist/cdn/shaolin.js');
  const { plot } = await import('/dist/cdn/plot.js');
  const column = (at) => Float64Array.from({ length: count }, (_, i) => at(i));
  const noise = column((i) => (Math.sin(i * 12.9898) * 43758.5453) % 1);
  const steps = column((i) => i / count);
  const x = {
    line: steps,
    bars: steps,
    dates: Array.from(steps, (_, i) => new Date(1.7e12 + i * 60_000)),
    points: column((i) => ((i * 7919) % count) / count),
    path: column((i) => Math.cos((i / count) * 6 * Math.PI)),
  }[kind];
  const y = new Float64Array(count);
  const roughness = kind === 'path' ? 0 : 0.3;
  window.runs = 0;
  const draw = ({ waves }) => {
    window.runs++;
    const along = kind === 'points' ? x : steps;
    for (let i = 0; i < count; i++) y[i] = Math.sin(along[i] * waves * 6) + roughness * noise[i];
    return plot({ x, y, type: kind === 'dates' ? 'line' : kind });
  };
  document.body.append(interact(draw, { waves: [1, 10, 0.01, 1] }));
}

/** A slider that gives unsorted records new values, and their plot. */
async function mountRecords({ count, options }) {
  const { interact } = await import('/dist/cdn/shaolin.js');
  const { plot } = await import('/dist/cdn/plot.js');
  const noise = (i) => Math.abs(Math.sin(i * 12.9898) * 43758.5453) % 1;
  const data = Array.from({ length: count }, (_, i) => ({
    x: ((i * 7919) % count) / count,
    y: 0.5,
    depth: noise(i),
    weight: noise(i + count),
    kind: ['rain', 'sun', 'fog', 'snow', 'hail'][i % 5],
    station: `Station ${i % 2000}`,
    ...(options.x === 'time' && { time: new Date(Date.UTC(2026, 0, 1, 0, i)) }),
  }));
  window.runs = 0;
  const draw = ({ waves }) => {
    window.runs++;
    for (const row of data) row.y = 2 + Math.sin(row.x * waves * 6) + row.depth;
    return plot({ data, x: 'x', y: 'y', type: 'points', ...options });
  };
  document.body.append(interact(draw, { waves: [1, 10, 0.01, 1] }));
}

async function mountHeatMap({ count }) {
  const { interact } = await import('/dist/cdn/shaolin.js');
  const { plot } = await import('/dist/cdn/plot.js');
  const z = Array.from({ length: count / 400 }, () => new Float64Array(400));
  window.runs = 0;
  const draw = ({ waves }) => {
    window.runs++;
    for (const [j, row] of z.entries()) {
      for (let i = 0; i < row.length; i++) row[i] = Math.sin((i * j * waves) / 1e4);
    }
    return plot({ z });
  };
  document.body.append(interact(draw, { waves: [1, 10, 0.01, 1] }));
}

const MAPPED = { color: 'depth', size: 'weight', label: 'station', brush: true };

/** Moves the pointer across mapped points. With `brushes`, its button is held. */
async function sweepPlot(page, brushes) {
  await page.evaluate(mountRecords, { count: COUNT, options: MAPPED });
  await page.waitForSelector('canvas');
  const { x, y, width, height } = await page.locator('.area').boundingBox();
  const moveTo = (share) =>
    page.mouse.move(x + 1 + share * (width - 2), y + 1 + share * (height - 2));
  await moveTo(0);
  if (brushes) await page.mouse.down();
  return measure(page, async () => {
    await atFrameRate(moveTo);
    await page.waitForSelector(brushes ? '[part=brush]' : '[part=tip]');
  });
}

const dragRecords = (page, options) => dragSlider(page, mountRecords, { options });

async function dragSlider(page, mount, settings) {
  await page.evaluate(mount, { count: COUNT, ...settings });
  await page.waitForSelector('canvas');
  const { x, y, width, height } = await page.locator('input[type=range]').boundingBox();
  const moveTo = (share) => page.mouse.move(x + 8 + share * (width - 16), y + height / 2);
  await moveTo(0);
  await page.mouse.down();
  return measure(page, async () => {
    await atFrameRate(moveTo);
    await page.mouse.up();
    const redraws = (await page.evaluate(() => window.runs)) - 1;
    if (!redraws) throw new Error('The drag did not move the slider');
    return { redraws };
  });
}

async function mountTable(page) {
  await page.evaluate((count) => {
    const value = Array.from({ length: count }, (_, id) => ({
      id,
      number: Math.sin(id) * 1000,
      text: `Station ${((id * 7919) % count).toString(36)}`,
      date: new Date(1.7e12 + id * 60_000),
      kind: ['rain', 'sun', 'fog'][id % 3],
      flag: id % 2 === 0,
    }));
    document.body.append(Object.assign(document.createElement('shao-output'), { value }));
  }, COUNT);
  await page.waitForSelector('.scroller[tabindex]');
}

async function scrollTable(page, pixels) {
  await mountTable(page);
  await page.hover('.scroller');
  return measure(page, async () => {
    await atFrameRate(() => page.mouse.wheel(0, pixels));
    const top = await page.$eval('.scroller', (scroller) => scroller.scrollTop);
    if (top < (MOVES * pixels) / 2) throw new Error('The wheel did not scroll the table');
  });
}

async function sortTable(page, name) {
  await mountTable(page);
  const button = await page.getByRole('button', { name }).elementHandle();
  const sort = (button) =>
    new Promise((resolve) => {
      const start = performance.now();
      const done = () => resolve(performance.now() - start);
      new MutationObserver(done).observe(button.parentNode, { attributeFilter: ['aria-sort'] });
      button.click();
    });
  return measure(page, async () => ({ sorted: rounded(await button.evaluate(sort)) }));
}

const CASES = {
  'slider: line': (page) => dragSlider(page, mountPlot, { kind: 'line' }),
  'slider: line over Dates': (page) => dragSlider(page, mountPlot, { kind: 'dates' }),
  'slider: points': (page) => dragSlider(page, mountPlot, { kind: 'points' }),
  'slider: bars': (page) => dragSlider(page, mountPlot, { kind: 'bars' }),
  'slider: path': (page) => dragSlider(page, mountPlot, { kind: 'path' }),
  'slider: heat map': (page) => dragSlider(page, mountHeatMap),
  'records: points by group': (page) => dragRecords(page, { color: 'kind' }),
  'records: colour and size': (page) => dragRecords(page, MAPPED),
  'records: points, log y': (page) => dragRecords(page, { yScale: 'log' }),
  'records: unsorted line': (page) => dragRecords(page, { type: 'line' }),
  'records: line over Dates': (page) => dragRecords(page, { type: 'line', x: 'time' }),
  'records: histogram': (page) => dragRecords(page, { type: 'histogram', x: 'y' }),
  'records: 2,000 stacked bars': (page) =>
    dragRecords(page, { type: 'bars', x: 'station', color: 'kind', stacked: true }),
  'pointer: hover': (page) => sweepPlot(page, false),
  'pointer: brush': (page) => sweepPlot(page, true),
  'scroll: 100 px a frame': (page) => scrollTable(page, 100),
  'scroll: all new rows a frame': (page) => scrollTable(page, 10_000),
  'sort: numbers': (page) => sortTable(page, 'number'),
  'sort: text': (page) => sortTable(page, 'text'),
};

const { values: flags } = parseArgs({
  options: { samples: { type: 'string', default: '5' }, case: { type: 'string', default: '' } },
});

function summary(samples) {
  const all = (read) => samples.map(read);
  return {
    work: spread(all(({ work }) => work)),
    'late frames, %': spread(all(({ late, frames }) => (100 * late) / frames)),
    'dropped, %': spread(all(({ dropped, frames }) => (100 * dropped) / (frames + dropped))),
    'worst frame': median(all(({ worst }) => worst)),
    ...(samples[0].sorted && { sorted: median(all(({ sorted }) => sorted)) }),
  };
}

await withPages({ '/bench.html': PAGE }, async (inFreshPage) => {
  const names = Object.keys(CASES).filter((name) => name.includes(flags.case));
  const samples = await inTurns(names, Number(flags.samples), (name) =>
    inFreshPage(CASES[name], { width: 1000, height: 700 }),
  );
  console.log('Times are in milliseconds.');
  console.table(Object.fromEntries(names.map((name) => [name, summary(samples[name])])));
});
