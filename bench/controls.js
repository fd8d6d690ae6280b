// What an idle pane of 50 controls adds to each frame of a page.
// Usage: npm run bench -- controls
import { median, rounded, startWorkClock, withPages } from './lib/harness.js';

const FRAMES = 300;
const SAMPLES = 7;
const TARGET = 0.1;
// High enough to show all rows, so that all are read.
const HEIGHT = 1600;

async function mount(hasPane) {
  const { controls, pane } = await import('/dist/cdn/controls.js');
  const group = () => ({
    size: 0.5,
    speed: 0.5,
    weight: 0.5,
    count: 3,
    on: true,
    name: 'a',
    side: 'front',
    color: { r: 1, g: 0.5, b: 0 },
    ink: 'rgb(1, 2, 3)',
    position: { x: 1, y: 2, z: 3 },
  });
  const spec = Object.fromEntries(Object.keys(group()).map((key) => [key, true]));
  Object.assign(spec, { size: [0, 1], speed: [0, 1], weight: [0, 1], side: ['front', 'back'] });
  const five = (make) => Object.fromEntries([...'abcde'].map((key) => [key, make()]));
  window.object = five(group);
  if (hasPane) {
    window.board = controls(
      window.object,
      five(() => spec),
    );
    // In so narrow a window it would scroll.
    pane(window.board).style.maxHeight = 'none';
  }
  await new Promise((done) => setTimeout(done, 1000));
}

async function wait({ frames, isAnimated }) {
  if (!isAnimated) return new Promise((done) => setTimeout(done, (frames * 1000) / 60));
  for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
}

/** Fails unless the pane was still following its last row. */
async function showsAChange() {
  window.object.e.position.z = 9;
  await new Promise((done) => setTimeout(done, 600));
  if (window.board.components['e.position'].value[2] !== 9) throw new Error('The pane is not live');
}

await withPages({}, async (inPage) => {
  const workPerFrame = (hasPane, isAnimated) =>
    inPage(
      async (page) => {
        await page.evaluate(mount, hasPane);
        const worked = await startWorkClock(page);
        await page.evaluate(wait, { frames: FRAMES, isAnimated });
        const work = await worked();
        if (hasPane) await page.evaluate(showsAChange);
        return work / FRAMES;
      },
      { height: HEIGHT },
    );

  const rows = {};
  for (const [name, isAnimated] of [
    ['A page that draws each frame', true],
    ['A page at rest', false],
  ]) {
    const added = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
      const bare = await workPerFrame(false, isAnimated);
      added.push((await workPerFrame(true, isAnimated)) - bare);
    }
    rows[name] = {
      'ms a frame': rounded(median(added), 3),
      least: rounded(Math.min(...added), 3),
      most: rounded(Math.max(...added), 3),
      [`under ${TARGET}`]: median(added) < TARGET,
    };
  }
  console.table(rows);
});
