import assert from 'node:assert/strict';
import { test } from 'node:test';
import { base, useSite } from './support/site.js';
import { violations } from './support/violations.js';

const { open } = await useSite();

/** The heading and the plotted flows, once the dashboard has run with these values. */
const resultOf = (page, kwargs) =>
  page.evaluate(async (kwargs) => {
    const dashboard = document.querySelector('shao-dashboard');
    dashboard.kwargs = kwargs;
    await dashboard.interact();
    const output = document.querySelector('shao-output');
    await output.updateComplete;
    const { x, series } = output.querySelector('shao-plot').data;
    const flows = series.filter(Boolean).map(({ y }) => [...y]);
    return { heading: output.querySelector('shao-markdown').value, x, flows };
  }, kwargs);

test('HYMOD in Python gives the numbers of HYMOD in JavaScript, under the policy', async (t) => {
  const { page, errors } = await open(t, `${base}demo/python.html`);
  const { page: reference } = await open(t, `${base}demo/hymod.html`);
  for (const each of [page, reference]) {
    await each.getByRole('heading', { name: 'RMSE 1.118' }).waitFor({ timeout: 120_000 });
  }
  await page.getByRole('slider', { name: 'number of quick reservoirs' }).press('End');
  await page.getByRole('heading', { name: 'RMSE 1.118' }).waitFor({ state: 'detached' });

  for (const kwargs of [
    { metric: 'RMSE', n: 3 },
    { metric: 'NSE', cmax: 10, b: 7, alpha: 1, kq: 1, ks: 0, n: 2 },
    { metric: 'ROCE', cmax: 2000, b: 0, alpha: 0, kq: 0.15, ks: 0.15, n: 7, reference: false },
  ]) {
    const [{ flows, ...rest }, { flows: wanted, ...wantedRest }] = await Promise.all(
      [page, reference].map((each) => resultOf(each, kwargs)),
    );
    assert.deepEqual(rest, wantedRest);
    assert.deepEqual(
      flows.map(({ length }) => length),
      wanted.map(() => 1095),
    );
    // The two languages may round a power differently in its last bit.
    const gaps = flows.flatMap((flow, i) => flow.map((q, day) => Math.abs(q - wanted[i][day])));
    assert.ok(Math.max(...gaps) < 1e-9, `${Math.max(...gaps)} mm`);
  }
  assert.deepEqual([...errors, ...(await violations(page))], []);
});
