// How soon a result shows in JupyterLab, beside ipywidgets and Panel.
import { spawnSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { notebookIn } from '../scripts/lib/jupyterlab-page.js';
import { notebookOf, startJupyterLab } from '../scripts/lib/notebook-hosts.js';
import { ensurePython } from '../scripts/lib/python.js';
import { run } from '../scripts/lib/run.js';
import { launchBrowser, openPage } from '../test/support/browser.js';
import { median, rounded } from './lib/harness.js';
import { watchResult } from './lib/notebook-page.js';

const { values: options } = parseArgs({
  options: { keys: { type: 'string', default: '30' }, drags: { type: 'string', default: '7' } },
});

const WARM_UP_KEYS = 5;
const DRAG_STEPS = 60;
const FRAME = 1000 / 60;
const SLOW_RUN = 300;

/** Each with its own defaults. `track` is what the slider's handle moves along. */
const contenders = [
  { name: 'shaolin-elements', module: 'shaolin_elements', track: 'input[type=range]' },
  { name: 'ipywidgets', module: 'ipywidgets', track: '.noUi-base' },
  { name: 'Panel', module: 'panel', track: '.noUi-base' },
];

const SET_UP = `
import time, ipywidgets, panel, shaolin_elements
panel.extension(inline=True)
def trivial(x=100):
    return f"result {x} shown"
def slow(x=100):
    time.sleep(${SLOW_RUN / 1000})
    return trivial(x)`;

function pythonWithPanel() {
  const python = ensurePython();
  if (spawnSync(python, ['-m', 'pip', 'show', 'panel']).status === 0) return python;
  if (process.env.PYTHON) throw new Error(`Install panel in ${python}, or unset PYTHON.`);
  if (run(python, ['-m', 'pip', 'install', '--quiet', 'panel'])) return python;
  throw new Error('Panel could not be installed.');
}

/** Shows the function in each contender, and gives the times of `sample`, taken by turns. */
async function compare(notebook, func, rounds, sample) {
  const calls = contenders.map(({ module }) => `${module}.interact(${func}, x=(0, 1000))`);
  const [, ...views] = await notebook.run(SET_UP, ...calls);
  for (const view of views) await view.getByText('result 100 shown').waitFor();
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      // Lets the kernel finish what the last sample left it.
      await notebook.python('None');
      times[index].push(await sample(views[index], contenders[index], round));
    }
  }
  return times;
}

async function timeFrom(eventType, view, act) {
  const handle = await view.getByRole('slider').elementHandle();
  const watch = await view.evaluateHandle(watchResult, { eventType, handle });
  await act();
  return watch.evaluate(({ time }) => time);
}

async function pressKey(view) {
  await view.getByRole('slider').focus();
  return timeFrom('keydown', view, async () => {
    // At any moment of a frame, once the page has dealt with the focus.
    await sleep(150 + Math.random() * FRAME);
    await view.page().keyboard.press('ArrowRight');
  });
}

/** Between a tenth of the track and nine tenths, so that every step changes the value. */
async function drag(view, { track }, round) {
  const { mouse } = view.page();
  const { x, y, width, height } = await view.locator(track).boundingBox();
  const [from, to] = (round % 2 ? [0.9, 0.1] : [0.1, 0.9]).map((part) => x + part * width);
  return timeFrom('pointerup', view, async () => {
    await mouse.move(from, y + height / 2);
    await mouse.down();
    // The rounds spread the release evenly over the time of a run.
    const start = performance.now() + (round / options.drags) * SLOW_RUN;
    for (let step = 1; step <= DRAG_STEPS; step++) {
      await mouse.move(from + ((to - from) * step) / DRAG_STEPS, y + height / 2);
      if (step < DRAG_STEPS) await sleep(Math.max(0, start + step * FRAME - performance.now()));
    }
    await mouse.up();
  });
}

function report(title, times, lastColumn) {
  console.log(`\n${title}`);
  const rows = times.map((own, index) => [
    contenders[index].name,
    {
      'median ms': rounded(median(own)),
      least: rounded(Math.min(...own)),
      most: rounded(Math.max(...own)),
      ...lastColumn(median(own)),
    },
  ]);
  console.table(Object.fromEntries(rows));
}

const lab = await startJupyterLab(pythonWithPanel(), notebookOf(''));
const browser = await launchBrowser();
try {
  const { page } = await openPage(browser, lab.url, { viewport: { width: 1100, height: 1000 } });
  const notebook = notebookIn(page);
  await notebook.ready();
  const versions = await notebook.python(`
from importlib.metadata import version
", ".join(f"{name} {version(name)}" for name in ["jupyterlab", "ipykernel", "ipywidgets", "panel"])`);
  const machine = `${cpus().length} cores, load ${loadavg()[0].toFixed(1)}`;
  console.log(`Chromium ${browser.version()}, ${versions.slice(1, -1)}, ${machine}`);

  const pressed = await compare(notebook, 'trivial', WARM_UP_KEYS + +options.keys, pressKey);
  const keys = pressed.map((times) => times.slice(WARM_UP_KEYS));
  const fasterPeer = Math.min(...keys.slice(1).map(median));
  report('Key press to painted result', keys, (time) => ({
    'of the faster peer': rounded(time / fasterPeer, 2),
  }));

  const drags = await compare(notebook, 'slow', +options.drags, drag);
  report(`Release to final result, over a ${SLOW_RUN} ms function`, drags, (time) => ({
    runs: rounded(time / SLOW_RUN, 2),
  }));
} finally {
  await browser.close();
  await lab.stop();
}
