import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { ACCENT, colorAt } from './support/pixels.js';
import { pageWith, scripted } from './support/script-page.js';

const { open } = await usePages({
  routes: { '/opener.html': pageWith(scripted('@is$N=a&val=50\nfile$N=b\ntext$N=c')) },
  headers: { 'content-security-policy': "default-src 'self'" },
});

async function assertTrackIsPainted(page) {
  const { x, y, height } = await page.locator('[type=range]').boundingBox();
  assert.equal(await colorAt(page, [x + 12, y + height / 2]), ACCENT);
}

test('a dashboard works in a pop-up window, and when it is moved back as that closes', async (t) => {
  const { page, errors } = await open(t, '/opener.html');
  const opening = page.waitForEvent('popup');
  await page.evaluate(() => {
    window.board = document.getElementById('d');
    window.board.func = ({ a, b }) => [{ a, file: b[0]?.name }];
    const popUp = window.open('', '', 'width=500,height=400');
    popUp.document.body.append(window.board);
    popUp.addEventListener('pagehide', () => document.body.append(window.board));
  });
  const popUp = await opening;
  popUp.on('pageerror', (error) => errors.push(error.message));
  await assertTrackIsPainted(popUp);
  await popUp
    .locator('[type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('1') });
  await popUp.locator('[type=range]').press('ArrowUp');
  await popUp.getByRole('row', { name: '51 a.csv' }).waitFor();

  await popUp.close();
  await assertTrackIsPainted(page);
  await page.locator('[type=range]').press('ArrowUp');
  await page.getByRole('row', { name: '52 a.csv' }).waitFor();
  assert.deepEqual(errors, []);
});
