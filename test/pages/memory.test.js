import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../support/page.js';
import { pageWith } from './support/script-page.js';

const BODY =
  '<form id="form"></form><shao-is id="outside"></shao-is><input id="native" type="range">';
const { open } = await usePages({ routes: { '/page.html': pageWith(BODY) } });

const NODES_OF_A_DASHBOARD = 1260;

async function openMeasured(t) {
  // Small, since painting is the slow part and holds nothing.
  const { page, errors } = await open(t, '/page.html', { viewport: { width: 300, height: 100 } });
  const devtools = await page.context().newCDPSession(page);
  async function collect() {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 100))),
    );
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize: heap } = await devtools.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners: listeners } = await devtools.send('Memory.getDOMCounters');
    return { heap, nodes, listeners };
  }
  /** Saves that wait their turn hold a dashboard for a while, so this waits for `dashboards` to be left. */
  async function measure(dashboards = 0) {
    for (let tries = 0; tries < 150; tries++) {
      if ((await collect()).nodes < (dashboards + 0.5) * NODES_OF_A_DASHBOARD) break;
    }
    // Finalizers run between collections, and free more.
    for (let round = 0; round < 3; round++) await collect();
    return collect();
  }
  return { page, errors, measure };
}

async function buildAndDrop([times, keep]) {
  const { bind, dashboard, dlink, link } = await import('/dist/cdn/shaolin.js');
  const [form, outside, native] = ['form', 'outside', 'native'].map((id) =>
    document.getElementById(id),
  );
  const words = ['@is', 'fs', 'it', 'ft', 'fp'];
  const script = Array.from(
    { length: 96 },
    (_, i) => `${words[i % 5]}$N=w${i}${i % 8 ? `&link=w${i - 1}` : ''}`,
  );
  script.push('fr', 'text', "dd$o=['a','b']", 'checkbox');
  for (let round = 0; round < times; round++) {
    const persist = round % 2 ? 'url' : 'local';
    const element = dashboard(script.join('\n'), { name: 'd', persist, func: ({ w0 }) => w0 });
    const { w0, w8, w16 } = element.components;
    link(outside, w0);
    dlink(native, w8);
    element.link('w8', 'w24');
    element.observe(() => element);
    const output = bind(({ a, b }) => a + b, { a: w16, b: outside });
    form.append(element, output);
    await element.interact();
    outside.value = (outside.value + 1) % 100;
    await new Promise((done) => setTimeout(done));
    if (element.output !== outside.value) throw new Error('The dashboard is not live');
    form.replaceChildren();
    if (keep) (window.kept ??= []).push(element);
  }
}

test('building and dropping a linked, bound, persisted dashboard 200 times leaves nothing', async (t) => {
  const { page, errors, measure } = await openMeasured(t);
  // The first rounds compile code and fill caches.
  await page.evaluate(buildAndDrop, [40]);
  const before = await measure();
  await page.evaluate(buildAndDrop, [200]);
  const after = await measure();
  await page.evaluate(buildAndDrop, [2, true]);
  const withTwo = await measure(2);
  t.diagnostic(JSON.stringify({ before, after, withTwo }));
  assert.deepEqual([after.nodes, after.listeners], [before.nodes, before.listeners]);
  assert.ok(
    withTwo.nodes > after.nodes + NODES_OF_A_DASHBOARD,
    'the measure sees a dashboard that is kept',
  );
  assert.ok(
    after.heap - before.heap < withTwo.heap - after.heap,
    'the heap grew by two dashboards',
  );
  assert.deepEqual(errors, []);
});

