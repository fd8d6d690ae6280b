// Drags a slider of the Mandelbrot demo, with its function in a worker and on the page.
// Usage: npm run bench -- worker [--samples 5]
import { parseArgs } from 'node:util';
import { inTurns } from './lib/contenders.js';
import { atFrameRate, measure, MOVES } from './lib/frames.js';
import { spread, withPages } from './lib/harness.js';

const { values: options } = parseArgs({ options: { samples: { type: 'string', default: '5' } } });

/** Counts the frames in which the thumb has a new place, and the pictures. */
async function prepare(thread) {
  const dashboard = document.querySelector('#dashboard');
  const { zoom } = dashboard.components;
  // Long enough for each move to reach a new pixel, over pictures that all take about as long.
  Object.assign(zoom, { min: 4, max: 5, step: 0.001, value: 4 });
  zoom.parentElement.style.minWidth = '36rem';
  dashboard.kwargs = { thread, iterations: 400 };
  await dashboard.interact();
  const seen = (window.seen = { moves: 0, pictures: [] });
  dashboard.addEventListener('shao-output', ({ detail: { value } }) => {
    seen.pictures.push(Number(/(\d+) ms/.exec(value[1])[1]));
  });
  let last = zoom.target.value;
  (function look() {
    if (last !== (last = zoom.target.value)) seen.moves++;
    requestAnimationFrame(look);
  })();
}

async function drag(page, thread) {
  await page.waitForSelector('canvas');
  await page.evaluate(prepare, thread);
  const { x, y, width, height } = await page.getByRole('slider', { name: 'Zoom' }).boundingBox();
  const moveTo = (share) => page.mouse.move(x + 8 + share * (width - 16), y + height / 2);
  await moveTo(0);
  await page.mouse.down();
  // The button is still down when this ends, so each picture has come during the drag.
  return measure(page, () => atFrameRate(moveTo).then(() => page.evaluate('seen')));
}

function summary(samples) {
  const all = (read) => spread(samples.flatMap(read), 0);
  return {
    [`thumb moves of ${MOVES}`]: all(({ moves }) => moves),
    'late frames, %': all(({ late, frames }) => (100 * late) / frames),
    pictures: all(({ pictures }) => pictures.length),
    'ms a picture': all(({ pictures }) => pictures),
  };
}

await withPages({}, async (inFreshPage) => {
  const demo = { path: '/demo/mandelbrot.html', width: 1280, height: 720 };
  const samples = await inTurns(['A worker', 'The page'], Number(options.samples), (thread) =>
    inFreshPage((page) => drag(page, thread), demo),
  );
  console.table(
    Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, summary(all)])),
  );
});
