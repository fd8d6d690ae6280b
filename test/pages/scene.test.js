import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { usePages } from '../support/page.js';
import { colorAt } from './support/pixels.js';
import { violations } from './support/violations.js';

const { open } = await usePages();

async function openScene(t) {
  // Small, since WebGL is drawn by the processor here.
  const options = { viewport: { width: 600, height: 700 }, reducedMotion: 'reduce' };
  const opened = await open(t, '/demo/scene.html', options);
  await opened.page.evaluate(async () => Object.assign(window, await import('./lib/world.js')));
  return opened;
}

test('the panel is at most 14 lines, for 15 controls and a graph of the frame rate', async (t) => {
  const lines = readFileSync(join(root, 'demo/scene.js'), 'utf8').split('\n');
  assert.ok(lines.filter((line) => line && !line.startsWith('//')).length <= 14);
  const { page, errors } = await openScene(t);
  const rows = () => document.querySelectorAll('shao-folder > :not(shao-graph)').length;
  assert.equal(await page.evaluate(rows), 15);
  await page.waitForFunction(() => document.querySelector('shao-graph').value > 0);
  assert.deepEqual([...(await violations(page)), ...errors], []);
});

test('its colour is the one that three.js paints, and undo takes it back', async (t) => {
  const { page } = await openScene(t);
  const field = page.getByRole('textbox', { name: 'background value' });
  assert.deepEqual(
    [await field.inputValue(), await colorAt(page, [5, 5])],
    ['#10131a', '16,19,26'],
  );
  const nextFrames = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  await field.fill('#336699');
  await field.press('Enter');
  await nextFrames();
  assert.equal(await colorAt(page, [5, 5]), '51,102,153');
  await page.getByRole('button', { name: 'Undo' }).click();
  await nextFrames();
  assert.equal(await colorAt(page, [5, 5]), '16,19,26');
});

test('gestures on the pane leave the camera alone, and an orbit shows in the pane', async (t) => {
  const { page } = await openScene(t);
  const camera = () => page.evaluate(() => window.camera.position.toArray());
  async function drag([x, y], right) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + right, y, { steps: 2 });
    await page.mouse.up();
  }
  const start = await camera();
  const { x, y } = await page.getByRole('slider', { name: 'roughness' }).boundingBox();
  await drag([x + 30, y + 12], 100);
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => window.material.roughness === 1);
  assert.deepEqual(await camera(), start);

  await drag([100, 200], 80);
  await page.waitForFunction(() => {
    const { x } = window.camera.position;
    return (
      x < -1 &&
      document.querySelector('shao-dashboard').components['camera.position'].value[0] === x
    );
  });
});

test('the knot turns in its row, until a button sets it back', async (t) => {
  const { page } = await openScene(t);
  const turn = () => document.querySelector('shao-dashboard').components['knot.rotation'].value[1];
  await page.getByRole('checkbox', { name: 'paused' }).uncheck();
  await page.waitForFunction(turn);
  await page.getByRole('checkbox', { name: 'paused' }).check();
  await page.getByRole('button', { name: 'restart' }).click();
  await page.waitForFunction(`(${turn})() === 0 && knot.rotation.y === 0`);
});