test('a widget that leaves a live dashboard is collected, and one that moves keeps its links', async (t) => {
  const { page, measure } = await openMeasured(t);
  await page.evaluate(async () => {
    const { link } = await import('/dist/cdn/shaolin.js');
    const form = document.getElementById('form');
    form.innerHTML = `<shao-dashboard><shao-is name="a"></shao-is><shao-is name="moves" link="a"></shao-is>
      <shao-is name="leaves" link="a"></shao-is><shao-is name="named"></shao-is></shao-dashboard>`;
    const dashboard = form.firstChild;
    const { moves, leaves, named } = dashboard.components;
    link(document.getElementById('outside'), leaves);
    dashboard.link('a', 'named');
    dashboard.prepend(moves);
    window.gone = [leaves, named].map((widget) => (widget.remove(), new WeakRef(widget)));
  });
  await measure();
  const found = await page.evaluate(() => {
    const dashboard = document.querySelector('shao-dashboard');
    dashboard.components.a.value = 5;
    return [window.gone.map((ref) => !!ref.deref()), dashboard.kwargs];
  });
  assert.deepEqual(found, [[false, false], { moves: 5, a: 5 }]);
});

test('a removed pane, and an object that only a link reads, are collected', async (t) => {
  const { page, measure } = await openMeasured(t);
  await page.evaluate(async () => {
    const { link } = await import('/dist/cdn/shaolin.js');
    const { controls, pane } = await import('/dist/cdn/controls.js');
    const linked = { a: 1 };
    link([linked, 'a'], document.getElementById('outside'));
    window.scene = { a: 1, fps: 1, at: [0, 0] };
    const board = controls(window.scene, { a: true, fps: 'value_graph', at: true });
    const element = pane(board);
    window.scene.a = 2;
    while (board.components.a.value !== 2) await new Promise(requestAnimationFrame);
    element.remove();
    window.gone = [linked, board, element].map((each) => new WeakRef(each));
  });
  await measure();
  const left = await page.evaluate(() => window.gone.map((ref) => !!ref.deref()));
  assert.deepEqual(left, [false, false, false]);
});

/** Builds and drops, with their views drawn, the words that load on first use, a pane and an explorer. */
async function useTheRest(times) {
  const { dashboard } = await import('/dist/cdn/shaolin.js');
  const { controls, pane } = await import('/dist/cdn/controls.js');
  const { explore, readTable } = await import('/dist/cdn/data.js');
  const script = `folder_box$N=box
  @xy_pad$N=xy
  @number_vector$N=vector
  value_graph$N=graph
  @date_range$N=days
  @date_time$N=moment&show_if=box
  @time_picker$N=time&enable_if=box
  @combo_box$N=combo&o=['a','b']
  @data_table$N=table
  @color_map$N=scheme
  @color$N=ink&alpha=True`;
  // These outlive what shows them.
  window.scene ??= { speed: 1, fps: 1, at: { x: 0, y: 0 }, color: '#f80', inner: { on: true } };
  const spec = { speed: [0, 9], fps: 'value_graph', at: 'xy_pad', color: true, inner: true };
  const drawn = (board) =>
    Promise.all(Object.values(board.components).map((one) => one.updateComplete));
  window.gone = [];
  for (let round = 0; round < times; round++) {
    const rows = await readTable(new Blob(['day,rain,sky\n2024-03-05,1,grey\n2024-03-06,2,blue']));
    const words = dashboard(script, { func: ({ table }) => table });
    const [board, explorer] = [controls(window.scene, spec), explore(rows)];
    const floating = pane(board);
    words.components.table.data = rows;
    document.body.append(words, explorer);
    await Promise.all(
      [words, board, explorer].map((each) => each.interact().then(() => drawn(each))),
    );
    words.kwargs = { table: [rows[0]], graph: round };
    words.components.combo.focus();
    words.components.combo.target.click();
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    if (words.output[0] !== rows[0]) throw new Error('The dashboard is not live');
    document.getElementById('native').focus();
    for (const element of [words, floating, explorer]) element.remove();
    window.gone.push(...[rows, words, board, explorer].map((each) => new WeakRef(each)));
  }
}

test('the other words, a pane, and a table that was read and explored leave nothing', async (t) => {
  const { page, errors, measure } = await openMeasured(t);
  await page.evaluate(useTheRest, 3);
  const before = await measure();
  await page.evaluate(useTheRest, 12);
  const after = await measure();
  assert.deepEqual([after.nodes, after.listeners], [before.nodes, before.listeners]);
  const left = await page.evaluate(() => window.gone.map((ref) => !!ref.deref()));
  assert.deepEqual(left, Array(48).fill(false));
  assert.deepEqual(errors, []);
});
