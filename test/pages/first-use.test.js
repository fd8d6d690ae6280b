// What loads on first use, on a network that fails and then comes back.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith, scripted } from './support/script-page.js';

const { open, server } = await usePages();

const given = (tag, properties) =>
  `<${tag} id="d"></${tag}><script type="module">Object.assign(d, ${properties})</script>`;

/** The file that fails, a page that needs it, what the message calls it, and what shows once it is there. */
// prettier-ignore
const LOADS = [
  ['chunks/view-*', given('shao-plot', '{ data: { y: [1, 2] } }'), 'The plot', 'canvas'],
  ['chunks/table-*', given('shao-output', '{ value: [{ n: 1 }] }'), 'The table', 'td'],
  ['chunks/vector-view-*', '<shao-vector></shao-vector>', 'The vector', '#y'],
  ['chunks/xy-view-*', '<shao-xy></shao-xy>', 'The pad', '[part=pad]'],
  ['chunks/graph-view-*', '<shao-graph></shao-graph>', 'The graph', 'svg'],
  ['chunks/opacity-view-*', '<shao-color alpha></shao-color>', 'The opacity slider', '[part=opacity]'],
  ['chunks/data-table-view-*', '<shao-data-table></shao-data-table>', 'The table', '[role=grid]'],
  ['chunks/combo-view-*', '<shao-combo></shao-combo>', 'The list', '[role=combobox]'],
  ['chunks/colormap-view-*', '<shao-colormap></shao-colormap>', 'The picker', '[part=swatch]'],
  ['chunks/date-range-view-*', '<shao-date-range></shao-date-range>', 'The picker', '#to'],
  ['chunks/datetime-view-*', '<shao-datetime></shao-datetime>', 'The picker', '[type=datetime-local]'],
  ['chunks/time-view-*', '<shao-time></shao-time>', 'The picker', '[type=time]'],
  ['chunks/marked-*', '<shao-markdown>**Hi**</shao-markdown>', 'The text', 'strong'],
  ['chunks/formulas-*', '<shao-markdown>$$x$$</shao-markdown>', 'The formulas', 'math'],
  ['chunks/download-*', given('shao-output', '{ value: new File([], "a.csv") }'), 'The download button', 'button'],
  ['chunks/sanitize-*', '<shao-html value="<b>Hi</b>"></shao-html>', 'The text', 'b'],
  ['chunks/d3-format-*', '<shao-is value="5" readout-format="$d"></shao-is>', 'The number format', '[aria-valuetext="$5"]'],
  ['chunks/persistence-*', scripted('is$N=a', 'name="d" persist="url"'), 'Stored values', '[aria-valuetext="7"]'],
  ['state-manager.js', `${scripted('is$N=a')}<shao-state-manager for="d"></shao-state-manager>`, '<shao-state-manager>', 'shao-state-manager button'],
  ['state-manager.js', `${scripted('is$N=a')}<script type="module">document.body.append(d.stateManager)</script>`, '<shao-state-manager>', 'shao-state-manager button'],
  ['template.js', '<shao-template heading="Hi"></shao-template>', '<shao-template>', 'h1'],
  ['pyodide.js', '<shao-python></shao-python>', '<shao-python>', 'shao-python:defined'],
  ['params.js', '<shao-template><template><shao-params></shao-params></template></shao-template>', '<shao-params>', 'shao-params:defined'],
];

async function openFailing(t, file, body) {
  const path = `/${Object.keys(server.routes).length}.html`;
  server.routes[path] = pageWith(body);
  const { page } = await open(t);
  const network = { up: false, tries: 0 };
  await page.route(`**/dist/cdn/${file}`, (route) => {
    network.tries++;
    return network.up ? route.continue() : route.abort();
  });
  await page.addInitScript(() => {
    window.raised = [];
    addEventListener('shao-error', ({ detail }) => window.raised.push(detail.message));
  });
  await page.goto(server.url(`${path}?d.a=7`));
  return { page, network };
}

for (const [file, body, what, result] of LOADS) {
  test(`${what} shows that ${file} failed, and loads when the browser is online again`, async (t) => {
    const { page, network } = await openFailing(t, file, body);
    const notice = page.getByRole('alert');
    assert.equal(await notice.textContent(), `${what} could not be loaded. Trying again…`);
    assert.ok(await notice.isVisible());
    network.up = true;
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await page.locator(result).first().waitFor({ state: 'attached' });
    await notice.waitFor({ state: 'detached' });
    const raised = await page.evaluate(() => window.raised);
    assert.equal(raised.length, 1);
    assert.match(raised[0], /could not be loaded: .*\/dist\/cdn\//);
  });
}

test('a file is tried again with nothing to prompt it, and its failure is raised once', async (t) => {
  const [file, body, , result] = LOADS[0];
  const { page, network } = await openFailing(t, file, body);
  await page.getByRole('alert').waitFor();
  await page.waitForEvent('requestfailed');
  network.up = true;
  await page.locator(result).waitFor();
  assert.equal(await page.evaluate(() => window.raised.length), 1);
});

test('the message goes when the result no longer needs the file', async (t) => {
  const [file, body] = LOADS[1];
  const { page } = await openFailing(t, file, body);
  await page.getByRole('alert').waitFor();
  await page.evaluate(() => (window.d.value = 'Text'));
  await page.getByRole('alert').waitFor({ state: 'detached' });
});

test('what the user sets while persistence fails to load is kept, and stored', async (t) => {
  const { page, network } = await openFailing(
    t,
    'chunks/persistence-*',
    scripted('is$N=a', 'name="d" persist="url"'),
  );
  await page.getByRole('alert').waitFor();
  await page.locator('[type=range]').press('End');
  network.up = true;
  await page.waitForFunction(() => location.search === '?d.a=100');
});
