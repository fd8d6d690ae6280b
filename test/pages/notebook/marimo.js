// The tests of marimo's editor and of its apps.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { startMarimo } from '../../../scripts/lib/notebook-hosts.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import {
  eventually,
  openHost,
  pressShortcuts,
  progressIn,
  schemeOf,
  shows,
  slider,
} from './support.js';

const notebook = readFileSync(new URL('marimo_notebook.py', import.meta.url), 'utf8');

export async function testMarimo(mode) {
  const page = await openHost(startMarimo(ensurePython(), notebook, mode));
  const [first, second, drawing, waiting] = [0, 1, 2, 3].map((n) =>
    page.locator('marimo-anywidget').nth(n),
  );
  const bars = drawing.locator('.js-plotly-plot .point path');
  before(() => bars.first().waitFor({ state: 'attached', timeout: 120_000 }));

  test('values go both ways, to each view and to cells that read a state', async () => {
    await page.getByRole('button', { name: 'Most gain' }).click();
    await shows(first, 'printed\n[0.25, []]');
    assert.equal(await slider(second, 'Gain').inputValue(), '4');
    await slider(second, 'Gain').press('Home');
    await shows(first, /ZeroDivisionError/);
    await shows(first, mode === 'edit' ? /File "<cell>"/ : /notebook\.py"/);
    await slider(first, 'Gain').press('ArrowRight');
    await slider(first, 'Gain').press('ArrowRight');
    await shows(second, 'printed\n[0.5, []]');
    await page.getByText('The gain is 2.0.').waitFor();
  });

  test('keys in a widget are not taken as hotkeys, and printed text shows', async () => {
    const cells = page.locator('.marimo-cell');
    const count = await cells.count();
    await pressShortcuts(
      first.getByRole('textbox', { name: 'Word' }),
      'abx',
      slider(first, 'Gain'),
    );
    await shows(first, 'printed abx\n[0.25, []]');
    assert.equal(await cells.count(), count);
  });

  test('a cell that shows another cell’s dashboard can run again', async () => {
    const old = await second.locator('shao-dashboard').elementHandle();
    await page.getByRole('button', { name: 'Show again' }).click();
    await eventually(() => old.evaluate(({ isConnected }) => isConnected), false);
    const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') };
    await second.locator('input[type=file]').setInputFiles(file);
    for (const view of [first, second]) await shows(view, /\[b'hi'\]/);
  });

  test('what the function shows is drawn in its dashboard', async () => {
    await slider(drawing, 'n').press('ArrowRight');
    await drawing.getByRole('img', { name: 'shown 2' }).waitFor();
    assert.equal(await drawing.locator('strong').textContent(), 'appended 2');
    assert.equal(await bars.count(), 4);
  });

  test('progress shows, whatever marimo’s styles do to a bar', async () => {
    // The function runs for as long as this is there.
    const folder = mkdtempSync(join(tmpdir(), 'shaolin-run-'));
    try {
      await waiting.getByRole('textbox').fill(folder);
      await progressIn(waiting).waitFor({ state: 'visible' });
    } finally {
      rmSync(folder, { recursive: true });
    }
    await shows(waiting, folder);
  });

  test('it follows the theme', async () => {
    await eventually(() => schemeOf(first), 'light');
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(() => schemeOf(first), 'dark');
  });

  // In an app, each load of the page starts a session of its own.
  if (mode === 'edit') {
    test('values and results outlast a reload', async () => {
      await page.reload();
      await eventually(() => bars.count(), 4);
      await slider(first, 'Gain').press('Home');
      await slider(first, 'Gain').press('ArrowRight');
      await shows(second, "printed abx\n[1.0, [b'hi']]");
    });
  }
}
