// The example notebook, served as an app.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { startVoila } from '../../../scripts/lib/notebook-hosts.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import { eventually, openHost, schemeOf, shows, slider } from './support.js';

const notebook = readFileSync(new URL('../../../demo/notebook.ipynb', import.meta.url), 'utf8');
// Voilà's own template links to these styles, and does without them.
const icons = /^https:[^?]*\/@fortawesome\/fontawesome-free@[^?]*\.css$/;
const page = await openHost(startVoila(ensurePython(), notebook), icons);
const dashboards = page.locator('shao-dashboard');
const [savings, room, river, outliers] = [0, 1, 2, 3].map((index) => dashboards.nth(index));
const titleIn = (dashboard) => () => dashboard.getByRole('img').getAttribute('alt');

async function loaded() {
  try {
    await outliers.getByRole('img').waitFor({ timeout: 120_000 });
  } catch (cause) {
    throw new Error(`The app did not load. It shows:\n${await page.innerText('body')}`, { cause });
  }
}

before(loaded);

test('the notebook is kept without outputs, and shows each dashboard once', async () => {
  assert.deepEqual(
    JSON.parse(notebook).cells.flatMap(({ outputs = [] }) => outputs),
    [],
  );
  assert.equal(await dashboards.count(), 4);
  assert.equal(await page.locator('.jp-OutputArea-child').count(), 4);
});

test('interact runs its function', async () => {
  await shows(savings, '1,000 grows to 1,343.92');
  await slider(savings, 'years').press('Home');
  await savings.getByRole('checkbox').click();
  await shows(savings, '1,000 grows to 1,030.42');
});

test('links hold', async () => {
  await slider(room, 'Seats').press('Home');
  await slider(room, 'Celsius').press('End');
  await shows(room, '2 of 2 seats taken, at 25 °C');
  assert.equal(Number(await room.getByLabel('Fahrenheit').inputValue()), 77);
});

test('the model fits the gauge when it has the gauge’s parameters', async () => {
  assert.match(await titleIn(river)(), /^RMSE (?!0\.000)/);
  const gauge = { Cmax: '250', B: '1.2', Alpha: '0.6', Kq: '0.5', Ks: '0.03' };
  for (const [name, value] of Object.entries(gauge)) {
    const widget = river.locator('shao-is, shao-fs').filter({ has: slider(page, name) });
    await widget.locator('input:not([type=range])').fill(value);
    await page.keyboard.press('Enter');
  }
  await eventually(titleIn(river), 'RMSE 0.000');
  await river.getByText('NSE', { exact: true }).click();
  await eventually(titleIn(river), 'NSE 1.000');
});

test('a lower sigma marks more outliers', async () => {
  const count = async () => parseInt(await titleIn(outliers)());
  const atFirst = await count();
  assert.ok(atFirst > 0);
  await slider(outliers, 'sigma').press('Home');
  await eventually(async () => (await count()) > atFirst, true);
});

test('it follows the dark theme, and fits a phone', async () => {
  await page.setViewportSize({ width: 380, height: 800 });
  await page.goto(new URL('?theme=dark', page.url()).href, { timeout: 120_000 });
  await loaded();
  await eventually(() => schemeOf(page), 'dark');
  const spills = await dashboards.evaluateAll((all) =>
    all.map((it) => it.scrollWidth > it.clientWidth || it.getBoundingClientRect().right > 380),
  );
  assert.deepEqual(spills, [false, false, false, false]);
});
